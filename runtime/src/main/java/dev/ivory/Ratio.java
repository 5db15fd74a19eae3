package dev.ivory;

import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.normal.Kind;
import dev.ivory.internal.normal.Printer;
import dev.ivory.internal.normal.Substitution;
import java.io.Serializable;

/**
 * Any exact value: a ratio of two sums of products, in the one normal form that makes equal values
 * identical.
 *
 * <p>{@link Rational}, {@link Radical}, {@link Complex}, {@link Geometric}, {@link Polynomial} and
 * this type form a chain, and a value is always an instance of the narrowest that holds it. Values
 * are immutable and thread-safe. {@code toString} gives infix text that {@code parse} reads back.
 */
public sealed interface Ratio extends Serializable permits Polynomial, FormValue.OfRatio {
  /**
   * Reads and evaluates an expression in either notation, under the standard budget.
   *
   * @throws IllegalArgumentException if the text cannot be read; the message gives the position
   * @throws ArithmeticException if the arithmetic is impossible, inexact or past the budget
   */
  static Ratio parse(String text) {
    return FormReader.read(text, Kind.RATIO);
  }

  /** Returns {@code this + other}. */
  default Ratio add(Ratio other) {
    return FormValues.add(this, other);
  }

  /** Returns {@code this - other}. */
  default Ratio subtract(Ratio other) {
    return FormValues.add(this, other.negate());
  }

  /** Returns {@code this × other}, in that order. */
  default Ratio multiply(Ratio other) {
    return FormValues.multiply(this, other);
  }

  /**
   * Returns {@code this × other⁻¹}.
   *
   * @throws ArithmeticException if {@code other} is zero or a zero divisor
   */
  default Ratio divide(Ratio other) {
    return FormValues.multiply(this, other.reciprocal());
  }

  /** Returns {@code -this}. */
  default Ratio negate() {
    return FormValues.negate(this);
  }

  /**
   * Returns {@code 1/this}.
   *
   * @throws ArithmeticException if this is zero or a zero divisor
   */
  default Ratio reciprocal() {
    return FormValues.pow(this, -1);
  }

  /**
   * Returns this to an integer power; {@code 0⁰} is 1.
   *
   * @throws ArithmeticException if the exponent is negative and this has no inverse
   */
  default Ratio pow(int exponent) {
    return FormValues.pow(this, exponent);
  }

  /** Returns the numerator of the normal form, whose terms have integer coefficients. */
  default Polynomial numerator() {
    return (Polynomial) FormValues.of(FormValues.form(this).numerator());
  }

  /** Returns the denominator: a polynomial over the integers that leads with a positive term. */
  default Polynomial denominator() {
    return (Polynomial) FormValues.of(FormValues.form(this).denominator());
  }

  /**
   * Replaces an indeterminate, such as {@code "x"} or {@code "x_1"}, by a value.
   *
   * @throws IllegalArgumentException if the name is not that of an indeterminate
   * @throws ArithmeticException at a pole, or if the value does not commute with the coefficients
   *     or makes the denominator a zero divisor
   */
  default Ratio substitute(String indeterminate, Ratio value) {
    return FormValues.substitute(this, indeterminate, value);
  }

  /**
   * Returns the derivative by an indeterminate, such as {@code "x"}.
   *
   * @throws IllegalArgumentException if the name is not that of an indeterminate
   */
  default Ratio derivative(String indeterminate) {
    return FormValues.of(
        Substitution.derivative(
            FormValues.form(this), FormValues.indeterminate(indeterminate), Budget.UNLIMITED));
  }

  /** Returns whether this is 0. */
  default boolean isZero() {
    return this instanceof Rational rational && rational.signum() == 0;
  }

  /** Returns the normal form as an s-expression, which {@code parse} reads back. */
  default String toSExpression() {
    return Printer.sExpression(FormValues.form(this));
  }
}
