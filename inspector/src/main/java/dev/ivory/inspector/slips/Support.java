package dev.ivory.inspector.slips;

import dev.ivory.engine.CatalogueEntry;
import dev.ivory.inspector.known.Known;
import dev.ivory.inspector.known.UsualUnit;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Numerals;
import dev.ivory.inspector.reading.Words;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What the words and the numbers around a literal say for a known value. */
final class Support {
  /** One unit of a conversion, of the two that would name it. */
  private static final double ONE_UNIT = Odds.NAMED / 2;

  /** Siblings stand within this many literals. */
  private static final int NEARBY = 8;

  private Support() {}

  static double ofWords(Known known, Words words) {
    for (String phrase : known.origin().phrases()) {
      // A word such as "log" or "earth radius" fits many values, so the rare ones gain less.
      if (words.say(phrase)) {
        return Odds.NAMED - Math.max(0, known.rarity() - 1.5) / 2;
      }
    }
    CatalogueEntry entry = known.origin().entry();
    for (String unit : entry == null ? List.<String>of() : entry.units()) {
      if (unit.contains(" ") && bare(words.comment()).contains(bare(unit))) {
        return Odds.NAMED;
      }
    }
    Set<UsualUnit> named = new HashSet<>();
    for (List<String> name :
        known.origin().units().isEmpty() ? List.<List<String>>of() : words.names()) {
      for (UsualUnit.Mention mention : UsualUnit.in(name)) {
        if (name.get(mention.start()).length() > 1 || name.contains("to") || name.contains("per")) {
          named.add(mention.unit());
        }
      }
    }
    named.retainAll(known.origin().units());
    return ONE_UNIT * named.size();
  }

  /** Tells entries of one value apart, as the word GRS80 does the radii of two ellipsoids. */
  static double ofFamily(Known known, Words words) {
    CatalogueEntry entry = known.origin().entry();
    int end = entry == null ? -1 : entry.name().indexOf('_');
    return entry != null
            && end > 0
            && words.say(String.join(" ", Words.split(entry.name().substring(0, end))))
        ? 1
        : 0;
  }

  private static String bare(String units) {
    return units.replaceAll("[\\s()^*·]", "");
  }

  /**
   * What the nearby literals tell that are right for other entries of the value's list. They tell
   * nothing if the value itself is among them, or if the literal is one of those entries.
   */
  static double ofSiblings(Known known, Numeral numeral, Numerals numerals) {
    List<Numeral> all = numerals.all();
    int place =
        known.origin().siblings().isEmpty()
            ? -1
            : Collections.binarySearch(all, numeral, Comparator.comparingInt(Numeral::start));
    Set<BigDecimal> seen = new HashSet<>(List.of(known.value()));
    double digits = 0;
    for (int k = Math.max(0, place - NEARBY);
        place >= 0 && k < Math.min(all.size(), place + NEARBY);
        k++) {
      Numeral other = all.get(k);
      double information = other.digits().information();
      if (information >= 2.4 && other.isRightFor(known.value())) {
        return 0;
      }
      boolean counts =
          information >= 2.4
              && other.digits().length()
                  >= numeral.digits().length() - (numeral.isFloating() ? 0 : 2);
      for (BigDecimal sibling : counts ? known.origin().siblings() : List.<BigDecimal>of()) {
        if (other.isRightFor(sibling) && seen.add(sibling)) {
          digits += information - Math.log10(known.origin().siblings().size());
        }
      }
    }
    boolean isSibling =
        digits > 0 && known.origin().siblings().stream().anyMatch(numeral::isRightFor);
    // With its list at hand, the value is no longer one among many.
    return digits == 0 || isSibling ? 0 : digits + Math.min(1, known.rarity());
  }
}
