package dev.ivory.inspector.slips;

import dev.ivory.inspector.formulas.Identifier;
import dev.ivory.inspector.known.Known;
import dev.ivory.inspector.known.KnownValues;
import dev.ivory.inspector.reading.Numeral;
import java.util.List;

/** Whether a literal is something in its own right, and so no slip for anything else. */
final class OwnMeaning {
  /** An explanation needs this many digits to spare; one in thirty numbers has such by chance. */
  private static final double MARGIN = 1.5;

  private OwnMeaning() {}

  static boolean isKnown(Numeral numeral) {
    List<Known> known = KnownValues.all().meantBy(numeral);
    return !known.isEmpty() && known.get(0).rarity() + MARGIN <= numeral.digits().information();
  }

  /**
   * This may search, so it is for a literal that is about to be reported. A formula must explain
   * the digits nearly as well as the odds say that a slip does.
   */
  static boolean exists(Numeral numeral, double odds) {
    return isKnown(numeral)
        || (numeral.isFloating()
            && (numeral.endsInZeroBits()
                || Identifier.hasSimpleFormula(
                    numeral.magnitude(),
                    numeral.isFloat(),
                    Math.max(Identifier.MARGIN, odds - 2 * MARGIN))));
  }
}
