package dev.ivory.inspector.reading;

import dev.ivory.engine.Literals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes a number as another is written: with its radix, case, exponent, underscores and suffix.
 */
final class LiteralStyle {
  private static final Pattern DECIMAL =
      Pattern.compile("([\\d_]*)(\\.?)([\\d_]*)(?:([eE]\\+?)(-?[\\d_]+))?([fFdDlL]?)");

  private LiteralStyle() {}

  static @Nullable String write(BigDecimal meant, Numeral model) {
    String text = model.text();
    if (!model.isFloating()) {
      return meant.stripTrailingZeros().scale() > 0 ? null : integer(meant.toBigInteger(), model);
    }
    double held = model.isFloat() ? meant.floatValue() : meant.doubleValue();
    if (Double.isInfinite(held) || (held == 0 && meant.signum() != 0)) {
      return null;
    }
    Matcher parts = DECIMAL.matcher(text);
    if (!parts.matches()) {
      String hex =
          model.isFloat()
              ? Float.toHexString(meant.floatValue())
              : Double.toHexString(meant.doubleValue());
      return hex + text.replaceFirst(".*\\d", "");
    }
    int exponent = parts.group(4) == null ? 0 : Integer.parseInt(parts.group(5).replace("_", ""));
    int wholeDigits = parts.group(1).replace("_", "").length();
    int shift = meant.precision() - meant.scale() - exponent - wholeDigits;
    // In scientific notation a change of magnitude goes to the exponent.
    boolean isScientific = parts.group(4) != null && parts.group(1).matches("[1-9]") && shift != 0;
    int power = isScientific ? exponent + shift : exponent;
    BigDecimal mantissa = meant.scaleByPowerOfTen(-power).stripTrailingZeros();
    String[] digits =
        (mantissa
                    .setScale(Math.max(mantissa.scale(), parts.group(3).replace("_", "").length()))
                    .toPlainString()
                + ".")
            .split("\\.", -1);
    String whole =
        wholeDigits == 0 && digits[0].equals("0") ? "" : grouped(digits[0], parts.group(1));
    String fraction = reversed(grouped(reversed(digits[1]), reversed(parts.group(3))));
    String powerText = parts.group(4) == null ? "" : parts.group(4) + parts.group(5);
    return whole
        + (fraction.isEmpty() ? parts.group(2) : ".")
        + fraction
        + (isScientific ? parts.group(4).substring(0, 1) + power : powerText)
        + parts.group(6);
  }

  private static @Nullable String integer(BigInteger meant, Numeral model) {
    int width = (model.isLong() ? Long.SIZE : Integer.SIZE) - (model.radix() == 10 ? 1 : 0);
    if (meant.signum() < 0
        || (model.isNegative() && model.radix() == 10 ? meant.subtract(BigInteger.ONE) : meant)
                .bitLength()
            > width) {
      return null;
    }
    String text = model.text();
    int first = Literals.prefix(model.radix()).length();
    int last = text.length() - (model.isLong() ? 1 : 0);
    String old = text.substring(first, last);
    String digits = meant.toString(model.radix());
    digits = old.equals(old.toLowerCase(Locale.ROOT)) ? digits : digits.toUpperCase(Locale.ROOT);
    int padding =
        model.radix() == 10 ? 0 : Math.max(0, old.replace("_", "").length() - digits.length());
    return text.substring(0, first)
        + grouped("0".repeat(padding) + digits, old)
        + text.substring(last);
  }

  /** Digits with underscores where a model has them, counted from the right. */
  private static String grouped(String digits, String model) {
    StringBuilder text = new StringBuilder();
    int place = model.length() - 1;
    for (int k = digits.length() - 1; k >= 0; k--, place--) {
      for (; place >= 0 && model.charAt(place) == '_'; place--) {
        text.append('_');
      }
      text.append(digits.charAt(k));
    }
    return text.reverse().toString();
  }

  private static String reversed(String text) {
    return new StringBuilder(text).reverse().toString();
  }
}
