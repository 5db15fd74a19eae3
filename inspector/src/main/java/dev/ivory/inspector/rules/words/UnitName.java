package dev.ivory.inspector.rules.words;

import dev.ivory.inspector.known.KnownValue;
import dev.ivory.inspector.known.KnownValues;
import dev.ivory.inspector.known.UsualUnit;
import dev.ivory.inspector.reading.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The units that a name is about.
 *
 * @param link the word between two units, or nothing
 * @param isWhole whether the name says nothing else, so that it is no choice
 */
record UnitName(List<UsualUnit> units, String link, boolean isWhole) {
  private static final Set<String> LINKS = Set.of("per", "in", "to", "2", "as", "from");
  private static final Set<String> FILLERS =
      Set.of(
          "num",
          "number",
          "of",
          "a",
          "an",
          "one",
          "1",
          "the",
          "factor",
          "conversion",
          "convert",
          "ratio",
          "multiplier",
          "get",
          "k",
          "f",
          "d",
          "l");

  /** Words that make a unit stand for a part or a multiple of itself. */
  private static final Pattern SCALING =
      Pattern.compile(
          "tenths?|hundred(th)?s?|thousand(th)?s?|deci|centi|kilo|half|quarters?|tens?|ticks?|scaled?|fixed|frac(tion(al)?)?|percent|squared?|sq|cubic|e|x|digits?|\\d\\d+");

  static UnitName of(String name) {
    List<String> words = Words.split(name);
    List<UsualUnit.Mention> mentions = UsualUnit.in(words);
    List<String> rest = new ArrayList<>();
    String link = "";
    int place = 0;
    for (UsualUnit.Mention mention : mentions) {
      List<String> between = words.subList(place, mention.start());
      link =
          place > 0 && !between.isEmpty() && LINKS.contains(between.get(0)) ? between.get(0) : link;
      rest.addAll(between);
      place = mention.end();
    }
    rest.addAll(words.subList(place, words.size()));
    rest.remove(link);
    boolean isLetter = mentions.size() == 1 && words.get(mentions.get(0).start()).length() == 1;
    if (mentions.isEmpty()
        || isLetter
        || rest.stream().anyMatch(word -> SCALING.matcher(word).matches())) {
      return new UnitName(List.of(), "", false);
    }
    // A lone unit counts only at the end, where "min" is no minimum.
    boolean counts = mentions.size() > 1 || (place == words.size() && !rest.contains("per"));
    return new UnitName(
        counts ? mentions.stream().map(UsualUnit.Mention::unit).toList() : List.of(),
        link,
        FILLERS.containsAll(rest));
  }

  /** The unit of the value that the name holds, if it has just one. */
  @Nullable UsualUnit unit() {
    return units.size() == 1 ? units.get(0) : null;
  }

  /** The conversions between its two units, the one that it reads as first. */
  List<KnownValue> ratios() {
    if (units.size() != 2) {
      return List.of();
    }
    List<KnownValue> forward = KnownValues.all().ratios(units.get(0), units.get(1));
    List<KnownValue> backward = KnownValues.all().ratios(units.get(1), units.get(0));
    boolean isForward =
        switch (link) {
          case "per", "from" -> false;
          case "to", "2" -> true;
          default -> !forward.isEmpty() && forward.get(0).size() > 1;
        };
    return isForward ? forward : backward;
  }
}
