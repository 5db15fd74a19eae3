package dev.ivory;

import dev.ivory.internal.integers.BinaryFormat;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Dyadic;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Kind;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An exact rational number of any size, in lowest terms with a positive denominator. */
public final class Rational extends Radical {
  private static final long serialVersionUID = 1;

  /** The number 0. */
  public static final Rational ZERO = of(0);

  /** The number 1. */
  public static final Rational ONE = of(1);

  /** The number -1. */
  public static final Rational MINUS_ONE = of(-1);

  private final transient Quotient fraction;

  Rational(Quotient fraction) {
    this.fraction = fraction;
  }

  /** Returns an integer. */
  public static Rational of(long integer) {
    return of(integer, 1);
  }

  /** Returns an integer. */
  public static Rational of(BigInteger integer) {
    return new Rational(Quotient.of(integer));
  }

  /**
   * Returns {@code numerator/denominator}.
   *
   * @throws ArithmeticException if the denominator is zero
   */
  public static Rational of(long numerator, long denominator) {
    return new Rational(Quotient.of(numerator, denominator));
  }

  /**
   * Returns {@code numerator/denominator}.
   *
   * @throws ArithmeticException if the denominator is zero
   */
  public static Rational of(BigInteger numerator, BigInteger denominator) {
    return new Rational(Quotient.of(numerator, denominator, Budget.UNLIMITED));
  }

  /**
   * Returns the exact value of a {@code double}; that of {@code 0.1} is not a tenth.
   *
   * @throws IllegalArgumentException if it is infinite or NaN
   */
  public static Rational from(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(value + " is no rational number");
    }
    return new Rational(Quotient.of(Dyadic.of(value), Budget.UNLIMITED));
  }

  /**
   * Returns the exact value of a decimal.
   *
   * @throws ArithmeticException if its power of ten is past the range of {@code BigInteger}
   */
  public static Rational from(BigDecimal value) {
    return new Rational(Quotient.of(value, Budget.UNLIMITED));
  }

  /**
   * Reads text as {@link Ratio#parse} does.
   *
   * @throws IllegalArgumentException if the text cannot be read, or its value is not rational
   * @throws ArithmeticException if the arithmetic is impossible, inexact or past the budget
   */
  public static Rational parse(String text) {
    return (Rational) FormReader.read(text, Kind.RATIONAL);
  }

  /** Returns the numerator, which carries the sign. */
  public BigInteger bigNumerator() {
    return fraction.numerator();
  }

  /** Returns the denominator, which is positive. */
  public BigInteger bigDenominator() {
    return fraction.denominator();
  }

  /** Returns whether the denominator is 1. */
  public boolean isInteger() {
    return fraction.isInteger();
  }

  /** Returns {@code this + other}. */
  public Rational add(Rational other) {
    return new Rational(fraction.add(other.fraction, Budget.UNLIMITED));
  }

  /** Returns {@code this - other}. */
  public Rational subtract(Rational other) {
    return add(other.negate());
  }

  /** Returns {@code this × other}. */
  public Rational multiply(Rational other) {
    return new Rational(fraction.multiply(other.fraction, Budget.UNLIMITED));
  }

  /**
   * Returns {@code this/other}.
   *
   * @throws ArithmeticException if {@code other} is zero
   */
  public Rational divide(Rational other) {
    return multiply(other.reciprocal());
  }

  /** Returns the greatest rational of which both are integer multiples; it is never negative. */
  public Rational gcd(Rational other) {
    return new Rational(fraction.gcd(other.fraction, Budget.UNLIMITED));
  }

  /** Returns the lesser of the two. */
  public Rational min(Rational other) {
    return (Rational) super.min(other);
  }

  /** Returns the greater of the two. */
  public Rational max(Rational other) {
    return (Rational) super.max(other);
  }

  @Override
  public Rational negate() {
    return new Rational(fraction.negate());
  }

  /**
   * Returns {@code 1/this}.
   *
   * @throws ArithmeticException if this is zero
   */
  @Override
  public Rational reciprocal() {
    return new Rational(fraction.reciprocal());
  }

  /**
   * Returns this to an integer power; {@code 0⁰} is 1.
   *
   * @throws ArithmeticException if the exponent is negative and this is zero
   */
  @Override
  public Rational pow(int exponent) {
    return new Rational(fraction.pow(BigInteger.valueOf(exponent), Budget.UNLIMITED));
  }

  @Override
  public Rational numerator() {
    return of(fraction.numerator());
  }

  /**
   * Returns this value, which has no indeterminate to replace.
   *
   * @throws IllegalArgumentException if the name is not that of an indeterminate
   */
  @Override
  public Rational substitute(String indeterminate, Ratio value) {
    return (Rational) super.substitute(indeterminate, value);
  }

  /**
   * Returns this value, which has no indeterminate to replace.
   *
   * @throws IllegalArgumentException if the name is not that of an indeterminate
   */
  @Override
  public Rational substitute(String indeterminate, Polynomial value) {
    return (Rational) super.substitute(indeterminate, value);
  }

  @Override
  public int signum() {
    return fraction.signum();
  }

  @Override
  public Rational abs() {
    return (Rational) super.abs();
  }

  @Override
  public int compareTo(Radical other) {
    return other instanceof Rational that
        ? fraction.compareTo(that.fraction)
        : super.compareTo(other);
  }

  @Override
  @SuppressWarnings("exports") // Users need not have the nullness annotations.
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that && fraction.equals(that.fraction);
  }

  @Override
  public int hashCode() {
    return fraction.hashCode();
  }

  Quotient fraction() {
    return fraction;
  }

  @Override
  Form form() {
    return Form.of(fraction);
  }

  @Override
  Dyadic round(BinaryFormat format) {
    return format.round(fraction.numerator(), fraction.denominator(), Budget.UNLIMITED);
  }
}
