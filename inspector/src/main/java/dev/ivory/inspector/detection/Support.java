package dev.ivory.inspector.detection;

import dev.ivory.engine.CatalogueEntry;
import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.known.KnownValue;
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
import java.util.stream.Stream;

/** What the words and the numbers around a literal say for a known value. */
public final class Support {

  /** Siblings stand within this many literals. */
  private static final int NEARBY = 8;

  private static final int ROW = 3;

  private Support() {}

  /** What the words around a literal say for a value, and for its family. */
  public static double of(KnownValue known, Words words) {
    return ofWords(known, words) + ofFamily(known, words);
  }

  /**
   * Whether the name of a literal's own variable is a phrase for a value, with no word more than a
   * number, such as the 64 of FNV_PRIME_64.
   */
  public static boolean isOwnName(KnownValue known, Words words) {
    List<String> own =
        words.own().stream()
            .filter(
                word ->
                    !word.matches("\\d+|of|the|k|mean") && UsualUnit.in(List.of(word)).isEmpty())
            .sorted()
            .toList();
    return known.origin().phrases().stream()
        .anyMatch(
            phrase ->
                own.equals(
                    Stream.of(phrase.split(" ", -1))
                        .filter(word -> !word.matches("\\d+"))
                        .sorted()
                        .toList()));
  }

  public static double ofWords(KnownValue known, Words words) {
    for (String phrase : known.origin().phrases()) {
      // A word such as "log" or "earth radius" fits many values, so the rare ones gain less.
      if (words.say(phrase)) {
        return Evidence.NAMED - Math.max(0, known.rarity() - Evidence.COMMON) / 2;
      }
    }
    CatalogueEntry entry = known.origin().entry();
    for (String unit : entry == null ? List.<String>of() : entry.units()) {
      if (unit.contains(" ") && bare(words.comment()).contains(bare(unit))) {
        return Evidence.NAMED;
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
    return Evidence.ONE_UNIT * named.size();
  }

  /** Tells entries of one value apart, as the word GRS80 does the radii of two ellipsoids. */
  private static double ofFamily(KnownValue known, Words words) {
    CatalogueEntry entry = known.origin().entry();
    int end = entry == null ? -1 : entry.name().indexOf('_');
    return entry != null
            && end > 0
            && words.say(String.join(" ", Words.split(entry.name().substring(0, end))))
        ? Evidence.FAMILY_NAMED
        : 0;
  }

  private static String bare(String units) {
    return units.replaceAll("[\\s()^*·]", "");
  }

  /**
   * What the nearby literals tell that are right for other entries of the value's list. They tell
   * nothing if the value itself is among them, or if the literal is one of those entries.
   */
  public static double ofSiblings(KnownValue known, Numeral numeral, Numerals numerals) {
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
      if (information > Evidence.LEAST_FOR_A_SLIP && other.isRightFor(known.value())) {
        return 0;
      }
      boolean counts =
          information > Evidence.LEAST_FOR_A_SLIP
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
    // Matrices of colour share a row, such as the luma weights, so one row does not tell which it
    // is.
    boolean isOneRow = known.origin().siblings().size() == ROW * ROW && seen.size() - 1 <= ROW;
    // With its list at hand, the value is no longer one among many.
    return digits == 0 || isSibling || isOneRow
        ? 0
        : digits + Math.min(Evidence.CATALOGUE_ENTRY, known.rarity());
  }
}
