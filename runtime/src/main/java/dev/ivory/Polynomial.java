package dev.ivory;

import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.normal.Divisors;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Kind;
import dev.ivory.internal.normal.Substitution;
import java.util.ArrayList;
import java.util.List;

/** An exact value with no indeterminate in its denominator: a sum of {@link Term}s. */
public sealed interface Polynomial extends Ratio permits Geometric, FormValue.OfPolynomial {
  /**
   * Reads text as {@link Ratio#parse} does.
   *
   * @throws IllegalArgumentException if the text cannot be read, or its value is no polynomial
   * @throws ArithmeticException if the arithmetic is impossible, inexact or past the budget
   */
  static Polynomial parse(String text) {
    return (Polynomial) FormReader.read(text, Kind.POLYNOMIAL);
  }

  /** Returns the sum of terms, which may come in any order and may repeat. */
  static Polynomial ofTerms(Term... terms) {
    return (Polynomial) Term.sum(terms, Kind.POLYNOMIAL);
  }

  /** Returns the non-zero terms in the normal form's order, each with its rational coefficient. */
  default List<Term> terms() {
    return Term.of(FormValues.form(this));
  }

  /**
   * Returns the coefficients of the powers of an indeterminate, constant term first. Zero has none.
   *
   * @throws IllegalArgumentException if the name is not that of an indeterminate
   */
  default List<Polynomial> coefficients(String indeterminate) {
    long symbol = FormValues.indeterminate(indeterminate);
    List<Polynomial> coefficients = new ArrayList<>();
    for (Form form :
        Substitution.denseCoefficients(FormValues.form(this), symbol, Budget.UNLIMITED)) {
      coefficients.add((Polynomial) FormValues.of(form));
    }
    return List.copyOf(coefficients);
  }

  /**
   * Returns the greatest polynomial whose products with integer polynomials give both. Its leading
   * coefficient is positive, and it is 0 only if both are.
   *
   * @throws ArithmeticException if either has a root or a unit
   */
  default Polynomial gcd(Polynomial other) {
    return (Polynomial)
        FormValues.of(
            Divisors.gcd(FormValues.form(this), FormValues.form(other), Budget.UNLIMITED));
  }

  /** Returns {@code this + other}. */
  default Polynomial add(Polynomial other) {
    return (Polynomial) FormValues.add(this, other);
  }

  /** Returns {@code this - other}. */
  default Polynomial subtract(Polynomial other) {
    return add(other.negate());
  }

  /** Returns {@code this × other}, in that order. */
  default Polynomial multiply(Polynomial other) {
    return (Polynomial) FormValues.multiply(this, other);
  }

  /**
   * Returns {@code this × other⁻¹}.
   *
   * @throws ArithmeticException if {@code other} is zero or a zero divisor
   */
  default Polynomial divide(Geometric other) {
    return multiply(other.reciprocal());
  }

  @Override
  default Polynomial negate() {
    return (Polynomial) FormValues.negate(this);
  }

  /**
   * Returns this to a natural power. Unlike that of {@link #pow}, the result is always a
   * polynomial.
   *
   * @throws ArithmeticException if the exponent is negative
   */
  default Polynomial naturalPow(int exponent) {
    if (exponent < 0) {
      throw new ArithmeticException("the exponent " + exponent + " is negative; pow takes any");
    }
    return (Polynomial) pow(exponent);
  }

  /** Returns the denominator, a positive integer. */
  @Override
  default Rational denominator() {
    return (Rational) Ratio.super.denominator();
  }

  /**
   * Replaces an indeterminate by a polynomial.
   *
   * @throws IllegalArgumentException if the name is not that of an indeterminate
   * @throws ArithmeticException if the value does not commute with the coefficients
   */
  default Polynomial substitute(String indeterminate, Polynomial value) {
    return (Polynomial) FormValues.substitute(this, indeterminate, value);
  }
}
