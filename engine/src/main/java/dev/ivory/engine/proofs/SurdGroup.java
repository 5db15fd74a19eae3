package dev.ivory.engine.proofs;

import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Form;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Products of roots of primes, up to rational factors, closed under multiplication. */
final class SurdGroup {
  /** Lattice reduction in more dimensions is beyond the standard budget. */
  private static final int LARGEST = 36;

  private final Set<Form> members = new LinkedHashSet<>(List.of(Form.ONE));
  private final Budget budget;

  SurdGroup(Budget budget) {
    this.budget = budget;
  }

  /** One term of a real form, without its rational factor. */
  static Form surd(Form form, int term) {
    return Form.of(Quotient.ONE, form.top().basis(term));
  }

  /** Adds a generator, unless the group would be too large. */
  boolean add(Form generator) {
    Set<Form> larger = new LinkedHashSet<>(members);
    for (Form power = surd(generator, 0);
        !members.contains(power);
        power = surd(power.multiply(generator, budget), 0)) {
      for (Form member : members) {
        larger.add(surd(member.multiply(power, budget), 0));
      }
      if (larger.size() > LARGEST) {
        return false;
      }
    }
    members.addAll(larger);
    return true;
  }

  boolean contains(Form term) {
    return members.contains(surd(term, 0));
  }

  int size() {
    return members.size();
  }

  /** The members, each times one term. */
  List<Form> times(Form term) {
    return members.stream().map(member -> member.multiply(term, budget)).toList();
  }
}
