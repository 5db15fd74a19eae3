package dev.ivory.internal.normal;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.polynomials.Monomial;
import dev.ivory.internal.polynomials.PolynomialGcd;
import dev.ivory.internal.polynomials.Sum;
import java.util.List;

/** Greatest common divisors and least common multiples, of rationals and polynomials over them. */
public final class Divisors {
  private Divisors() {}

  /** Whether a value is a polynomial with rational coefficients, or a rational. */
  public static boolean isRationalPolynomial(Form value) {
    return value.kind() != Kind.RATIO && Numerators.isPolynomial(value.top());
  }

  /** The greatest value whose products with integer polynomials give both; it leads with +. */
  public static Form gcd(Form a, Form b, Budget budget) {
    if (!isRationalPolynomial(a) || !isRationalPolynomial(b)) {
      throw new Failure(Tag.DOMAIN, "gcd and lcm need rationals, or polynomials over them");
    }
    if (a.isRational() && b.isRational()) {
      return Form.of(a.fraction().gcd(b.fraction(), budget));
    }
    Sum<Monomial> top =
        PolynomialGcd.of(
            List.of(a.top().map(Product::monomial), b.top().map(Product::monomial)), budget);
    Form scale =
        gcd(a.denominator().reciprocal(budget), b.denominator().reciprocal(budget), budget);
    return Form.of(Numerators.of(top)).multiply(scale, budget);
  }

  public static Form lcm(Form a, Form b, Budget budget) {
    Form gcd = gcd(a, b, budget);
    Form lcm = gcd.isZero() ? gcd : a.divide(gcd, budget).multiply(b, budget);
    return !lcm.isZero() && lcm.top().coefficient(0).signum() < 0 ? lcm.negate() : lcm;
  }
}
