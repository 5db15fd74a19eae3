package dev.ivory.inspector.slips;

import dev.ivory.engine.CatalogueEntry;
import dev.ivory.inspector.Slip;
import dev.ivory.inspector.known.Known;
import dev.ivory.inspector.known.KnownValues;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Words;
import java.math.BigDecimal;
import java.util.List;

/** Finds one published value where the words name its neighbour, such as GRS 80's for WGS 84's. */
final class OtherValueNamed {
  /** Neighbours differ by less than this part. */
  private static final double NEAR = 1e-3;

  private OtherValueNamed() {}

  static void inspect(Numeral numeral, Inspection inspection) {
    if (numeral.end() - numeral.start() < 7 || numeral.radix() != 10) {
      return;
    }
    List<Known> held = KnownValues.all().meantBy(numeral);
    if (held.isEmpty()
        || held.get(0).origin().entry() == null
        || numeral.digits().information() < 6) {
      return;
    }
    Words words = inspection.words(numeral);
    if (held.stream().anyMatch(known -> isCalled(known, words, false))) {
      return;
    }
    for (Known named :
        KnownValues.all().between(numeral.size() * (1 - NEAR), numeral.size() * (1 + NEAR))) {
      if (isCalled(named, words, true) && role(named).equals(role(held.get(0)))) {
        BigDecimal meant =
            named.value().precision() < Typo.TRUSTED
                ? named.value()
                : named.to(numeral.digits().length());
        inspection.propose(
            Slip.Rule.WORDS,
            numeral,
            meant,
            named.formula(),
            "the words name that, but this is " + held.get(0).formula(),
            numeral.digits().information() + Odds.NAMED - held.get(0).rarity());
      }
    }
  }

  /** What a name has after the system that it belongs to, such as the f of WGS84_f. */
  private static String role(Known known) {
    CatalogueEntry entry = known.origin().entry();
    return entry == null ? "" : entry.name().substring(entry.name().indexOf('_') + 1);
  }

  /** Whether the words have its system, as in "wgs 84", and perhaps also its role. */
  private static boolean isCalled(Known known, Words words, boolean withRole) {
    CatalogueEntry entry = known.origin().entry();
    List<String> system = entry == null ? List.of() : Words.split(entry.name().split("_", -1)[0]);
    for (String phrase : system.size() < 2 ? List.<String>of() : known.origin().phrases()) {
      if (phrase.startsWith(system.get(0) + " ") && words.say(withRole ? phrase : system.get(0))) {
        return true;
      }
    }
    return false;
  }
}
