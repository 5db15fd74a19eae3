package dev.ivory.inspector.rules.knownvalue;

import dev.ivory.inspector.Finding;
import dev.ivory.inspector.detection.Detector;
import dev.ivory.inspector.detection.Factors;
import dev.ivory.inspector.detection.Inspection;
import dev.ivory.inspector.detection.OwnMeaning;
import dev.ivory.inspector.detection.Support;
import dev.ivory.inspector.evidence.Digits;
import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.evidence.Typo;
import dev.ivory.inspector.known.KnownValue;
import dev.ivory.inspector.known.KnownValues;
import dev.ivory.inspector.reading.Numeral;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a literal that is one typing error from a known value, or from the formula beside it. */
public final class MistypedValue implements Detector {

  /** Between two codes or two cases of a test. */
  private static final int LONGEST_STEP = 8;

  private record NearMiss(KnownValue known, Typo typo, double evidence, boolean isNamed) {}

  @Override
  public void literal(Numeral numeral, Inspection inspection) {
    if (numeral.radix() != 10 && (numeral.isFloating() || numeral.radix() != 16)) {
      return;
    }
    Digits digits = numeral.digits();
    if (digits.information() < Evidence.LEAST_FOR_A_SLIP) {
      return;
    }
    NearMiss best = amongKnown(numeral, digits, inspection);
    if (best == null && numeral.isFloating() && digits.information() >= Evidence.DISTINCTIVE) {
      best = amongStated(numeral, digits, inspection);
    }
    // Every mask means something, so for one of those the name decides.
    if (best != null
        && !isInASeries(numeral, best.known, inspection)
        && ((best.isNamed && numeral.radix() == 16)
            || !OwnMeaning.exists(numeral, best.evidence))) {
      inspection.add(
          Finding.of(
              best.isNamed ? Finding.Rule.WORDS : Finding.Rule.KNOWN_VALUE,
              numeral,
              meant(numeral, best),
              best.known.formula(),
              best.typo.kind().text,
              best.evidence));
    }
  }

  private static @Nullable NearMiss amongKnown(
      Numeral numeral, Digits digits, Inspection inspection) {
    int whole = numeral.wholeDigits();
    boolean isFloating = numeral.isFloating();
    double rarest =
        digits.information()
            + Evidence.ofMagnitude(digits, isFloating)
            + Evidence.NAMED
            + Evidence.FAMILY_NAMED
            - Evidence.FOR_A_FINDING;
    // Most long literals are in tables, whose size only the siblings of a value can make up for.
    double rarestAlone =
        numeral.table() == null
            ? rarest
            : rarest - Evidence.FAMILY_NAMED - inspection.trials(numeral);
    NearMiss best = null;
    for (List<KnownValues.Spelt> candidates : candidates(digits, whole)) {
      for (int k = 0; k < candidates.size() && candidates.get(k).known().rarity() <= rarest; k++) {
        KnownValue known = candidates.get(k).known();
        Typo typo =
            known.rarity() > rarestAlone && known.origin().siblings().isEmpty()
                ? null
                : Typo.between(
                    digits,
                    candidates.get(k).digits(),
                    whole,
                    !isFloating && known.value().scale() == 0);
        best =
            typo == null
                ? best
                : better(best, weighed(numeral, candidates.get(k), typo, inspection));
      }
    }
    return best;
  }

  private static @Nullable NearMiss amongStated(
      Numeral numeral, Digits digits, Inspection inspection) {
    NearMiss best = null;
    for (KnownValue stated : StatedFormulas.of(numeral, inspection.numerals)) {
      Typo typo = Typo.between(digits, stated.digits(), numeral.wholeDigits(), false);
      if (typo != null) {
        double evidence =
            Evidence.NO_OTHER_ESTIMATE
                + Evidence.FAR_FROM_ESTIMATES
                + typo.tail()
                - typo.kind().cost();
        best = better(best, new NearMiss(stated, typo, evidence, true));
      }
    }
    return best;
  }

