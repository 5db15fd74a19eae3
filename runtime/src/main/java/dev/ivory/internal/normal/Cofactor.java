package dev.ivory.internal.normal;

import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.polynomials.Sum;
import java.math.BigInteger;
import java.util.function.Predicate;

/** A factor, and the simpler product that some x gives when that factor is put on its right. */
record Cofactor(Sum<Product> factor, Sum<Product> product) {
  static Cofactor of(Sum<Product> x, Sum<Product> factor, Budget budget) {
    return new Cofactor(factor, Numerators.multiply(x, factor, budget));
  }

  /**
   * The adjugate and determinant of x, up to one sign, by the Faddeev-LeVerrier recurrence.
   *
   * <p>It needs a faithful representation by matrices of the given size, over the ring that the
   * terms passing {@code inBase} span, in which every other term has trace 0. The divisions are
   * exact, since they give the coefficients of the characteristic polynomial.
   */
  static Cofactor adjugate(Sum<Product> x, long size, Predicate<Product> inBase, Budget budget) {
    budget.spend(size, 1000);
    Cofactor step = new Cofactor(Form.ONE.top(), x);
    for (long k = 1; k < size; k++) {
      Sum<Product> trace = step.product.filter(inBase).scale(BigInteger.valueOf(size), budget);
      step =
          of(x, step.product.subtract(trace.divide(BigInteger.valueOf(k), budget), budget), budget);
    }
    return step;
  }
}
