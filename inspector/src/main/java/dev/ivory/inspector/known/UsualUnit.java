package dev.ivory.inspector.known;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * A unit as programs speak of it.
 *
 * @param meanings the measures that its words can mean, the likeliest first
 * @param rank 1 for the commonest of its dimension, and so on
 */
public record UsualUnit(String dimension, List<String> meanings, int rank) {
  private static final Map<String, UsualUnit> BY_WORDS = new HashMap<>();
  private static final int LONGEST_PHRASE = 4;

  static final List<UsualUnit> ALL = read();

  /** A unit that some words of a name spell, and the place after them. */
  public record Mention(UsualUnit unit, int start, int end) {}

  private static List<UsualUnit> read() {
    List<UsualUnit> all = new ArrayList<>();
    for (List<String> row : Resources.rows("usual-units.tsv")) {
      Iterator<String> cells = row.iterator();
      String dimension = cells.next();
      UsualUnit last = all.isEmpty() ? null : all.get(all.size() - 1);
      UsualUnit unit =
          new UsualUnit(
              dimension,
              List.of(cells.next().split(";", -1)),
              last != null && last.dimension.equals(dimension) ? last.rank + 1 : 1);
      for (String words : cells.next().split(";", -1)) {
        BY_WORDS.put(words, unit);
        if (words.length() > 2) {
          BY_WORDS.putIfAbsent(words + "s", unit);
        }
      }
      all.add(unit);
    }

    return all;
  }

  /** The units in a name's words, from left to right, each by the longest phrase that fits. */
  public static List<Mention> in(List<String> words) {
    List<Mention> mentions = new ArrayList<>();
    for (int start = 0; start < words.size(); start++) {
      for (int end = Math.min(words.size(), start + LONGEST_PHRASE); end > start; end--) {
        UsualUnit unit =
            BY_WORDS.get(
                end == start + 1 ? words.get(start) : String.join(" ", words.subList(start, end)));
        if (unit != null) {
          mentions.add(new Mention(unit, start, end));
          start = end - 1;
          break;
        }
      }
    }
    return mentions;
  }

  public static List<UsualUnit> ofDimension(UsualUnit unit) {
    return ALL.stream().filter(other -> other.dimension.equals(unit.dimension)).toList();
  }

  public String name() {
    return meanings.get(0);
  }
}