  /** Codes that count up from a power of two pass its near misses on the way. */
  private static boolean isInASeries(Numeral numeral, KnownValue known, Inspection inspection) {
    return !numeral.isFloating()
        && inspection.numerals.all().stream()
            .anyMatch(
                other ->
                    other.size() != known.size()
                        && other.size() != numeral.size()
                        && Math.abs(other.size() - numeral.size()) <= LONGEST_STEP);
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

  private static @Nullable NearMiss better(@Nullable NearMiss best, @Nullable NearMiss next) {
    return next != null
            && next.evidence >= Evidence.FOR_A_FINDING
            && (best == null || next.evidence > best.evidence)
        ? next
        : best;
  }

  private static @Nullable NearMiss weighed(
      Numeral numeral, KnownValues.Spelt candidate, Typo typo, Inspection inspection) {
    KnownValue known = candidate.known();
    Digits digits = numeral.digits();
    boolean isExact = !numeral.isFloating() && known.value().scale() == 0;
    if (numeral.isRightFor(known.value())) {
      return null;
    }
    boolean isTelling =
        isTelling(typo, digits)
            && !isScaled(digits, candidate.digits(), known)
            && !mayBeShifted(typo, digits, known);
    // Its own name overrules those doubts, unless the digits that it lacks may just have been
    // rounded off.
    if (!isTelling
        && !((isExact ? digits.information() > Evidence.DISTINCTIVE : isTelling(typo, digits))
            && Support.isOwnName(known, inspection.words(numeral)))) {
      return null;
    }
    if (!isTelling && isExact) {
      return new NearMiss(known, typo, Evidence.PLAIN, true);
    }
    double chance =
        Math.min(
                digits.information(0, isExact ? digits.length() : Evidence.TRUSTED_DIGITS),
                typo.repaired().information())
            + Evidence.ofMagnitude(digits, numeral.isFloating())
            - known.rarity()
            - typo.cost()
            - inspection.trials(numeral);
    double siblings = Support.ofSiblings(known, numeral, inspection.numerals);
    if (chance + siblings + Evidence.NAMED < Evidence.FOR_A_FINDING) {
      return null;
    }
    double words =
        Math.max(
            Support.ofWords(known, inspection.words(numeral)),
            besideItself(numeral, known, inspection));
    // Words speak as much for another estimate as for a slip, unless no estimate lies so far off.
    boolean isFar = Math.abs(numeral.size() / known.size() - 1) > known.origin().spread();
    double near =
        Evidence.NO_OTHER_ESTIMATE
            + typo.tail()
            - typo.kind().cost()
            + (isFar
                ? Evidence.FAR_FROM_ESTIMATES + Math.max(words, Math.min(siblings, Evidence.NAMED))
                : 0);
    boolean isMask = digits.radix() == 16 && !digits.isIrregular();
    boolean isWrapped = digits.radix() == 16 && numeral.restyled(known.value()) == null;
    if ((isMask && words == 0) || isWrapped) {
      return null;
    }
    // Nobody estimates the constant of an algorithm.
    double evidence =
        known.origin().kind() == KnownValue.Kind.BITS && digits.length() > 7
            ? chance + siblings + words
            : Math.min(chance + siblings + words, near);
    return new NearMiss(
        known, typo, evidence, words > 0 && (isMask || chance + siblings < Evidence.FOR_A_FINDING));
  }

  /**
   * A first digit that differs makes another number, and a last one another rounding or a
   * neighbour. In a short decimal, a digit more or less leaves too few to go by.
   */
  private static boolean isTelling(Typo typo, Digits digits) {

    boolean hasTail =
        typo.tail() >= Evidence.REPEATED_DIGIT || typo.repaired().exponent() != digits.exponent();
    return (typo.at() > 0 || typo.kind() == Typo.Kind.SWAPPED)
        && hasTail
        && (!typo.changesLength(digits) || digits.length() >= 4);
  }

  /**
   * One changed digit is the value plus or minus a round number, as 293.15 is; but nobody adds one
   * far behind the point of an endless value.
   */
  private static boolean mayBeShifted(Typo typo, Digits digits, KnownValue known) {
    boolean isEndless =
        known.value().precision() >= Evidence.TRUSTED_DIGITS && known.value().scale() > 0;
    return (typo.kind() == Typo.Kind.CHANGED
            && digits.radix() == 10
            && !(isEndless && typo.at() > Evidence.UNROUND))
        || (known.origin().kind() == KnownValue.Kind.MATHEMATICS
            && digits.length() <= Evidence.UNROUND);
  }

  /** A value in other units, or in fixed point, has a last digit more or less on purpose. */
  private static boolean isScaled(Digits written, Digits meant, KnownValue known) {
    String shorter = written.length() < meant.length() ? written.text() : meant.text();
    String longer = written.length() < meant.length() ? meant.text() : written.text();
    boolean isPattern =
        written.radix() == 16
            || (known.origin().kind() == KnownValue.Kind.BITS
                && Digits.of(known.value().longValue(), 16).isIrregular());
    return longer.startsWith(shorter) && (!isPattern || longer.endsWith("0"));
  }

  /** The same value in the same product, as in 1024 * 1024, names it as well as words do. */
  private static double besideItself(Numeral numeral, KnownValue known, Inspection inspection) {
    Factors product = Factors.around(numeral.path(), inspection.numerals);
    return product.literals().stream()
            .anyMatch(other -> other.magnitude().compareTo(known.value()) == 0)
        ? Evidence.NAMED
        : 0;
  }

  /** To the length written, unless the value ends with the digit that was missing. */
  private static BigDecimal meant(Numeral numeral, NearMiss match) {
    BigDecimal value = match.known.value();
    int length =
        numeral.digits().length() + match.typo.repaired().exponent() - numeral.digits().exponent();
    if ((value.scale() == 0 && !numeral.isFloating())
        || value.precision() <= Math.min(length + 1, Evidence.TRUSTED_DIGITS - 1)) {
      return value;
    }
    return match.typo.repaired().length() == length && length < Evidence.TRUSTED_DIGITS
        ? match.typo.value()
        : match.known.to(length);
  }
}
