package dev.ivory.inspector.rules.twin;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.ivory.inspector.Finding;
import dev.ivory.inspector.detection.Detector;
import dev.ivory.inspector.detection.Inspection;
import dev.ivory.inspector.detection.OwnMeaning;
import dev.ivory.inspector.evidence.Digits;
import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.evidence.Typo;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Numerals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds two long literals in one file that differ by one typing error. */
public final class Twins implements Detector {
  /**
   * Integers are more often identifiers, labels, dates or masks, which differ in small ways on
   * purpose.
   */
  private static final double LEAST_OF_A_FRACTION = 6.5;

  private static final double LEAST_OF_AN_INTEGER = 7.5;

  /** Adding a round number changes one digit, so only one far inside a very long number counts. */
  private static final int FIRST_CHANGED = 5;

  /** Among more, chance alone gives pairs, and the table's own rules do better. */
  private static final int LARGEST_TABLE = 1000;

  @Override
  public void file(Inspection inspection) {
    Map<Digits, List<Numeral>> copies = new LinkedHashMap<>();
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
      for (int gap = 1; gap <= Math.min(text.length(), Evidence.TRUSTED_DIGITS); gap++) {
        int at = gap == Evidence.TRUSTED_DIGITS ? text.length() : gap;
        Digits other =
            byRemainder.put(
                at == text.length() ? text : text.substring(0, at) + text.substring(at + 1),
                digits);
        if (other != null && !other.equals(digits)) {
          compare(
              requireNonNull(copies.get(other)), requireNonNull(copies.get(digits)), inspection);
        }
      }
    }
  }

  private static void compare(List<Numeral> firsts, List<Numeral> seconds, Inspection inspection) {
    Numeral a = firsts.get(0);
    Numeral b = seconds.get(0);
    Digits first = a.digits();
    Digits second = b.digits();
    Typo typo =
        a.radix() == b.radix() && first.exponent() == second.exponent()
            ? Typo.between(second, first, 0, true)
            : null;
    if (typo == null || b.isRightFor(a.magnitude()) || a.isRightFor(b.magnitude())) {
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
    double evidence =
        Evidence.NO_OTHER_ESTIMATE
            - Evidence.SAME_FILE
            + Math.min(
                typo.tail(),
                second.information(typo.at(), a.isFloat() ? 8 : Evidence.TRUSTED_DIGITS))
            - typo.kind().cost()
            - (isChange ? Evidence.CHANGED_ON_PURPOSE : 0)
            + meantEqual
            - inspection.trials(b);
    if (evidence < Evidence.FOR_A_FINDING) {
      return;
    }
    boolean firstMeans = OwnMeaning.exists(a, evidence);
    boolean secondMeans = OwnMeaning.exists(b, evidence);
    if (firstMeans && secondMeans) {
      return;
    }
    if (firstMeans || secondMeans || firsts.size() != seconds.size()) {
      boolean firstIsRight = firstMeans || (!secondMeans && firsts.size() > seconds.size());
      Numeral right = firstIsRight ? a : b;
      for (Numeral wrong : firstIsRight ? seconds : firsts) {
        Typo made = Typo.between(wrong.digits(), right.digits(), 0, true);
        inspection.addUnlessFound(
            Finding.of(
                Finding.Rule.TWIN,
                wrong,
                right.magnitude(),
                "as on line " + inspection.numerals.file().line(right.start()),
                requireNonNullElse(made, typo).kind().text,
                evidence),
            List.of(a, b));
      }
    } else {
      String reason =
          "it differs from "
              + a.text()
              + " on line "
              + inspection.numerals.file().line(a.start())
              + " only in that "
              + typo.kind().text
              + ", so one of the two is wrong";
      inspection.addUnlessFound(Finding.of(Finding.Rule.TWIN, b, reason, evidence), List.of(a, b));
    }
  }
}
