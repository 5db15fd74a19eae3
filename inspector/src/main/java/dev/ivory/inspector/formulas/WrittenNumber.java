package dev.ivory.inspector.formulas;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as it is written.
 *
 * @param single whether it is a float
 */
public record WrittenNumber(BigDecimal written, boolean single) {
  /** A binary number, whose last decimal digits mean nothing. */
  public static WrittenNumber ofBinary(double value, boolean single) {
    return new WrittenNumber(new BigDecimal(value).round(new MathContext(single ? 9 : 17)), single);
  }

  /** How many digits' worth it tells: 9.99 tells more than 1.00. */
  double worth() {
    if (written.signum() == 0) {
      return 0;
    }
    return written.precision()
        - 1
        + Math.log10(
            written.abs().movePointLeft(written.precision() - written.scale() - 1).doubleValue());
  }

  /**
   * The digits of a start such as 1.000 or 0.4999, which any function near a simple value has too.
   */
  double roundStart() {
    Matcher run =
        Pattern.compile("[1-9]?(0{2,}|9{2,})").matcher(written.unscaledValue().abs().toString());
    return run.lookingAt() ? run.group(1).length() : 0;
  }

  /** What a value explains of it, in digits, and whether it leaves any wrong. */
  record Agreement(double explained, int leading, Kind kind) {}

  enum Kind {
    RIGHT,
    /** One digit is changed, left out or put in, or two are swapped. */
    MISTYPED,
    /** Only the first digits fit. */
    ASTRAY
  }

  Agreement agreement(BigDecimal exact) {
    BigDecimal error = exact.subtract(written).abs();
    if (error.compareTo(written.ulp()) < 0) {
      return new Agreement(
          single ? Math.min(worth(), 7.5) : worth(), written.precision(), Kind.RIGHT);
    }
    double explained =
        -Math.log10(error.divide(written.abs(), MathContext.DECIMAL32).doubleValue());
    int leading = (int) Math.max(0, explained);
    // A number that a program printed is right only to a few steps of its type.
    double value = written.doubleValue();
    if (error.doubleValue() <= 4.5 * (single ? Math.ulp((float) value) : Math.ulp(value))) {
      return new Agreement(explained, leading, Kind.RIGHT);
    }
    // Which digit, and what it became, cost about two digits.
    return isMistyped(exact)
        ? new Agreement(
            Math.max(explained, Math.min(worth(), single ? 7 : 15) - 2.5), leading, Kind.MISTYPED)
        : new Agreement(explained, leading, Kind.ASTRAY);
  }

  /** A double's digits past the fifteenth, and a last one that was rounded, may differ anyway. */
  private boolean isMistyped(BigDecimal exact) {
    int length = Math.min(written.precision(), single ? 8 : 15);
    String typed = written.unscaledValue().abs().toString().substring(0, length);
    BigDecimal scaled =
        exact.abs().movePointRight(written.scale() - written.precision() + length + 1);
    for (BigDecimal nudge :
        List.of(
            BigDecimal.ZERO,
            new BigDecimal("0.5"),
            BigDecimal.valueOf(5),
            BigDecimal.valueOf(50),
            BigDecimal.valueOf(-1))) {
      String right = scaled.add(nudge).toBigInteger().toString();
      int at = Arrays.mismatch(typed.toCharArray(), right.toCharArray());
      if (right.length() != length + 1 || at < 0 || at >= length) {
        continue;
      }
      String rest = typed.substring(at + 1);
      boolean swapped =
          !rest.isEmpty()
              && right.startsWith(rest.substring(0, 1) + typed.charAt(at) + rest.substring(1), at);
      boolean shifted =
          rest.length() >= 4
              && (right.startsWith(rest, at) || right.startsWith(typed.substring(at), at + 1));
      if (right.startsWith(rest, at + 1) || swapped || shifted) {
        return true;
      }
    }
    return false;
  }
}
