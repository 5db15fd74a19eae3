package dev.ivory.internal.polynomials;

import dev.ivory.internal.integers.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gathers terms in any order, and refuses to grow past the budget. */
public final class SumBuilder<B extends Basis<B>> {
  private final Map<B, Slot<B>> slots = new HashMap<>();
  private final Budget budget;
  private long bytes;

  public SumBuilder(Budget budget) {
    this.budget = budget;
  }

  private static final class Slot<B extends Basis<B>> implements Comparable<Slot<B>> {
    final B basis;
    BigInteger coefficient;

    Slot(B basis, BigInteger coefficient) {
      this.basis = basis;
      this.coefficient = coefficient;
    }

    @Override
    public int compareTo(Slot<B> other) {
      return basis.compareTo(other.basis);
    }
  }

  public Budget budget() {
    return budget;
  }

  public void add(B basis, BigInteger coefficient) {
    Slot<B> slot = slots.get(basis);
    if (slot != null) {
      slot.coefficient = slot.coefficient.add(coefficient);
      return;
    }
    bytes += Sum.bytes(basis, coefficient);
    budget.allowBytes(bytes);
    // A new term is stored and later sorted; both slow down as the table outgrows the caches.
    budget.spend(50L * (Integer.SIZE - Integer.numberOfLeadingZeros(slots.size() + 1)));
    slots.put(basis, new Slot<>(basis, coefficient));
  }

  public Sum<B> build() {
    List<Slot<B>> sorted = new ArrayList<>(slots.values());
    Collections.sort(sorted);
    List<B> bases = new ArrayList<>(sorted.size());
    BigInteger[] coefficients = new BigInteger[sorted.size()];
    for (Slot<B> slot : sorted) {
      if (slot.coefficient.signum() != 0) {
        coefficients[bases.size()] = slot.coefficient;
        bases.add(slot.basis);
      }
    }
    return new Sum<>(bases, Arrays.copyOf(coefficients, bases.size()));
  }
}
