package dev.ivory.inspector.slips;

import dev.ivory.inspector.reading.Digits;
import dev.ivory.inspector.reading.Numeral;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One typing error between the digits written and those meant.
 *
 * @param at the place of the first wrong digit
 * @param repaired the digits written, with the error undone
 * @param tail what the digits from the error on tell
 */
record Typo(Kind kind, int at, Digits repaired, double tail) {
  /** A double has no more digits that can be trusted. */
  static final int TRUSTED = 15;

  /** The commonest first. Each has the power of ten by which it has more forms than a swap. */
  enum Kind {
    SWAPPED("two digits are swapped", 0),
    DOUBLED("the wrong digit is doubled", 0.3),
    DROPPED("a digit is missing", 0.4),
    REPEATED("a digit is typed twice", 0.4),
    LEAPT("two digits are swapped", 0.7),
    ADDED("there is a digit too many", 1),
    CHANGED("one digit is wrong", 1.1);

    final String text;
    final double cost;

    Kind(String text, double cost) {
      this.text = text;
      this.cost = cost;
    }
  }

  /** The power of ten of how many errors are as simple. */
  double cost() {
    return kind.cost + Math.log10(repaired.length());
  }

  /**
   * The likeliest error, or null.
   *
   * @param wholeDigits how many of the digits written stand before the point, where one more or
   *     less changes the magnitude
   * @param isExact whether the digits written must be all that are meant, and no rounding
   */
  static @Nullable Typo between(Digits written, Digits meant, int wholeDigits, boolean isExact) {
    String w = written.text();
    String m = meant.text();
    int limit = isExact ? w.length() + 1 : Math.min(w.length(), TRUSTED - 1);
    int at = 0;
    while (at < limit
        && digit(w, at) == digit(m, at)
        && (!isExact || (at < w.length() && at < m.length()))) {
      at++;
    }
    // Most candidates fail here, before any text is made.
    if (at == limit || (at + 5 < Math.min(limit, w.length()) && !resumes(w, m, at + 3))) {
      return null;
    }
    for (Kind kind : Kind.values()) {
      boolean changesLength = kind == Kind.DROPPED || kind == Kind.REPEATED || kind == Kind.ADDED;
      String text =
          changesLength || written.exponent() == meant.exponent() ? repair(kind, w, m, at) : null;
      int shift =
          text == null || at > wholeDigits || wholeDigits == 0 ? 0 : text.length() - w.length();
      // At the point itself, the digit may belong to either side.
      boolean fits =
          text != null
              && (written.exponent() + shift == meant.exponent()
                  || (at == wholeDigits && written.exponent() == meant.exponent()));
      if (fits && text != null && (isExact ? text.equals(m) : isRounding(text, m))) {
        int from = kind == Kind.SWAPPED || kind == Kind.LEAPT || kind == Kind.DROPPED ? at : at + 1;
        return new Typo(
            kind,
            at,
            new Digits(text, meant.exponent(), meant.radix()),
            written.information(from, isExact ? w.length() : TRUSTED));
      }
    }
    return null;
  }

  /** The same for two literals, or for a literal and the value that a law gives. */
  static @Nullable Typo between(Numeral written, BigDecimal meant) {
    if (meant.signum() <= 0 || written.size() == 0) {
      return null;
    }
    if (written.isFloating()) {
      return between(written.digits(), Digits.of(meant), wholeDigits(written), false);
    }
    boolean isLong =
        meant.stripTrailingZeros().scale() <= 0 && meant.toBigInteger().bitLength() <= Long.SIZE;
    return isLong
        ? between(
            written.digits(),
            Digits.of(meant.longValue(), written.radix()),
            Integer.MAX_VALUE,
            true)
        : null;
  }

  static int wholeDigits(Numeral numeral) {
    String text = numeral.text();
    int count = 0;
    for (int at = 0;
        at < text.length() && (Character.isDigit(text.charAt(at)) || text.charAt(at) == '_');
        at++) {
      count += text.charAt(at) == '_' || (count == 0 && text.charAt(at) == '0') ? 0 : 1;
    }
    return numeral.isFloating() ? count : Integer.MAX_VALUE;
  }

  private static char digit(String digits, int at) {
    return at < digits.length() ? digits.charAt(at) : '0';
  }

  /** Whether two digits in a row are right again, perhaps one place off. */
  private static boolean resumes(String w, String m, int at) {
    for (int place = at - 1; place <= at + 1; place++) {
      if (w.charAt(at) == digit(m, place) && w.charAt(at + 1) == digit(m, place + 1)) {
        return true;
      }
    }
    // A rounding may have carried into them.
    return w.charAt(at + 2) == '0';
  }

  private static @Nullable String repair(Kind kind, String w, String m, int at) {
    if (at >= w.length()) {
      return kind == Kind.DROPPED ? w + digit(m, at) : null;
    }
    String head = w.substring(0, at);
    char wrong = w.charAt(at);
    char right = digit(m, at);
    boolean repeats = at > 0 && wrong == w.charAt(at - 1);
    return switch (kind) {
      case SWAPPED ->
          at + 1 < w.length() && w.charAt(at + 1) == right
              ? head + right + wrong + w.substring(at + 2)
              : null;
      case LEAPT ->
          at + 2 < w.length() && w.charAt(at + 2) == right
              ? head + right + w.charAt(at + 1) + wrong + w.substring(at + 3)
              : null;
      case DOUBLED ->
          (repeats && right == digit(m, at + 1))
                  || (at > 0
                      && right == w.charAt(at - 1)
                      && at + 1 < w.length()
                      && wrong == w.charAt(at + 1))
              ? head + right + w.substring(at + 1)
              : null;
      case DROPPED -> head + right + w.substring(at);
      case REPEATED -> repeats ? head + w.substring(at + 1) : null;
      case ADDED -> head + w.substring(at + 1);
      case CHANGED -> head + right + w.substring(at + 1);
    };
  }

  /** Whether decimal digits are those of a number, cut off or rounded up at their last. */
  private static boolean isRounding(String text, String meant) {
    int length = Math.min(text.length(), TRUSTED - 1);
    long difference = 0;
    for (int k = 0; k < length && Math.abs(difference) < 10; k++) {
      difference = 10 * difference + text.charAt(k) - digit(meant, k);
    }
    return length > 0 && (difference == 0 || (difference == 1 && digit(meant, length) >= '5'));
  }

  /** The numbers that decimal digits give if one error is undone, with the same magnitude. */
  static Map<BigDecimal, Kind> repairs(BigDecimal written) {
    Map<BigDecimal, Kind> repairs = new LinkedHashMap<>();
    char[] digits = ("0" + written.unscaledValue()).toCharArray();
    for (int at = 0; at + 1 < Math.min(digits.length, TRUSTED); at++) {
      char[] swapped = digits.clone();
      swapped[at] = digits[at + 1];
      swapped[at + 1] = digits[at];
      repairs.put(
          new BigDecimal(new BigInteger(new String(swapped)), written.scale()), Kind.SWAPPED);
    }
    for (int at = 1; at < Math.min(digits.length, TRUSTED); at++) {
      char[] changed = digits.clone();
      for (changed[at] = '0'; changed[at] <= '9'; changed[at]++) {
        repairs.putIfAbsent(
            new BigDecimal(new BigInteger(new String(changed)), written.scale()), Kind.CHANGED);
      }
    }
    repairs.remove(written);
    return repairs;
  }

  /** The value that the repaired decimal digits stand for. */
  BigDecimal value() {
    return new BigDecimal(
        new BigInteger(repaired.text(), repaired.radix()),
        repaired.length() - 1 - repaired.exponent());
  }
}
