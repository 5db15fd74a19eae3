package dev.ivory.inspector.evidence;

import dev.ivory.engine.Literals;
import dev.ivory.engine.Written;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as it is written: a literal, the value of an initialiser, or an argument of {@code
 * identify}.
 */
public abstract class WrittenNumber {
  /**
   * A few roundings in the program that printed a literal can put it this many steps of its type
   * off.
   */
  static final int FEW_STEPS = 4;

  /** A decimal, of the type float or else double. */
  public static WrittenNumber of(BigDecimal value, boolean isFloat) {
    return new PlainNumber(value, true, isFloat, 10);
  }

  /** A binary number, whose last decimal digits mean nothing. */
  public static WrittenNumber ofBinary(double value, boolean isFloat) {
    return of(new BigDecimal(value).round(new MathContext(isFloat ? 9 : 17)), isFloat);
  }

  /** Null for a value that is no finite number. */
  public static @Nullable WrittenNumber of(Written.Single read) {
    Object value =
        read.value() instanceof Character letter ? Integer.valueOf(letter) : read.value();
    if (value instanceof BigDecimal decimal) {
      return of(decimal, false);
    }
    if (value instanceof Double || value instanceof Float) {
      double number = ((Number) value).doubleValue();
      boolean isFloat = value instanceof Float || read.has(Written.Mark.WIDENED_FLOAT);
      return !Double.isFinite(number)
          ? null
          : read.digits() == null ? ofBinary(number, isFloat) : of(read.digits(), isFloat);
    }
    return value instanceof Number
        ? new PlainNumber(new BigDecimal(value.toString()), false, false, read.radix())
        : null;
  }

  /** Its magnitude to just the digits written. */
  public abstract BigDecimal magnitude();

  /** Its magnitude, near enough. */
  public abstract double size();

  /** An integer's magnitude, unsigned. */
  public abstract long bits();

  public abstract boolean isNegative();

  public abstract int radix();

  public abstract boolean isFloating();

  public abstract boolean isFloat();

  /** Its text, without the sign. */
  public String text() {
    return Literals.decimal(magnitude());
  }

  /** A magnitude in its style, or null if its type cannot hold that. */
  public @Nullable String restyled(BigDecimal meant) {
    return Literals.decimal(meant);
  }

  /** How many digits stand before its point, where one more or less changes its magnitude. */
  public int wholeDigits() {
    return isFloating()
        ? Math.max(0, magnitude().precision() - magnitude().scale())
        : Integer.MAX_VALUE;
  }

  public final BigDecimal value() {
    return isNegative() ? magnitude().negate() : magnitude();
  }

  /** Its significant digits in its own radix; for a hexadecimal fraction, in decimal. */
  public final Digits digits() {
    return isFloating() || radix() == 10 ? Digits.of(magnitude()) : Digits.of(bits(), radix());
  }

  /** The most that its digits can tell. */
  public final double capacity() {
    return isFloat() ? Evidence.OF_A_FLOAT : Evidence.OF_A_DOUBLE;
  }

  /** A few steps of its type, at a size. */
  public final double roundingError(double size) {
    return isFloating() ? FEW_STEPS * (isFloat() ? Math.ulp((float) size) : Math.ulp(size)) : 0;
  }

  /**
   * How far a value that it is right for can be: under one in its last digit, or a few steps of its
   * type.
   */
  public final double tolerance() {
    return Math.max(magnitude().ulp().doubleValue(), roundingError(size()));
  }

  /** Whether a magnitude is within its tolerance. */
  public final boolean isRightFor(BigDecimal meant) {
    BigDecimal error = magnitude().subtract(meant).abs();
    return error.compareTo(magnitude().ulp()) < 0 || error.doubleValue() <= roundingError(size());
  }

  /** How many digits' worth it tells: 9.99 tells more than 1.00. */
  public final double worth() {
    BigDecimal written = magnitude();
    return written.signum() == 0
        ? 0
        : written.precision()
            - 1
            + Math.log10(
                written.movePointLeft(written.precision() - written.scale() - 1).doubleValue());
  }

  /**
   * The digits of a start such as 1.000 or 0.4999, which any function near a simple value has too.
   */
  public final double roundStart() {
    Matcher run = Pattern.compile("[1-9]?(0{2,}|9{2,})").matcher(digits().text());
    return run.lookingAt() ? run.group(1).length() : 0;
  }

  /**
   * What a value explains of it.
   *
   * @param leading how many of its first digits agree
   * @param typo the one typing error that explains the rest, if there is one
   */
  public record Agreement(double explained, int leading, boolean isRight, @Nullable Typo typo) {}

  public final Agreement agreement(BigDecimal exact) {
    BigDecimal written = magnitude();
    BigDecimal error = exact.abs().subtract(written).abs();
    if (error.compareTo(written.ulp()) < 0) {
      return new Agreement(
          isFloat() ? Math.min(worth(), capacity()) : worth(), written.precision(), true, null);
    }
    double explained = -Math.log10(error.divide(written, MathContext.DECIMAL32).doubleValue());
    boolean isRight = isRightFor(exact.abs());
    Typo typo = isRight ? null : Typo.between(this, exact.abs());
    // Near the end, a digit more or less explains any digits.
    typo =
        typo != null && typo.changesLength(digits()) && typo.tail() <= Evidence.UNROUND
            ? null
            : typo;
    double withTypo =
        typo == null ? explained : Math.min(worth(), capacity() - 1) - Evidence.ANY_TYPO;
    return new Agreement(
        Math.max(explained, withTypo), (int) Math.max(0, explained), isRight, typo);
  }
}
