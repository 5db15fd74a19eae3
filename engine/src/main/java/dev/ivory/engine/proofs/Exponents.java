package dev.ivory.engine.proofs;

import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import java.util.Arrays;

/** A product of numbered symbols to rational powers. That of {@link #TURN} counts modulo 1. */
final class Exponents implements Comparable<Exponents> {
  /** The symbol whose power r is exp(2πi·r). */
  static final int TURN = 1;

  static final Exponents NONE = new Exponents(new int[0], new Quotient[0]);

  private final int[] symbols;
  private final Quotient[] powers;

  private Exponents(int[] symbols, Quotient[] powers) {
    this.symbols = symbols;
    this.powers = powers;
  }

  static Exponents of(int symbol, Quotient power, Budget budget) {
    return NONE.times(new Exponents(new int[] {symbol}, new Quotient[] {power}), budget);
  }

  int size() {
    return symbols.length;
  }

  int symbol(int position) {
    return symbols[position];
  }

  Quotient power(int position) {
    return powers[position];
  }

  Quotient powerOf(int symbol) {
    int position = Arrays.binarySearch(symbols, symbol);
    return position < 0 ? Quotient.ZERO : powers[position];
  }

  Exponents without(int symbol, Budget budget) {
    return times(of(symbol, powerOf(symbol).negate(), budget), budget);
  }

  Exponents inverse(Budget budget) {
    return NONE.times(
        new Exponents(
            symbols, Arrays.stream(powers).map(Quotient::negate).toArray(Quotient[]::new)),
        budget);
  }

  Exponents times(Exponents other, Budget budget) {
    int[] merged = new int[size() + other.size()];
    Quotient[] sums = new Quotient[merged.length];
    budget.spend(100 + 100L * merged.length);
    int size = 0;
    for (int a = 0, b = 0; a < size() || b < other.size(); ) {
      int left = a < size() ? symbols[a] : Integer.MAX_VALUE;
      int right = b < other.size() ? other.symbols[b] : Integer.MAX_VALUE;
      merged[size] = Math.min(left, right);
      Quotient sum =
          (left <= right ? powers[a++] : Quotient.ZERO)
              .add(right <= left ? other.powers[b++] : Quotient.ZERO, budget);
      sums[size] =
          merged[size] == TURN ? sum.add(Quotient.of(sum.floor(budget).negate()), budget) : sum;
      size += Math.abs(sums[size].signum());
    }
    return new Exponents(Arrays.copyOf(merged, size), Arrays.copyOf(sums, size));
  }

  @Override
  public int compareTo(Exponents other) {
    int order = Arrays.compare(symbols, other.symbols);
    return order != 0 ? order : Arrays.compare(powers, other.powers);
  }
}
