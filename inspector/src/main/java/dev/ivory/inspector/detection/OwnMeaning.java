package dev.ivory.inspector.detection;

import dev.ivory.inspector.evidence.Digits;
import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.formulas.Identifier;
import dev.ivory.inspector.known.KnownValue;
import dev.ivory.inspector.known.KnownValues;
import dev.ivory.inspector.reading.Numeral;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whether a literal is something in its own right, and so no slip for anything else. */
public final class OwnMeaning {

  private OwnMeaning() {}

  /**
   * Values in common use that are in no standard: a weight of grey, radii for the haversine
   * formula, and the hectopascal in mmHg and inHg of 133.32239 Pa.
   */
  private static final List<BigDecimal> CUSTOMARY =
      Stream.of(
              "0.2989",
              "6372.8",
              "6372.795477598",
              "6372797.560856",
              "0.750061561303",
              "0.0295299830714")
          .map(BigDecimal::new)
          .toList();

  /**
   * Of the fractions with such a denominator, one lies by chance within six digits of about one
   * number in three hundred.
   */
  private static final int LARGEST_DENOMINATOR = 64;

  private static boolean isCustomary(Numeral numeral) {
    return CUSTOMARY.stream()
        .anyMatch(
            value ->
                numeral.isRightFor(
                    value.scaleByPowerOfTen(
                        numeral.digits().exponent() - Digits.of(value).exponent())));
  }

  /** A tool that printed it may have lost a few last digits. */
  private static boolean isSmallFraction(Numeral numeral) {
    double slack = Math.max(numeral.tolerance(), numeral.size() * 1e-13);
    return numeral.tolerance() < 2e-6
        && IntStream.rangeClosed(2, LARGEST_DENOMINATOR)
            .anyMatch(
                bottom ->
                    Math.abs(Math.IEEEremainder(numeral.size() * bottom, 1)) < slack * bottom
                        && numeral.size() * bottom > 0.5);
  }

  public static boolean isKnown(Numeral numeral) {
    List<KnownValue> known = KnownValues.all().meantBy(numeral);
    return !known.isEmpty()
        && known.get(0).rarity() + Evidence.FOR_AN_EXCUSE <= numeral.digits().information();
  }

  /**
   * This may search, so it is for a literal that is about to be reported. A formula must explain
   * the digits nearly as well as the evidence says that a slip does.
   */
  public static boolean exists(Numeral numeral, double evidence) {
    return isKnown(numeral)
        || isCustomary(numeral)
        || (numeral.isFloating()
            && (isSmallFraction(numeral)
                || numeral.endsInZeroBits()
                || Identifier.hasSimpleFormula(
                    numeral,
                    Math.max(Evidence.FOR_A_FORMULA, evidence - 2 * Evidence.FOR_AN_EXCUSE))));
  }
}
