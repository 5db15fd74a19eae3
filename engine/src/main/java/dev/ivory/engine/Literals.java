package dev.ivory.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Java's literals, spelled alike by every JDK and in every locale. */
public final class Literals {
  /** The decimal digits of a longer integer might not fit one string constant. */
  public static final int LONGEST_INTEGER_BITS = 200_000;

  private Literals() {}

  /** The literal for a primitive, its box or a string. */
  public static String primitive(Constant constant, FieldType type) {
    if (constant instanceof Constant.Floating floating) {
      return floating(floating.value(), type.element() == FieldType.Scalar.FLOAT);
    }
    if (constant instanceof Constant.Whole whole) {
      return whole.value() + (type.element() == FieldType.Scalar.LONG ? "L" : "");
    }
    if (constant instanceof Constant.Decimal decimal) {
      return '"' + decimal.value().toString() + '"';
    }
    // A normal form has no quote, backslash or control character to escape.
    return constant instanceof Constant.Text text
        ? '"' + text.value() + '"'
        : String.valueOf(((Constant.Logical) constant).value());
  }

  /** The first rounding that reads back. {@code Double.toString} differs from JDK to JDK. */
  public static String floating(double value, boolean single) {
    BigDecimal exact = new BigDecimal(value);
    // So many digits of a normal number always survive, and trailing zeros are dropped anyway.
    boolean normal = Math.abs(value) >= (single ? Float.MIN_NORMAL : Double.MIN_NORMAL);
    for (int digits = !normal ? 1 : single ? 6 : 15; ; digits++) {
      String text =
          decimal(
              exact.round(new MathContext(digits, RoundingMode.HALF_EVEN)).stripTrailingZeros());
      if ((single ? Float.parseFloat(text) : Double.parseDouble(text)) == value) {
        boolean integer = text.indexOf('.') < 0 && text.indexOf('e') < 0;
        return text + (integer ? ".0" : "") + (single ? "f" : "");
      }
    }
  }

  /** Plain near 1, and with an exponent elsewhere. */
  public static String decimal(BigDecimal value) {
    int exponent = value.precision() - value.scale() - 1;
    return -5 < exponent && exponent < 16
        ? value.toPlainString()
        : value.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** Source text with Unicode escapes for all that is not ASCII. */
  public static String ascii(String source) {
    if (source.getBytes(UTF_8).length == source.length()
        && source.indexOf(0x7F) < 0
        && source.indexOf('?') < 0) {
      return source; // A lone surrogate would be the one byte of a question mark.
    }
    StringBuilder text = new StringBuilder(source.length());
    for (int at = 0; at < source.length(); at++) {
      char c = source.charAt(at);
      if (c < 0x7F) {
        text.append(c);
      } else {
        text.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      }
    }
    return text.toString();
  }
}
