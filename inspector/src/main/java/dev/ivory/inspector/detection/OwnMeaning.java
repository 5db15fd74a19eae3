package dev.ivory.inspector.detection;

import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.formulas.Identifier;
import dev.ivory.inspector.known.KnownValue;
import dev.ivory.inspector.known.KnownValues;
import dev.ivory.inspector.reading.Numeral;
import java.util.List;

/** Whether a literal is something in its own right, and so no slip for anything else. */
public final class OwnMeaning {

  private OwnMeaning() {}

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
        || (numeral.isFloating()
            && (numeral.endsInZeroBits()
                || Identifier.hasSimpleFormula(
                    numeral,
                    Math.max(Evidence.FOR_A_FORMULA, evidence - 2 * Evidence.FOR_AN_EXCUSE))));
  }
}
