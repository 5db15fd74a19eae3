package dev.ivory.inspector.slips;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.ivory.inspector.Slip;
import dev.ivory.inspector.reading.Digits;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Numerals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds two long literals in one file that differ by one typing error. */
final class Twins {
  /**
   * Integers are more often identifiers, labels, dates or masks, which differ in small ways on
   * purpose.
   */
  private static final double LEAST_OF_A_FRACTION = 6.5;

  private static final double LEAST_OF_AN_INTEGER = 7.5;

  /** Adding a round number changes one digit, so only one far inside a very long number counts. */
  private static final int FIRST_CHANGED = 5;

  private static final double CHANGED_ON_PURPOSE = 2;

  /** Two numbers of one file are near each other more often than a number is near a famous one. */
  private static final double RELATED = 0.7;

  /** Among more, chance alone gives pairs, and the table's own rules do better. */
  private static final int LARGEST_TABLE = 1000;

  private final Inspection inspection;
  private final Map<Digits, List<Numeral>> copies = new LinkedHashMap<>();

  Twins(Inspection inspection) {
    this.inspection = inspection;
  }

  void inspect() {
    for (Numeral numeral : inspection.numerals.all()) {
      boolean isEligible =
          numeral.isFloating()
              ? numeral.radix() == 10
                  && (numeral.table() == null || numeral.table().total() <= LARGEST_TABLE)
              : numeral.table() == null
                  && numeral.radix() >= 10
                  && !Numerals.user(numeral.path()).getLeaf().getKind().name().contains("CASE");
      if (isEligible && numeral.end() - numeral.start() >= 7) {
        Digits digits = numeral.digits();
        if (digits.information()
                >= (numeral.isFloating() ? LEAST_OF_A_FRACTION : LEAST_OF_AN_INTEGER)
            && digits.isIrregular()) {
          copies.computeIfAbsent(digits, same -> new ArrayList<>()).add(numeral);
        }
      }
    }
    // Two numbers one error apart are the same once each has lost at most one digit.
    Map<String, Digits> byRemainder = new HashMap<>();
    for (Digits digits : copies.size() < 2 ? Set.<Digits>of() : copies.keySet()) {
      String text = digits.text();
      for (int gap = 1; gap <= Math.min(text.length(), Typo.TRUSTED); gap++) {
        int at = gap == Typo.TRUSTED ? text.length() : gap;
        Digits other =
            byRemainder.put(
                at == text.length() ? text : text.substring(0, at) + text.substring(at + 1),
                digits);
        if (other != null && !other.equals(digits)) {
          compare(other, digits);
        }
      }
    }
  }

  private void compare(Digits first, Digits second) {
    List<Numeral> firsts = requireNonNull(copies.get(first));
    List<Numeral> seconds = requireNonNull(copies.get(second));
    Numeral a = firsts.get(0);
    Numeral b = seconds.get(0);
    Typo typo =
        a.radix() == b.radix() && first.exponent() == second.exponent()
            ? Typo.between(second, first, 0, true)
            : null;
    if (typo == null
        || b.isRightFor(a.magnitude())
        || a.isRightFor(b.magnitude())
        || inspection.has(a)
        || inspection.has(b)) {
      return;
    }
    boolean isChange = typo.kind() == Typo.Kind.CHANGED || typo.kind() == Typo.Kind.DOUBLED;
    if (isChange && (typo.at() < FIRST_CHANGED || !a.isFloating())) {
      return;
    }
    // Two bounds that mirror each other, and a value written again and again, are meant to be
    // equal.
    double meantEqual =
        (a.isNegative() != b.isNegative() ? 1 : 0)
            + Math.log10(Math.max(firsts.size(), seconds.size()));
    double odds =
        Odds.NO_OTHER_ESTIMATE
            - RELATED
            + Math.min(typo.tail(), second.information(typo.at(), a.isFloat() ? 8 : Typo.TRUSTED))
            - typo.kind().cost
            - (isChange ? CHANGED_ON_PURPOSE : 0)
            + meantEqual
            - inspection.crowd(b);
    if (odds < Odds.NEEDED) {
      return;
    }
    boolean firstMeans = OwnMeaning.exists(a, odds);
    boolean secondMeans = OwnMeaning.exists(b, odds);
    if (firstMeans && secondMeans) {
      return;
    }
    if (firstMeans || secondMeans || firsts.size() != seconds.size()) {
      boolean firstIsRight = firstMeans || (!secondMeans && firsts.size() > seconds.size());
      Numeral right = firstIsRight ? a : b;
      for (Numeral wrong : firstIsRight ? seconds : firsts) {
        Typo made = Typo.between(wrong.digits(), right.digits(), 0, true);
        inspection.propose(
            Slip.Rule.TWIN,
            wrong,
            right.magnitude(),
            "as on line " + line(right),
            requireNonNullElse(made, typo).kind().text,
            odds);
      }
    } else {
      inspection.doubt(
          Slip.Rule.TWIN,
          b,
          "it differs from "
              + a.text()
              + " on line "
              + line(a)
              + " only in that "
              + typo.kind().text
              + ", so one of the two is wrong",
          odds);
    }
  }

  private long line(Numeral numeral) {
    return inspection.numerals.file().line(numeral.start());
  }
}
