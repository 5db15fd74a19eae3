package dev.ivory.algebra;

import dev.ivory.Rational;
import java.util.Optional;

/**
 * A ring without zero divisors in which any two elements have a greatest common divisor: what a
 * {@link FractionField} needs to keep its fractions canonical.
 *
 * @param <E> the type of the elements
 */
public interface GcdDomain<E> extends Ring<E> {
  /** Returns any greatest common divisor. It is 0 only if both elements are. */
  E gcd(E a, E b);

  /**
   * Returns the quotient of {@code a} by one of its divisors.
   *
   * @throws ArithmeticException if {@code divisor} is zero or does not divide {@code a}
   */
  E divideExact(E a, E divisor);

  /**
   * Returns the unit that makes a non-zero element canonical. Elements that differ by a unit must
   * reach the same canonical one: 1 for the units, and an integer wherever there is one to reach.
   */
  E normalizingUnit(E a);

  /** Returns the rational number that an element is, if it is one. */
  Optional<Rational> toRational(E a);

  /** Returns the inverse of a unit, which is its normalizing unit. */
  @Override
  default Optional<E> inverse(E a) {
    return isZero(a)
        ? Optional.empty()
        : Optional.of(normalizingUnit(a)).filter(unit -> multiply(a, unit).equals(one()));
  }
}
