package dev.ivory.internal.normal;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Integers;
import dev.ivory.internal.polynomials.Sum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Inverts a numerator x by multiplying it on the right until only a polynomial is left: first the
 * units go, then the roots, one field extension at a time.
 */
final class Inverse {
  private final Budget budget;
  private final List<Sum<Product>> cofactors = new ArrayList<>();

  /** Invariant: x times the cofactors, in order, is {@code scale × rest}. */
  private Sum<Product> rest;

  private BigInteger scale = BigInteger.ONE;

  private Inverse(Sum<Product> x, Budget budget) {
    this.budget = budget;
    this.rest = x;
  }

  static Form of(Sum<Product> x, Budget budget) {
    return new Inverse(x, budget).solve();
  }

  private Form solve() {
    while (!Numerators.isPolynomial(rest)) {
      BigInteger content = rest.content(BigInteger.ZERO, budget);
      scale = Integers.multiply(scale, content, budget);
      Sum<Product> primitive = rest.divide(content, budget);
      Cofactor step =
          UnitCofactors.hasUnits(primitive)
              ? UnitCofactors.next(primitive, budget)
              : SurdCofactors.next(primitive, budget);
      if (step.product().isZero()) {
        throw new Failure(
            Tag.NOT_INVERTIBLE, "the divisor is a zero divisor, so it has no inverse");
      }
      cofactors.add(step.factor());
      rest = step.product();
    }
    // From the last, whose field is the smallest, so that few terms meet the long coefficients.
    Sum<Product> adjoint = Form.ONE.top();
    for (int k = cofactors.size() - 1; k >= 0; k--) {
      adjoint = Numerators.multiply(cofactors.get(k), adjoint, budget);
    }
    return Form.reduce(adjoint, rest.map(Product::monomial).scale(scale, budget), budget);
  }
}
