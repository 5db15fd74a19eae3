package dev.ivory;

import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.normal.Grades;
import dev.ivory.internal.normal.Kind;
import java.util.Arrays;

/**
 * An exact value with no indeterminate: a sum of radicals times products of the units {@code iₙ},
 * {@code hₙ} and {@code dₙ}, whose squares are -1, 1 and 0. Different units anticommute.
 */
public sealed interface Geometric extends Polynomial permits Complex, FormValue.OfGeometric {
  /**
   * Reads text as {@link Ratio#parse} does.
   *
   * @throws IllegalArgumentException if the text cannot be read, or its value has an indeterminate
   * @throws ArithmeticException if the arithmetic is impossible, inexact or past the budget
   */
  static Geometric parse(String text) {
    return (Geometric) FormReader.read(text, Kind.GEOMETRIC);
  }

  /**
   * Returns the sum of terms, which may come in any order and may repeat.
   *
   * @throws IllegalArgumentException if the sum has an indeterminate
   */
  static Geometric ofTerms(Term... terms) {
    return (Geometric) Term.sum(terms, Kind.GEOMETRIC);
  }

  /**
   * Returns the radical that multiplies a product of distinct units, such as {@code "h_0", "h_1"}.
   * With no unit it is the scalar part.
   *
   * @throws IllegalArgumentException if a name is not that of a unit, or comes twice
   */
  default Radical coefficient(String... units) {
    Term blade = Term.of(1);
    for (String unit : units) {
      blade = blade.timesUnit(unit);
    }
    if (blade.units().size() != units.length) {
      throw new IllegalArgumentException("a unit comes twice in " + Arrays.toString(units));
    }
    return (Radical) FormValues.of(FormValues.form(this).component(blade.form(), Budget.UNLIMITED));
  }

  /**
   * Returns the terms that have just so many units.
   *
   * @throws IllegalArgumentException if the grade is negative
   */
  default Geometric grade(int grade) {
    if (grade < 0) {
      throw new IllegalArgumentException("a grade is 0 or more, not " + grade);
    }
    return (Geometric) FormValues.of(Grades.part(FormValues.form(this), grade, Budget.UNLIMITED));
  }

  /** Returns the outer product, in which terms that share a unit give nothing. */
  default Geometric wedge(Geometric other) {
    return (Geometric)
        FormValues.of(
            Grades.wedge(FormValues.form(this), FormValues.form(other), Budget.UNLIMITED));
  }

  /** Returns this with the units of each term in reverse order. */
  default Geometric reversion() {
    return (Geometric) FormValues.of(Grades.reversion(FormValues.form(this), Budget.UNLIMITED));
  }

  /** Returns {@code this + other}. */
  default Geometric add(Geometric other) {
    return (Geometric) FormValues.add(this, other);
  }

  /** Returns {@code this - other}. */
  default Geometric subtract(Geometric other) {
    return add(other.negate());
  }

  /** Returns {@code this × other}, in that order. */
  default Geometric multiply(Geometric other) {
    return (Geometric) FormValues.multiply(this, other);
  }

  /**
   * Returns {@code this × other⁻¹}.
   *
   * @throws ArithmeticException if {@code other} is zero or a zero divisor
   */
  @Override
  default Geometric divide(Geometric other) {
    return multiply(other.reciprocal());
  }

  @Override
  default Geometric negate() {
    return (Geometric) FormValues.negate(this);
  }

  /**
   * Returns {@code 1/this}.
   *
   * @throws ArithmeticException if this is zero or a zero divisor
   */
  @Override
  default Geometric reciprocal() {
    return pow(-1);
  }

  /**
   * Returns this to an integer power; {@code 0⁰} is 1.
   *
   * @throws ArithmeticException if the exponent is negative and this is zero or a zero divisor
   */
  @Override
  default Geometric pow(int exponent) {
    return (Geometric) FormValues.pow(this, exponent);
  }

  @Override
  default Geometric numerator() {
    return (Geometric) FormValues.of(FormValues.form(this).numerator());
  }

  /**
   * Returns this value, which has no indeterminate to replace.
   *
   * @throws IllegalArgumentException if the name is not that of an indeterminate
   */
  @Override
  default Geometric substitute(String indeterminate, Ratio value) {
    return (Geometric) FormValues.substitute(this, indeterminate, value);
  }

  /**
   * Returns this value, which has no indeterminate to replace.
   *
   * @throws IllegalArgumentException if the name is not that of an indeterminate
   */
  @Override
  default Geometric substitute(String indeterminate, Polynomial value) {
    return (Geometric) FormValues.substitute(this, indeterminate, value);
  }
}
