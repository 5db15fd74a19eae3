package dev.ivory.engine.measures;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.CatalogueEntry;
import dev.ivory.internal.evaluation.Names;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What to write for a name that is no unit. A symbol one letter from another is often another size,
 * so a symbol gets all its plausible meanings, each in words, or none. Only a word is corrected.
 */
public final class SpellingAdvice {
  private static final int SHORTEST_WORD = 5;

  /** Longer names are not worth a comparison with all others. */
  private static final int LONGEST_COMPARED = 60;

  /** More meanings than this help nobody. */
  private static final int MOST_OFFERED = 5;

  /** Usual symbols that no change of case or split leads to. */
  private static final Map<String, List<String>> OTHER_MEANINGS =
      Map.of("NM", List.of("nmi", "N m"));

  private SpellingAdvice() {}

  /** For a name outside quotes: how to write it as a unit, if it is one. */
  public static String onBareName(String name) {
    Spelling spelling = name.length() > LONGEST_COMPARED ? null : Spelling.find(name);
    return spelling == null
        ? ""
        : "for the "
            + (spelling.entry().units().isEmpty()
                    && Shelf.OF_UNITS.contains(spelling.entry().shelf())
                ? "unit"
                : "named constant")
            + ", write '"
            + name
            + "'";
  }

  static Failure unknown(Span name, List<MeasureText.Power> measure) {
    String text = name.text();
    List<String> dated =
        Shelf.named("measured-physics").entries().stream()
            .map(CatalogueEntry::name)
            .filter(entry -> withoutYear(entry).equals(text))
            .toList();
    if (!dated.isEmpty()) {
      return Spelling.ambiguous(name, dated);
    }
    if (!withoutYear(text).equals(text)
        && Spelling.listed(withoutYear(text), List.of("exact-physics")) != null) {
      return new Failure(
          Tag.UNKNOWN_NAME,
          name.quote()
              + " is not in the catalogue; the constant is now exact, as "
              + withoutYear(text),
          name);
    }
    return new Failure(
        Tag.UNKNOWN_NAME,
        name.quote()
            + " is no unit or named constant"
            + (text.length() > LONGEST_COMPARED ? "" : advice(name, measure)),
        name);
  }

  private static String withoutYear(String name) {
    return name.replaceFirst("_\\d{4}$", "");
  }

  private static String advice(Span name, List<MeasureText.Power> measure) {
    String joined =
        measure.stream().map(power -> power.name().text()).collect(Collectors.joining("_"));
    if (measure.size() > 1 && Spelling.find(joined) != null) {
      return "; a name of several words has underscores, as in " + joined;
    }
    String text = name.text();
    String stem = text.replaceFirst("[2-4]$", "");
    if (!stem.equals(text) && Spelling.find(stem) != null) {
      return "; did you mean " + stem + "^" + text.substring(stem.length()) + "?";
    }
    if (List.of("per", "square", "sq", "cubic", "cu").contains(text)) {
      return "; write / and powers, as in 'm^2/s'";
    }
    List<String> meanings = new ArrayList<>(inAnyCase(text));
    meanings.addAll(asTwoUnits(text));
    meanings.addAll(OTHER_MEANINGS.getOrDefault(text, List.of()));
    if (meanings.isEmpty() && text.length() >= SHORTEST_WORD - 1) {
      meanings.addAll(nearWords(text));
    }
    Set<String> words = new HashSet<>();
    meanings.removeIf(meaning -> !words.add(inWords(meaning)));
    return meanings.isEmpty() || meanings.size() > MOST_OFFERED
        ? "; ivory catalogue lists them all"
        : meanings.stream()
            .map(SpellingAdvice::withWords)
            .collect(Collectors.joining(" or ", "; did you mean ", "?"));
  }

  /** A spelling with several meanings stands for all of them. */
  private static List<String> inAnyCase(String text) {
    return everySpelling()
        .filter(text::equalsIgnoreCase)
        .distinct()
        .flatMap(SpellingAdvice::meanings)
        .toList();
  }

