package dev.ivory.algebra;

import static java.util.Objects.requireNonNull;

import dev.ivory.Rational;
import java.util.Optional;

/**
 * The field of fractions of a gcd domain. Its elements are reduced and have a canonical
 * denominator, so equal fractions are {@code equals}. An element of another field is refused with
 * an {@link IllegalArgumentException}.
 *
 * @param <B> the type of the base ring's elements
 * @param <E> the type of its own elements
 */
public sealed interface FractionField<B, E> extends GcdDomain<E> permits Fractions, Rationals {
  /** Returns the fraction field of a domain. Fields over equal domains are equal. */
  static <B> FractionField<B, Fraction<B>> over(GcdDomain<B> base) {
    return new Fractions<>(requireNonNull(base));
  }

  /** Returns the domain that this field was built over, as the same object. */
  GcdDomain<B> base();

  /**
   * Returns {@code numerator/denominator}.
   *
   * @throws ArithmeticException if the denominator is zero
   */
  E fraction(B numerator, B denominator);

  /** Returns an element's numerator. */
  B numerator(E a);

  /** Returns an element's denominator, which is canonical. */
  B denominator(E a);

  /**
   * Returns {@code 1/a}.
   *
   * @throws ArithmeticException if {@code a} is zero
   */
  E reciprocal(E a);

  /**
   * Returns {@code a/b}.
   *
   * @throws ArithmeticException if {@code b} is zero
   */
  default E divide(E a, E b) {
    return multiply(a, reciprocal(b));
  }

  /** Returns whether an element is a rational number. */
  default boolean isRational(E a) {
    return toRational(a).isPresent();
  }

  /**
   * Returns whether an element is an integer: over Q[x], 22/7 is none, though its denominator is 1.
   */
  default boolean isInteger(E a) {
    return toRational(a).filter(Rational::isInteger).isPresent();
  }

  /** Returns the map that sends {@code b} to {@code b/1}. */
  default Homomorphism<B, E> embedding() {
    return Homomorphism.of(base(), this, b -> fraction(b, base().one()));
  }

  /**
   * Returns the map that sends {@code n/d} to {@code map(n)/map(d)}. It may be partial: it throws
   * an {@link ArithmeticException} where {@code map(d)} has no inverse.
   *
   * @throws IllegalArgumentException if the map does not start at the base ring
   */
  default <T> Homomorphism<E, T> induced(Homomorphism<B, T> map) {
    map.checkSource(base());
    Ring<T> target = map.target();
    return Homomorphism.of(
        this,
        target,
        a -> {
          T divisor = map.apply(denominator(a));
          Optional<T> inverse = target.inverse(divisor);
          if (inverse.isEmpty()) {
            throw new ArithmeticException(
                a
                    + " has no image in "
                    + target
                    + ": its denominator goes to "
                    + divisor
                    + ", which has no inverse");
          }
          return target.multiply(map.apply(numerator(a)), inverse.get());
        });
  }

  /** Returns 1, or 0 if both are zero, since all other elements of a field are units. */
  @Override
  default E gcd(E a, E b) {
    return isZero(a) && isZero(b) ? zero() : one();
  }

  /**
   * Returns {@code a/divisor}.
   *
   * @throws ArithmeticException if the divisor is zero
   */
  @Override
  default E divideExact(E a, E divisor) {
    return divide(a, divisor);
  }

  /**
   * Returns {@code 1/a}.
   *
   * @throws ArithmeticException if {@code a} is zero
   */
  @Override
  default E normalizingUnit(E a) {
    return reciprocal(a);
  }

  @Override
  default Optional<Rational> toRational(E a) {
    Optional<Rational> divisor = base().toRational(denominator(a));
    return base().toRational(numerator(a)).flatMap(top -> divisor.map(top::divide));
  }
}
