package dev.ivory.inspector.slips;

import dev.ivory.inspector.Slip;
import dev.ivory.inspector.known.Known;
import dev.ivory.inspector.known.KnownValues;
import dev.ivory.inspector.reading.Digits;
import dev.ivory.inspector.reading.Numeral;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds a literal that is one typing error from a known value, or from the formula beside it. */
final class MistypedValue {
  /** With fewer digits, not even words can tell a slip from a choice. */
  private static final double LEAST_INFORMATION = 2.3;

  private final Inspection inspection;

  private record Match(Known known, Typo typo, double odds, boolean isNamed) {}

  MistypedValue(Inspection inspection) {
    this.inspection = inspection;
  }

  void inspect(Numeral numeral) {
    if (numeral.radix() != 10 && (numeral.isFloating() || numeral.radix() != 16)) {
      inspectHexadecimalFraction(numeral);
      return;
    }
    Digits digits = numeral.digits();
    if (digits.information() < LEAST_INFORMATION) {
      return;
    }
    Match best = null;
    int whole = Typo.wholeDigits(numeral);
    double most =
        digits.information()
            + Odds.ofMagnitude(digits, numeral.isFloating())
            + Odds.NAMED
            - Odds.NEEDED;
    for (List<KnownValues.Spelt> candidates : candidates(digits, whole)) {
      for (int k = 0;
          k < candidates.size() && candidates.get(k).known().rarity() <= most + 1;
          k++) {
        best = better(best, match(numeral, digits, candidates.get(k), whole));
      }
    }
    if (best == null && numeral.isFloating() && digits.information() >= 5) {
      for (Known stated : StatedFormulas.of(numeral, inspection.numerals)) {
        Typo typo =
            numeral.isRightFor(stated.value())
                ? null
                : Typo.between(digits, stated.digits(), whole, false);
        best =
            typo == null
                ? best
                : better(
                    best,
                    new Match(
                        stated,
                        typo,
                        Odds.NO_OTHER_ESTIMATE + 1 + typo.tail() - typo.kind().cost,
                        true));
      }
    }
    // Every mask means something, so for one of those the name decides.
    if (best != null
        && ((best.isNamed && numeral.radix() == 16) || !OwnMeaning.exists(numeral, best.odds))) {
      inspection.propose(
          best.isNamed ? Slip.Rule.WORDS : Slip.Rule.KNOWN_VALUE,
          numeral,
          meant(numeral, best),
          best.known.formula(),
          best.typo.kind().text,
          best.odds);
    }
  }

  /** The first digit is right, unless it is swapped with the second. */
  private static List<List<KnownValues.Spelt>> candidates(Digits digits, int whole) {
    KnownValues known = KnownValues.all();
    char first = digits.text().charAt(0);
    List<List<KnownValues.Spelt>> candidates = new ArrayList<>();
    for (int shift = whole == 0 ? 0 : -1; shift <= (whole == 0 ? 0 : 1); shift++) {
      candidates.add(known.starting(first, digits.exponent() + shift, digits.radix()));
    }
    if (digits.length() > 6 && digits.text().charAt(1) != first) {
      candidates.add(known.starting(digits.text().charAt(1), digits.exponent(), digits.radix()));
    }
    return candidates;
  }

  private static @Nullable Match better(@Nullable Match best, @Nullable Match next) {
    return next != null && next.odds >= Odds.NEEDED && (best == null || next.odds > best.odds)
        ? next
        : best;
  }

