package dev.ivory.inspector.evidence;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One typing error between the digits written and those meant.
 *
 * @param at the place of the first wrong digit
 * @param repaired the digits written, with the error undone
 * @param tail what the digits from the error on tell
 */
public record Typo(Kind kind, int at, Digits repaired, double tail) {
  /** The commonest first. */
  public enum Kind {
    SWAPPED("two digits are swapped"),
    DOUBLED("the wrong digit is doubled"),
    DROPPED("a digit is missing"),
    REPEATED("a digit is typed twice"),
    /** Two digits with one between them. */
    SWAPPED_ACROSS("two digits are swapped"),
    ADDED("there is a digit too many"),
    CHANGED("one digit is wrong");

    public final String text;

    Kind(String text) {
      this.text = text;
    }

    public double cost() {
      return Evidence.cost(this);
    }
  }

  public boolean changesLength(Digits written) {
    return repaired.length() != written.length();
  }

  /** The logarithm of how many errors are as simple. */
  public double cost() {
    return kind.cost() + Math.log10(repaired.length());
  }

  /**
   * The likeliest error, or null.
   *
   * @param wholeDigits how many of the digits written stand before the point, where one more or
   *     less changes the magnitude
   * @param isExact whether the digits written must be all that are meant, and no rounding
   */
  public static @Nullable Typo between(
      Digits written, Digits meant, int wholeDigits, boolean isExact) {
    String w = written.text();
    String m = meant.text();
    int limit = isExact ? w.length() + 1 : Math.min(w.length(), Evidence.TRUSTED_DIGITS - 1);
    int at = 0;
    while (at < limit
        && digit(w, at) == digit(m, at)
        && (!isExact || (at < w.length() && at < m.length()))) {
      at++;
    }
    // Most candidates fail here, before any text is made.
    if (at == limit || !resumes(w, m, at + 3, Math.min(limit, w.length()))) {
      return null;
    }
    // A carry, as from 0898 to 0904, makes a computation's last error look like an earlier one.
    if (!isExact && w.length() >= Evidence.TRUSTED_DIGITS && Math.abs(difference(w, m)) <= 1) {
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
        int from =
            kind == Kind.SWAPPED || kind == Kind.SWAPPED_ACROSS || kind == Kind.DROPPED
                ? at
                : at + 1;
        return new Typo(
            kind,
            at,
            new Digits(text, meant.exponent(), meant.radix()),
            written.information(from, isExact ? w.length() : Evidence.TRUSTED_DIGITS));
      }
    }
    return null;
  }

  /** The same for two literals, or for a literal and the value that a law gives. */
  public static @Nullable Typo between(WrittenNumber written, BigDecimal meant) {
    if (meant.signum() <= 0 || written.size() == 0) {
      return null;
    }
    if (written.isFloating()) {
      return between(written.digits(), Digits.of(meant), written.wholeDigits(), false);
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

  private static char digit(String digits, int at) {
    return at < digits.length() ? digits.charAt(at) : '0';
  }

  /**
   * Whether the two digits from a place are right again, perhaps one place off, as far as they come
   * before the last.
   */
  private static boolean resumes(String w, String m, int at, int end) {
    int count = Math.min(2, end - 1 - at);
    for (int place = at - 1; place <= at + 1 && count > 0; place++) {
      if (w.charAt(at) == digit(m, place)
          && (count == 1 || w.charAt(at + 1) == digit(m, place + 1))) {
        return true;
      }
    }
    // A rounding may have carried into them.
    return count <= 0 || w.charAt(at + count) == '0';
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
      case SWAPPED_ACROSS ->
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
    int length = Math.min(text.length(), Evidence.TRUSTED_DIGITS - 1);
    long difference = difference(text, meant);
    return length > 0 && (difference == 0 || (difference == 1 && digit(meant, length) >= '5'));
  }

  /** In units of the last digit that can be trusted. It stops counting at ten. */
  private static long difference(String text, String meant) {
    int length = Math.min(text.length(), Evidence.TRUSTED_DIGITS - 1);
    long difference = 0;
    for (int k = 0; k < length && Math.abs(difference) < 10; k++) {
      difference = 10 * difference + text.charAt(k) - digit(meant, k);
    }
    return difference;
  }

  /** The numbers that decimal digits give if one error is undone, with the same magnitude. */
  public static Map<BigDecimal, Kind> repairs(BigDecimal written) {
    Map<BigDecimal, Kind> repairs = new LinkedHashMap<>();
    char[] digits = ("0" + written.unscaledValue()).toCharArray();
    for (int at = 0; at + 1 < Math.min(digits.length, Evidence.TRUSTED_DIGITS); at++) {
      char[] swapped = digits.clone();
      swapped[at] = digits[at + 1];
      swapped[at + 1] = digits[at];
      repairs.put(
          new BigDecimal(new BigInteger(new String(swapped)), written.scale()), Kind.SWAPPED);
    }
    for (int at = 1; at < Math.min(digits.length, Evidence.TRUSTED_DIGITS); at++) {
      char[] changed = digits.clone();
      for (changed[at] = '0'; changed[at] <= '9'; changed[at]++) {
        repairs.putIfAbsent(
            new BigDecimal(new BigInteger(new String(changed)), written.scale()), Kind.CHANGED);
      }
    }
    repairs.remove(written);
    return repairs;
  }

  /** Those that swap two neighbours. */
  public static Stream<BigDecimal> swaps(BigDecimal written) {
    return repairs(written).entrySet().stream()
        .filter(repair -> repair.getValue() == Kind.SWAPPED)
        .map(Map.Entry::getKey);
  }

  /** The value that the repaired decimal digits stand for. */
  public BigDecimal value() {
    return new BigDecimal(
        new BigInteger(repaired.text(), repaired.radix()),
        repaired.length() - 1 - repaired.exponent());
  }
}
