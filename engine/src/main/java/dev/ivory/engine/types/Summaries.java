package dev.ivory.engine.types;

import dev.ivory.engine.Literals;
import dev.ivory.engine.balls.DoubleDouble;
import dev.ivory.engine.lists.Glance;
import dev.ivory.engine.measures.Quantity;
import dev.ivory.engine.objects.NonFinite;
import dev.ivory.engine.reals.ComplexParts;
import dev.ivory.engine.reals.Real;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Text;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.integers.Quotient;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Values in a few words, for Javadoc and messages. */
public final class Summaries {
  private static final int LONGEST_FORM = 70;
  private static final int DIGITS = 20;

  private Summaries() {}

  /** The normal form where it is short and is not the expression itself, and a decimal value. */
  static String of(Value value, String expression, boolean isRounded, RealNumbers numbers) {
    String text = Text.in(value);
    if (text != null) {
      return Glance.at(value).equals(expression) ? "" : "the text " + Glance.at(value);
    }
    if (value instanceof Quantity) {
      return "exactly " + Glance.at(value);
    }
    if (value instanceof NonFinite) {
      return "";
    }
    if (value instanceof Value.Items items) {
      return items.values().size() == 1 ? "1 item" : items.values().size() + " items";
    }
    DoubleDouble estimate = isRounded && value instanceof Real ? numbers.estimate(value) : null;
    String about = estimate == null ? null : ofRounded(estimate);
    if (about != null) {
      return about;
    }
    String form = shortForm(numbers.simplified(value));
    String exactly = form == null || form.equals(expression) ? "" : "exactly " + form;
    Quotient rational = Value.Exact.rational(numbers.simplified(value));
    boolean isInteger = form != null && rational != null && rational.isInteger();
    BigDecimal decimal = isInteger || !numbers.isReal(value) ? null : decimal(value, numbers);
    if (decimal == null) {
      return exactly;
    }
    boolean rounded = form == null || decimal.precision() >= DIGITS;
    String digits = (rounded ? "about " : "") + Literals.decimal(decimal);
    return exactly.isEmpty() ? digits : exactly + ", or " + digits;
  }

  /** A value that is only rounded gets no form for its comment's sake, unless it looks round. */
  private static @Nullable String ofRounded(DoubleDouble estimate) {
    BigDecimal digits = estimate.nearest(DIGITS);
    return digits != null && digits.unscaledValue().getLowestSetBit() < DIGITS / 2
        ? "about " + Literals.decimal(digits)
        : null;
  }

  /** The normal form if it is short, and else other words. */
  static String described(Value number, String otherwise, RealNumbers numbers) {
    String text = shortForm(numbers.simplified(number));
    return text == null ? otherwise : text;
  }

  /** The normal form if it is short, and else so many digits. */
  public static String brief(Value number, int digits, RealNumbers numbers) {
    if (!number.isNumber()) {
      return Glance.at(number);
    }
    Value value = numbers.simplified(number);
    String form = shortForm(value);
    if (form != null && (form.length() <= 2 * DIGITS || !numbers.isReal(value))) {
      return form;
    }
    ComplexParts parts = ComplexParts.of(value, numbers);
    if (parts == null) {
      return "too long to show";
    }
    return "about " + decimal(parts, digits, numbers);
  }

  public static boolean hasBriefForm(Value number, RealNumbers numbers) {
    return !brief(number, 1, numbers).startsWith("about ");
  }

  /** A real as a decimal, which says so if it is rounded. Any other value is {@link #brief}. */
  public static String inDecimals(Value number, int digits, RealNumbers numbers) {
    Value value = numbers.simplified(number);
    Quotient rational = Value.Exact.rational(value);
    if (!numbers.isReal(value) || (rational != null && rational.isInteger())) {
      return brief(value, digits, numbers);
    }
    BigDecimal decimal = numbers.round(value, digits);
    boolean isExact = rational != null && rational.equals(Quotient.of(decimal, numbers.budget()));
    return isExact
        ? Literals.decimal(decimal.stripTrailingZeros())
        : "about " + Literals.decimal(decimal);
  }

  /** A real or complex number, with each part rounded to so many digits. */
  public static String decimal(ComplexParts parts, int digits, RealNumbers numbers) {
    BigDecimal imaginary = numbers.round(parts.imaginary(), digits);
    return Literals.decimal(numbers.round(parts.real(), digits))
        + (imaginary.signum() == 0
            ? ""
            : (imaginary.signum() < 0 ? " - " : " + ") + Literals.decimal(imaginary.abs()) + "*i");
  }

  private static @Nullable String shortForm(Value value) {
    if (!(value instanceof Value.Exact exact) || exact.bytes() > 200L * LONGEST_FORM) {
      return null;
    }
    String text = exact.form().toString();
    return text.length() <= LONGEST_FORM ? text : null;
  }

  private static @Nullable BigDecimal decimal(Value value, RealNumbers numbers) {
    try {
      return numbers.onShare(64).round(value, DIGITS);
    } catch (Failure unaffordable) {
      return null;
    }
  }
}
