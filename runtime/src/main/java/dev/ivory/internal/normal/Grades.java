package dev.ivory.internal.normal;

import dev.ivory.internal.integers.Budget;
import java.util.Set;
import java.util.TreeSet;

/** The operations of a geometric algebra that look at how many units a term has. */
public final class Grades {
  private Grades() {}

  public static Form part(Form value, int grade, Budget budget) {
    return Form.reduce(
        value.top().filter(term -> term.blade().grade() == grade), value.bottom(), budget);
  }

  /** Reversing k units takes k(k - 1)/2 swaps. */
  public static Form reversion(Form value, Budget budget) {
    return Form.reduce(
        value.top().negateWhere(term -> term.blade().grade() % 4 >= 2), value.bottom(), budget);
  }

  /** The outer product: the products of those terms that share no unit. */
  public static Form wedge(Form a, Form b, Budget budget) {
    Form sum = Form.ZERO;
    for (int left : grades(a)) {
      for (int right : grades(b)) {
        Form product = part(a, left, budget).multiply(part(b, right, budget), budget);
        sum = sum.add(part(product, left + right, budget), budget);
      }
    }
    return sum;
  }

  private static Set<Integer> grades(Form value) {
    Set<Integer> grades = new TreeSet<>();
    for (Product term : value.top().bases()) {
      grades.add(term.blade().grade());
    }
    return grades;
  }
}
