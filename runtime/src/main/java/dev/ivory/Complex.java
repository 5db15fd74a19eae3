package dev.ivory;

import dev.ivory.internal.normal.Kind;

/** An exact complex number, whose real and imaginary parts are {@link Radical}s. */
public sealed interface Complex extends Geometric permits Radical, FormValue.OfComplex {
  /**
   * Reads text as {@link Ratio#parse} does.
   *
   * @throws IllegalArgumentException if the text cannot be read, or its value is no complex number
   * @throws ArithmeticException if the arithmetic is impossible, inexact or past the budget
   */
  static Complex parse(String text) {
    return (Complex) FormReader.read(text, Kind.COMPLEX);
  }

  /**
   * Returns the sum of terms, which may come in any order and may repeat.
   *
   * @throws IllegalArgumentException if the sum is no complex number
   */
  static Complex ofTerms(Term... terms) {
    return (Complex) Term.sum(terms, Kind.COMPLEX);
  }

  /** Returns {@code real + imaginary × i}. */
  static Complex of(Radical real, Radical imaginary) {
    return real.add(imaginary.multiply(ofTerms(Term.of(1).timesUnit("i"))));
  }

  /** Returns the real part. */
  default Radical real() {
    return coefficient();
  }

  /** Returns the imaginary part: the real number that multiplies {@code i}. */
  default Radical imaginary() {
    return coefficient("i");
  }

  /** Returns this with its imaginary part negated. */
  default Complex conjugate() {
    return of(real(), imaginary().negate());
  }

  /** Returns {@code this + other}. */
  default Complex add(Complex other) {
    return (Complex) FormValues.add(this, other);
  }

  /** Returns {@code this - other}. */
  default Complex subtract(Complex other) {
    return add(other.negate());
  }

  /** Returns {@code this × other}. */
  default Complex multiply(Complex other) {
    return (Complex) FormValues.multiply(this, other);
  }

  /**
   * Returns {@code this × other⁻¹}.
   *
   * @throws ArithmeticException if {@code other} is zero
   */
  default Complex divide(Complex other) {
    return multiply(other.reciprocal());
  }

  @Override
  default Complex negate() {
    return (Complex) FormValues.negate(this);
  }

  /**
   * Returns {@code 1/this}.
   *
   * @throws ArithmeticException if this is zero
   */
  @Override
  default Complex reciprocal() {
    return pow(-1);
  }

  /**
   * Returns this to an integer power; {@code 0⁰} is 1.
   *
   * @throws ArithmeticException if the exponent is negative and this is zero
   */
  @Override
  default Complex pow(int exponent) {
    return (Complex) FormValues.pow(this, exponent);
  }

  @Override
  default Complex numerator() {
    return (Complex) FormValues.of(FormValues.form(this).numerator());
  }

  /**
   * Returns this value, which has no indeterminate to replace.
   *
   * @throws IllegalArgumentException if the name is not that of an indeterminate
   */
  @Override
  default Complex substitute(String indeterminate, Ratio value) {
    return (Complex) FormValues.substitute(this, indeterminate, value);
  }

  /**
   * Returns this value, which has no indeterminate to replace.
   *
   * @throws IllegalArgumentException if the name is not that of an indeterminate
   */
  @Override
  default Complex substitute(String indeterminate, Polynomial value) {
    return (Complex) FormValues.substitute(this, indeterminate, value);
  }
}
