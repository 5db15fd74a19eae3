package dev.ivory.inspector.rules.words;

import dev.ivory.engine.CatalogueEntry;
import dev.ivory.inspector.Finding;
import dev.ivory.inspector.detection.Detector;
import dev.ivory.inspector.detection.Inspection;
import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.known.KnownValue;
import dev.ivory.inspector.known.KnownValues;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Words;
import java.math.BigDecimal;
import java.util.List;

/** Finds one published value where the words name its neighbour, such as GRS 80's for WGS 84's. */
public final class OtherValueNamed implements Detector {
  /** Neighbours differ by less than this part. */
  private static final double NEAR = 1e-3;

  @Override
  public void literal(Numeral numeral, Inspection inspection) {
    if (numeral.end() - numeral.start() < 7 || numeral.radix() != 10 || numeral.isInLongTable()) {
      return;
    }
    List<KnownValue> held = KnownValues.all().meantBy(numeral);
    if (held.isEmpty()
        || held.get(0).origin().entry() == null
        || numeral.digits().information() < Evidence.DISTINCTIVE + 1) {
      return;
    }
    Words words = inspection.words(numeral);
    if (held.stream().anyMatch(known -> isCalled(known, words, false))) {
      return;
    }
    for (KnownValue named :
        KnownValues.all().between(numeral.size() * (1 - NEAR), numeral.size() * (1 + NEAR))) {
      if (isCalled(named, words, true) && role(named).equals(role(held.get(0)))) {
        BigDecimal meant =
            named.value().precision() < Evidence.TRUSTED_DIGITS
                ? named.value()
                : named.to(numeral.digits().length());
        inspection.add(
            Finding.of(
                Finding.Rule.WORDS,
                numeral,
                meant,
                named.formula(),
                "the words name that, but this is " + held.get(0).formula(),
                numeral.digits().information() + Evidence.NAMED - held.get(0).rarity()));
      }
    }
  }

  /** What a name has after the system that it belongs to, such as the f of WGS84_f. */
  private static String role(KnownValue known) {
    CatalogueEntry entry = known.origin().entry();
    return entry == null ? "" : entry.name().substring(entry.name().indexOf('_') + 1);
  }

  /** Whether the words have its system, as in "wgs 84", and perhaps also its role. */
  private static boolean isCalled(KnownValue known, Words words, boolean withRole) {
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
