package dev.ivory.algebra;

import dev.ivory.Rational;
import java.math.BigInteger;

/** The fraction field of the integers, on the tower's own {@link Rational}. */
enum Rationals implements FractionField<BigInteger, Rational> {
  INSTANCE;

  @Override
  public GcdDomain<BigInteger> base() {
    return IntegerRing.INSTANCE;
  }

  @Override
  public Rational zero() {
    return Rational.ZERO;
  }

  @Override
  public Rational one() {
    return Rational.ONE;
  }

  @Override
  public Rational fraction(BigInteger numerator, BigInteger denominator) {
    return Rational.of(numerator, denominator);
  }

  @Override
  public BigInteger numerator(Rational a) {
    return a.bigNumerator();
  }

  @Override
  public BigInteger denominator(Rational a) {
    return a.bigDenominator();
  }

  @Override
  public Rational add(Rational a, Rational b) {
    return a.add(b);
  }

  @Override
  public Rational negate(Rational a) {
    return a.negate();
  }

  @Override
  public Rational multiply(Rational a, Rational b) {
    return a.multiply(b);
  }

  @Override
  public Rational reciprocal(Rational a) {
    return a.reciprocal();
  }

  @Override
  public String toString() {
    return "Q";
  }
}
