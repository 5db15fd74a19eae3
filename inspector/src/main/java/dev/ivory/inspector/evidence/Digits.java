package dev.ivory.inspector.evidence;

import java.math.BigDecimal;

/**
 * The significant digits of a number.
 *
 * @param text from the first that is not zero, in small letters
 * @param exponent the power of the radix that the first stands for
 */
public record Digits(String text, int exponent, int radix) {
  /** Longer literals are not read. */
  public static final int LONGEST = 1000;

  public static Digits of(BigDecimal magnitude) {
    return new Digits(
        magnitude.unscaledValue().toString(), magnitude.precision() - magnitude.scale() - 1, 10);
  }

  public static Digits of(long unsigned, int radix) {
    String text = Long.toUnsignedString(unsigned, radix);
    return new Digits(text, text.length() - 1, radix);
  }

  public int length() {
    return text.length();
  }

  /** How unlikely the digits between two places are, as a power of ten. */
  public double information(int from, int to) {
    int zeros = text.length();
    while (zeros > 0 && text.charAt(zeros - 1) == '0') {
      zeros--;
    }
    double digits = 0;
    for (int k = from; k < Math.min(to, text.length()); k++) {
      if (k >= zeros) {
        digits += Evidence.LAST_ZERO;
      } else {
        digits += k > 0 && text.charAt(k) == text.charAt(k - 1) ? Evidence.REPEATED_DIGIT : 1;
      }
    }
    return radix == 10 ? digits : digits * Math.log10(radix);
  }

  public double information() {
    return information(0, text.length());
  }

  /** A mask or a repeating decimal has few different digits. */
  public boolean isIrregular() {
    return text.chars().distinct().count() >= 5;
  }
}
