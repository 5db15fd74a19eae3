package dev.ivory.algebra;

import dev.ivory.Polynomial;
import dev.ivory.Rational;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Primes;
import java.math.BigInteger;

/**
 * The given rings. Each refuses what is not its element with an {@link IllegalArgumentException}.
 */
public final class Rings {
  private Rings() {}

  /** Returns the integers, whose canonical elements are positive. */
  public static GcdDomain<BigInteger> integers() {
    return IntegerRing.INSTANCE;
  }

  /** Returns the rationals: the fraction field of {@link #integers}, always the same object. */
  public static FractionField<BigInteger, Rational> rationals() {
    return Rationals.INSTANCE;
  }

  /**
   * Returns the field of the integers from 0 up to a prime. Each of them counts as an integer.
   *
   * @throws IllegalArgumentException if the modulus is not prime
   */
  public static GcdDomain<BigInteger> integersModulo(BigInteger prime) {
    if (!Primes.isPrime(prime, Budget.UNLIMITED)) {
      throw new IllegalArgumentException("the modulus " + prime + " is not prime");
    }
    return new PrimeField(prime);
  }

  /**
   * Returns the field of the integers from 0 up to a prime. Each of them counts as an integer.
   *
   * @throws IllegalArgumentException if the modulus is not prime
   */
  public static GcdDomain<BigInteger> integersModulo(long prime) {
    return integersModulo(BigInteger.valueOf(prime));
  }

  /**
   * Returns the polynomials over the integers, in any indeterminates; canonical ones lead with +.
   */
  public static GcdDomain<Polynomial> integerPolynomials() {
    return PolynomialRing.OVER_INTEGERS;
  }

  /**
   * Returns the polynomials over the rationals, in any indeterminates; canonical ones are monic.
   */
  public static GcdDomain<Polynomial> rationalPolynomials() {
    return PolynomialRing.OVER_RATIONALS;
  }
}
