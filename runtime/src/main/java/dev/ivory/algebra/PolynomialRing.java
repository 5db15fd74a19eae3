package dev.ivory.algebra;

import dev.ivory.Polynomial;
import dev.ivory.Rational;
import java.util.Optional;

/** The tower's polynomials with integer, or with rational, coefficients. */
enum PolynomialRing implements GcdDomain<Polynomial> {
  OVER_INTEGERS,
  OVER_RATIONALS;

  @Override
  public Polynomial zero() {
    return Rational.ZERO;
  }

  @Override
  public Polynomial one() {
    return Rational.ONE;
  }

  @Override
  public Polynomial add(Polynomial a, Polynomial b) {
    return own(a).add(own(b));
  }

  @Override
  public Polynomial negate(Polynomial a) {
    return own(a).negate();
  }

  @Override
  public Polynomial multiply(Polynomial a, Polynomial b) {
    return own(a).multiply(own(b));
  }

  @Override
  public Polynomial gcd(Polynomial a, Polynomial b) {
    Polynomial gcd = own(a).gcd(own(b));
    return gcd.multiply(normalizingUnit(gcd));
  }

  @Override
  public Polynomial divideExact(Polynomial a, Polynomial divisor) {
    if (own(a).divide(own(divisor)) instanceof Polynomial quotient && holds(quotient)) {
      return quotient;
    }
    throw new ArithmeticException(divisor + " does not divide " + a + " in " + this);
  }

  @Override
  public Polynomial normalizingUnit(Polynomial a) {
    Rational leading = a.isZero() ? Rational.ONE : own(a).terms().get(0).coefficient();
    return this == OVER_INTEGERS ? Rational.of(leading.signum()) : leading.reciprocal();
  }

  @Override
  public Optional<Rational> toRational(Polynomial a) {
    return own(a) instanceof Rational rational ? Optional.of(rational) : Optional.empty();
  }

  @Override
  public String toString() {
    return this == OVER_INTEGERS ? "Z[x, …]" : "Q[x, …]";
  }

  private boolean holds(Polynomial a) {
    return (this == OVER_RATIONALS || a.denominator().equals(Rational.ONE))
        && a.numerator().terms().stream().allMatch(t -> t.roots().isEmpty() && t.units().isEmpty());
  }

  private Polynomial own(Polynomial a) {
    if (!holds(a)) {
      throw new IllegalArgumentException(a + " is no element of " + this);
    }
    return a;
  }
}
