package dev.ivory;

import dev.ivory.internal.evaluation.ExactNumbers;
import dev.ivory.internal.evaluation.Roundings;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.BinaryFormat;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Dyadic;
import dev.ivory.internal.normal.BestFraction;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Kind;
import dev.ivory.internal.normal.Radicals;
import dev.ivory.internal.normal.RootExtraction;
import java.io.InvalidObjectException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * An exact real number: a sum of rationals times roots of primes, such as {@code (1 + √5)/2}. Signs
 * and comparisons are exact however close two values are, and each rounding is done once.
 */
public abstract sealed class Radical extends Number implements Complex, Comparable<Radical>
    permits Rational, Irrational {
  private static final long serialVersionUID = 1;

  Radical() {}

  /**
   * Reads text as {@link Ratio#parse} does.
   *
   * @throws IllegalArgumentException if the text cannot be read, or its value is not real
   * @throws ArithmeticException if the arithmetic is impossible, inexact or past the budget
   */
  public static Radical parse(String text) {
    return (Radical) FormReader.read(text, Kind.RADICAL);
  }

  /**
   * Returns the sum of terms, which may come in any order and may repeat.
   *
   * @throws IllegalArgumentException if the sum is not real
   */
  public static Radical ofTerms(Term... terms) {
    return (Radical) Term.sum(terms, Kind.RADICAL);
  }

  /** Returns {@code this + other}. */
  public Radical add(Radical other) {
    return (Radical) FormValues.add(this, other);
  }

  /** Returns {@code this - other}. */
  public Radical subtract(Radical other) {
    return add(other.negate());
  }

  /** Returns {@code this × other}. */
  public Radical multiply(Radical other) {
    return (Radical) FormValues.multiply(this, other);
  }

  /**
   * Returns {@code this × other⁻¹}.
   *
   * @throws ArithmeticException if {@code other} is zero
   */
  public Radical divide(Radical other) {
    return multiply(other.reciprocal());
  }

  @Override
  public Radical negate() {
    return (Radical) FormValues.negate(this);
  }

  /**
   * Returns {@code 1/this}.
   *
   * @throws ArithmeticException if this is zero
   */
  @Override
  public Radical reciprocal() {
    return pow(-1);
  }

  /**
   * Returns this to an integer power; {@code 0⁰} is 1.
   *
   * @throws ArithmeticException if the exponent is negative and this is zero
   */
  @Override
  public Radical pow(int exponent) {
    return (Radical) FormValues.pow(this, exponent);
  }

  @Override
  public Radical numerator() {
    return (Radical) FormValues.of(FormValues.form(this).numerator());
  }

  /**
   * Returns this value, which has no indeterminate to replace.
   *
   * @throws IllegalArgumentException if the name is not that of an indeterminate
   */
  @Override
  public Radical substitute(String indeterminate, Ratio value) {
    return (Radical) FormValues.substitute(this, indeterminate, value);
  }

  /**
   * Returns this value, which has no indeterminate to replace.
   *
   * @throws IllegalArgumentException if the name is not that of an indeterminate
   */
  @Override
  public Radical substitute(String indeterminate, Polynomial value) {
    return (Radical) FormValues.substitute(this, indeterminate, value);
  }

  /**
   * Returns the square root. That of a sum of square roots is found whenever it denests.
   *
   * @throws ArithmeticException if this is negative or too hard to factor, or no radical equals the
   *     root
   */
  public Radical sqrt() {
    return root(2);
  }

  /**
   * Returns the real root; an odd root of a negative number is negative.
   *
   * @throws ArithmeticException if the index is under 1, or is even and this is negative, or this
   *     is too hard to factor, or no radical equals the root
   */
  public Radical root(int index) {
    if (index < 1) {
      throw new ArithmeticException("the index of a root must be at least 1, not " + index);
    }
    if (index % 2 == 0 && signum() < 0) {
      throw new ArithmeticException("a negative number has no real even root");
    }
    Form root = RootExtraction.of(form(), BigInteger.valueOf(index), Budget.UNLIMITED);
    if (root == null) {
      throw new ArithmeticException("this root of a sum has no normal form");
    }
    return (Radical) FormValues.of(root);
  }

  /** Returns -1, 0 or 1 as this is negative, zero or positive. */
  public int signum() {
    return Radicals.signum(form(), Budget.UNLIMITED);
  }

  /** Returns the absolute value. */
  public Radical abs() {
    return signum() < 0 ? negate() : this;
  }

  /** Returns the lesser of the two. */
  public Radical min(Radical other) {
    return compareTo(other) <= 0 ? this : other;
  }

  /** Returns the greater of the two. */
  public Radical max(Radical other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** Compares exactly, and in agreement with {@code equals}. */
  @Override
  public int compareTo(Radical other) {
    return subtract(other).signum();
  }

  /** Returns the greatest integer that is not above this. */
  public BigInteger floor() {
    return Radicals.floor(form(), Budget.UNLIMITED);
  }

  /** Returns the least integer that is not below this. */
  public BigInteger ceil() {
    return negate().floor().negate();
  }

  /**
   * Returns the nearest fraction whose denominator is within a bound. A tie goes to the smaller
   * denominator, and then to the smaller value.
   *
   * @throws IllegalArgumentException if the bound is not positive
   */
  public Rational bestFraction(long largestDenominator) {
    if (largestDenominator < 1) {
      throw new IllegalArgumentException("a denominator is at least 1, not " + largestDenominator);
    }
    return new Rational(
        BestFraction.of(form(), BigInteger.valueOf(largestDenominator), Budget.UNLIMITED));
  }

  /**
   * Rounds to a decimal, in any rounding mode.
   *
   * @throws ArithmeticException if the context asks for an exact decimal and there is none
   */
  public BigDecimal toBigDecimal(MathContext context) {
    return Radicals.round(form(), context, Budget.UNLIMITED);
  }

  /**
   * Rounds to so many decimal places, which is then the result's scale.
   *
   * @throws ArithmeticException if the mode is {@code UNNECESSARY} and the value needs rounding
   */
  public BigDecimal toBigDecimal(int scale, RoundingMode mode) {
    return Roundings.toScale(
        Value.Exact.of(form()), scale, mode, new ExactNumbers(Budget.UNLIMITED));
  }

  /**
   * Returns the nearest number of a binary format laid out as in IEEE 754, with ties to even and
   * with subnormals. The precision counts the hidden bit, so {@code (11, 5)} is half precision.
   *
   * @throws ArithmeticException if the result overflows, or the precision is under 1, or there are
   *     fewer than 2 exponent bits
   */
  public Rational toBinary(int precision, int exponentBits) {
    BinaryFormat format = new BinaryFormat(precision, exponentBits);
    return (Rational) FormValues.of(Radicals.toBinary(round(format), format, Budget.UNLIMITED));
  }

  /** Returns the nearest {@code double}, with ties to even; past the range it is infinite. */
  @Override
  public double doubleValue() {
    return widen(round(BinaryFormat.DOUBLE));
  }

  /** Returns the nearest {@code float}, with ties to even; past the range it is infinite. */
  @Override
  public float floatValue() {
    return (float) widen(round(BinaryFormat.FLOAT));
  }

  /** Drops the fraction and keeps the low 64 bits, as {@code BigDecimal} does. */
  @Override
  public long longValue() {
    return (signum() < 0 ? ceil() : floor()).longValue();
  }

  /** Drops the fraction and keeps the low 32 bits, as {@code BigDecimal} does. */
  @Override
  public int intValue() {
    return (int) longValue();
  }

  /** Returns the normal form in infix, which {@link #parse} reads back. */
  @Override
  public String toString() {
    return form().toString();
  }

  abstract Form form();

  Dyadic round(BinaryFormat format) {
    return Radicals.round(form(), format, Budget.UNLIMITED);
  }

  /** An underflow keeps its sign, as in IEEE 754. */
  private double widen(Dyadic rounded) {
    return rounded.signum() == 0 && signum() < 0 ? -0.0 : rounded.toDouble();
  }

  final Object writeReplace() {
    return new SerialForm(form());
  }

  final Object readResolve() throws InvalidObjectException {
    return SerialForm.refuseDirectRead();
  }
}