  private static Stream<String> meanings(String text) {
    Spelling spelling = requireNonNull(Spelling.find(text));
    return !spelling.entry().shelf().equals(Shelf.REFUSED)
        ? Stream.of(text)
        : spelling.meanings().stream().filter(meaning -> !meaning.isEmpty());
  }

  /**
   * As in kmph and MBps, or in Nm. After a single small letter, the p is more often of an
   * initialism such as gph.
   */
  private static List<String> asTwoUnits(String text) {
    List<String> meanings = new ArrayList<>();
    for (int split = 1; split < text.length(); split++) {
      String first = text.substring(0, split);
      String rest = text.substring(split);
      if (rest.matches("(?i)p[sh]") && (split > 1 || first.equals("B"))) {
        inAnyCase(first)
            .forEach(unit -> meanings.add(unit + "/" + rest.substring(1).toLowerCase(Locale.ROOT)));
      } else if (isSymbol(first)
          && isSymbol(rest)
          && !text.equals(text.toUpperCase(Locale.ROOT))
          && !text.equals(text.toLowerCase(Locale.ROOT))) {
        meanings.add(first + " " + rest);
      }
    }
    return meanings;
  }

  private static boolean isSymbol(String text) {
    CatalogueEntry entry = Spelling.listed(text, List.of("si"));
    return entry != null && entry.symbols().contains(text);
  }

  /** The words that are as near as any, with one spelling for each meaning. */
  private static Collection<String> nearWords(String text) {
    Map<Spelling, String> nearest = new LinkedHashMap<>();
    int least = text.length() / 4;
    for (String word :
        everySpelling().filter(spelling -> spelling.length() >= SHORTEST_WORD).toList()) {
      int distance = Names.distance(text.toLowerCase(Locale.ROOT), word.toLowerCase(Locale.ROOT));
      if (distance < least) {
        nearest.clear();
        least = distance;
      }
      if (distance == least) {
        nearest.putIfAbsent(requireNonNull(Spelling.find(word)), word);
      }
    }
    return nearest.values().stream().flatMap(SpellingAdvice::meanings).toList();
  }

  /** With the prefixes from nano to tera, since nobody misspells the others. */
  private static Stream<String> everySpelling() {
    List<String> spellings = new ArrayList<>();
    for (CatalogueEntry entry :
        Stream.concat(Shelf.all().stream(), Shelf.named(Shelf.REFUSED).entries().stream())
            .toList()) {
      spellings.addAll(entry.spellings());
      for (Prefix prefix : Prefix.ALL) {
        if (prefix.isAmong(entry.prefixes())
            && (prefix.base() == 2 || (prefix.exponent() >= -9 && prefix.exponent() <= 12))) {
          entry.symbols().forEach(symbol -> spellings.add(prefix.symbol() + symbol));
          entry.names().forEach(word -> spellings.add(prefix.name() + word));
        }
      }
    }
    return spellings.stream();
  }

  private static String withWords(String measure) {
    String words = inWords(measure);
    return words.equals(measure) ? measure : measure + " (" + words + ")";
  }

  private static String inWords(String measure) {
    return Pattern.compile("[\\p{L}_]+")
        .matcher(measure)
        .replaceAll(
            name -> {
              Spelling spelling = Spelling.find(name.group());
              if (spelling == null
                  || !spelling.entry().symbols().stream().anyMatch(name.group()::endsWith)) {
                return name.group();
              }
              List<String> names = spelling.entry().names();
              String definition = spelling.entry().definition();
              return spelling.prefix().name()
                  + (!names.isEmpty()
                      ? names.get(0)
                      : definition.matches("'[^']*'")
                          ? inWords(definition.replace("'", ""))
                          : spelling.entry().name());
            })
        .replace("/", " per ");
  }
}
