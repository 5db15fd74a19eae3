package dev.ivory.algebra;

import dev.ivory.Rational;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.IntegerGcd;
import java.math.BigInteger;
import java.util.Optional;

/** The integers. */
enum IntegerRing implements GcdDomain<BigInteger> {
  INSTANCE;

  @Override
  public BigInteger zero() {
    return BigInteger.ZERO;
  }

  @Override
  public BigInteger one() {
    return BigInteger.ONE;
  }

  @Override
  public BigInteger add(BigInteger a, BigInteger b) {
    return a.add(b);
  }

  @Override
  public BigInteger negate(BigInteger a) {
    return a.negate();
  }

  @Override
  public BigInteger multiply(BigInteger a, BigInteger b) {
    return a.multiply(b);
  }

  @Override
  public BigInteger gcd(BigInteger a, BigInteger b) {
    return IntegerGcd.of(a, b, Budget.UNLIMITED);
  }

  @Override
  public BigInteger divideExact(BigInteger a, BigInteger divisor) {
    BigInteger[] parts = a.divideAndRemainder(divisor);
    if (parts[1].signum() != 0) {
      throw new ArithmeticException(divisor + " does not divide " + a);
    }
    return parts[0];
  }

  @Override
  public BigInteger normalizingUnit(BigInteger a) {
    return BigInteger.valueOf(a.signum() < 0 ? -1 : 1);
  }

  @Override
  public Optional<Rational> toRational(BigInteger a) {
    return Optional.of(Rational.of(a));
  }

  @Override
  public String toString() {
    return "Z";
  }
}