  private @Nullable Match match(
      Numeral numeral, Digits digits, KnownValues.Spelt candidate, int whole) {
    Known known = candidate.known();
    boolean isExact = !numeral.isFloating() && known.value().scale() == 0;
    Typo typo = Typo.between(digits, candidate.digits(), whole, isExact);
    if (typo == null
        || !isTelling(typo, digits)
        || numeral.isRightFor(known.value())
        || isScaled(digits, candidate.digits(), known)) {
      return null;
    }
    double chance =
        Math.min(
                digits.information(0, isExact ? digits.length() : Typo.TRUSTED),
                typo.repaired().information())
            + Odds.ofMagnitude(digits, numeral.isFloating())
            - known.rarity()
            - typo.cost()
            - inspection.crowd(numeral);
    double siblings = Support.ofSiblings(known, numeral, inspection.numerals);
    if (chance + siblings + Odds.NAMED < Odds.NEEDED) {
      return null;
    }
    double words =
        Math.max(Support.ofWords(known, inspection.words(numeral)), besideItself(numeral, known));
    // Words speak as much for another estimate as for a slip, unless no estimate lies so far off.
    boolean isFar = Math.abs(numeral.size() / known.size() - 1) > known.origin().spread();
    double near =
        Odds.NO_OTHER_ESTIMATE
            + typo.tail()
            - typo.kind().cost
            + (isFar ? 1 + Math.max(words, Math.min(siblings, Odds.NAMED)) : 0);
    boolean isMask = digits.radix() == 16 && !digits.isIrregular();
    boolean isWrapped = digits.radix() == 16 && numeral.restyled(known.value()) == null;
    if ((isMask && words == 0) || isWrapped) {
      return null;
    }
    // Nobody estimates the constant of an algorithm.
    double odds =
        known.origin().kind() == Known.Kind.BITS && digits.length() > 7
            ? chance + siblings + words
            : Math.min(chance + siblings + words, near);
    return new Match(known, typo, odds, words > 0 && (isMask || chance + siblings < Odds.NEEDED));
  }

  /**
   * A first digit that differs makes another number, and a last one another rounding or a
   * neighbour. In a short decimal, a digit more or less leaves too few to go by.
   */
  private static boolean isTelling(Typo typo, Digits digits) {
    boolean changesLength = typo.repaired().length() != digits.length();
    boolean hasTail =
        typo.tail() >= Digits.REPEATED || typo.repaired().exponent() != digits.exponent();
    return (typo.at() > 0 || typo.kind() == Typo.Kind.SWAPPED)
        && hasTail
        && (!changesLength || digits.length() >= 4);
  }

  /** A value in other units, or in fixed point, has a last digit more or less on purpose. */
  private static boolean isScaled(Digits written, Digits meant, Known known) {
    String shorter = written.length() < meant.length() ? written.text() : meant.text();
    String longer = written.length() < meant.length() ? meant.text() : written.text();
    boolean isPattern =
        written.radix() == 16
            || (known.origin().kind() == Known.Kind.BITS
                && Digits.of(known.value().longValue(), 16).isIrregular());
    return longer.startsWith(shorter) && (!isPattern || longer.endsWith("0"));
  }

  /** The same value in the same product, as in 1024 * 1024, names it as well as words do. */
  private double besideItself(Numeral numeral, Known known) {
    Factors product = Factors.around(numeral.path(), inspection.numerals);
    return product.literals().stream()
            .anyMatch(other -> other.magnitude().compareTo(known.value()) == 0)
        ? Odds.NAMED
        : 0;
  }

  /** To the length written, unless the value ends with the digit that was missing. */
  private static BigDecimal meant(Numeral numeral, Match match) {
    BigDecimal value = match.known.value();
    int length =
        numeral.digits().length() + match.typo.repaired().exponent() - numeral.digits().exponent();
    if ((value.scale() == 0 && !numeral.isFloating())
        || value.precision() <= Math.min(length + 1, Typo.TRUSTED - 1)) {
      return value;
    }
    return match.typo.repaired().length() == length && length < Typo.TRUSTED
        ? match.typo.value()
        : match.known.to(length);
  }

  private void inspectHexadecimalFraction(Numeral numeral) {
    String text = numeral.text().replace("_", "");
    int end = numeral.isFloating() ? text.toLowerCase(Locale.ROOT).indexOf('p') : -1;
    int first = text.indexOf('.') + 1;
    for (int at = first; first > 0 && end - first >= 6 && at + 1 < end; at++) {
      double swapped =
          Double.parseDouble(
              text.substring(0, at)
                  + text.charAt(at + 1)
                  + text.charAt(at)
                  + text.substring(at + 2));
      double slack = Math.max(Math.scalb(swapped, 4 * (first - end)), 4 * Math.ulp(swapped));
      for (Known known : KnownValues.all().between(swapped - slack, swapped + slack)) {
        if (Math.abs(numeral.size() - swapped) > 16 * slack && !OwnMeaning.isKnown(numeral)) {
          double odds =
              Math.log10(swapped / slack)
                  - known.rarity()
                  - Math.log10(end - first)
                  - inspection.crowd(numeral);
          inspection.propose(
              Slip.Rule.KNOWN_VALUE,
              numeral,
              new BigDecimal(swapped),
              known.formula(),
              Typo.Kind.SWAPPED.text,
              odds);
        }
      }
    }
  }
}
