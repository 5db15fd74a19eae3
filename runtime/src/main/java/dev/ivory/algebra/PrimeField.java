package dev.ivory.algebra;

import dev.ivory.Rational;
import java.math.BigInteger;
import java.util.Optional;

/** The integers modulo a prime, as the least natural number of each class. */
record PrimeField(BigInteger prime) implements GcdDomain<BigInteger> {
  @Override
  public BigInteger zero() {
    return BigInteger.ZERO;
  }

  @Override
  public BigInteger one() {
    return BigInteger.ONE;
  }

  @Override
  public BigInteger of(BigInteger integer) {
    return integer.mod(prime);
  }

  @Override
  public boolean isZero(BigInteger a) {
    return own(a).signum() == 0;
  }

  @Override
  public BigInteger add(BigInteger a, BigInteger b) {
    return of(own(a).add(own(b)));
  }

  @Override
  public BigInteger negate(BigInteger a) {
    return of(own(a).negate());
  }

  @Override
  public BigInteger multiply(BigInteger a, BigInteger b) {
    return of(own(a).multiply(own(b)));
  }

  @Override
  public BigInteger gcd(BigInteger a, BigInteger b) {
    return own(a).or(own(b)).min(BigInteger.ONE);
  }

  @Override
  public BigInteger divideExact(BigInteger a, BigInteger divisor) {
    return multiply(a, normalizingUnit(divisor));
  }

  @Override
  public BigInteger normalizingUnit(BigInteger a) {
    if (isZero(a)) {
      throw new ArithmeticException("the divisor is exactly zero");
    }
    return a.modInverse(prime);
  }

  @Override
  public Optional<Rational> toRational(BigInteger a) {
    return Optional.of(Rational.of(own(a)));
  }

  @Override
  public String toString() {
    return "Z/" + prime;
  }

  private BigInteger own(BigInteger a) {
    if (a.signum() < 0 || a.compareTo(prime) >= 0) {
      throw new IllegalArgumentException(a + " is no element of " + this + "; reduce it with of");
    }
    return a;
  }
}
