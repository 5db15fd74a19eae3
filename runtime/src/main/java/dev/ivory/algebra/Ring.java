package dev.ivory.algebra;

import java.math.BigInteger;
import java.util.Optional;

/**
 * A commutative ring, as an object that works on plain elements. Equal elements must be {@code
 * equals}, with equal hash codes.
 *
 * @param <E> the type of the elements
 */
public interface Ring<E> {
  /** Returns the element 0. */
  E zero();

  /** Returns the element 1. */
  E one();

  /** Returns {@code a + b}. */
  E add(E a, E b);

  /** Returns {@code -a}. */
  E negate(E a);

  /** Returns {@code a × b}. */
  E multiply(E a, E b);

  /** Returns {@code a - b}. */
  default E subtract(E a, E b) {
    return add(a, negate(b));
  }

  /** Returns whether an element is 0. */
  default boolean isZero(E a) {
    return a.equals(zero());
  }

  /** Returns the inverse of a unit. By default only 1 and -1 are known to be units. */
  default Optional<E> inverse(E a) {
    return a.equals(one()) || a.equals(negate(one())) ? Optional.of(a) : Optional.empty();
  }

  /**
   * Returns {@code a} to an integer power, by squaring.
   *
   * @throws ArithmeticException if the exponent is negative and {@code a} has no inverse
   */
  default E pow(E a, int exponent) {
    E base =
        exponent >= 0
            ? a
            : inverse(a)
                .orElseThrow(() -> new ArithmeticException(a + " has no inverse in " + this));
    long count = Math.abs((long) exponent);
    E power = one();
    for (long bit = Long.highestOneBit(count); bit != 0; bit >>= 1) {
      power = multiply(power, power);
      power = (count & bit) == 0 ? power : multiply(power, base);
    }
    return power;
  }

  /** Returns the sum of so many ones. */
  default E of(BigInteger integer) {
    BigInteger count = integer.abs();
    E sum = zero();
    for (int bit = count.bitLength() - 1; bit >= 0; bit--) {
      sum = add(sum, sum);
      sum = count.testBit(bit) ? add(sum, one()) : sum;
    }
    return integer.signum() < 0 ? negate(sum) : sum;
  }

  /** Returns the sum of so many ones. */
  default E of(long integer) {
    return of(BigInteger.valueOf(integer));
  }

  /** Returns whether this ring is a {@link FractionField}. */
  default boolean isFractionField() {
    return this instanceof FractionField;
  }
}
