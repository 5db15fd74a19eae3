package dev.ivory.engine.measures;

import dev.ivory.engine.CatalogueEntry;
import dev.ivory.internal.evaluation.Names;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a name in a measure means: an entry of the catalogue, perhaps with a prefix. */
record Spelling(Prefix prefix, CatalogueEntry entry) {
  /** Longer names are not worth a comparison with all others. */
  private static final int LONGEST_COMPARED = 60;

  /** Refuses a name that has no meaning, or several. */
  static Spelling of(Span name) {
    Spelling spelling = find(name.text());
    if (spelling == null) {
      throw unknown(name);
    }
    if (!spelling.entry.shelf().equals(Shelf.REFUSED)) {
      return spelling;
    }
    if (spelling.entry.definition().isEmpty()) {
      throw new Failure(
          Tag.UNKNOWN_NAME, name.text() + " is no unit here: " + spelling.entry.source(), name);
    }
    List<String> meanings = new ArrayList<>();
    for (String meaning : spelling.entry.definition().split(" ", -1)) {
      String prefixed = spelling.prefix.symbol() + meaning;
      meanings.add(find(prefixed) == null ? meaning : prefixed);
    }
    throw ambiguous(name, meanings);
  }

  /**
   * No constant's name is also a unit with a prefix, so most measures read only the first shelves.
   */
  private static @Nullable Spelling find(String name) {
    CatalogueEntry unit = listed(name, Shelf.OF_UNITS);
    if (unit != null) {
      return new Spelling(Prefix.NONE, unit);
    }
    for (Prefix prefix : Prefix.ALL) {
      for (String start : List.of(prefix.symbol(), prefix.name())) {
        String rest = name.startsWith(start) ? name.substring(start.length()) : "";
        CatalogueEntry entry = rest.isEmpty() ? null : listed(rest, Shelf.OF_UNITS);
        if (entry != null
            && prefix.isAmong(entry.prefixes())
            && (start.equals(prefix.name()) ? entry.names() : entry.symbols()).contains(rest)) {
          return new Spelling(prefix, entry);
        }
      }
    }
    CatalogueEntry constant = listed(name, Shelf.OF_CONSTANTS);
    return constant == null ? null : new Spelling(Prefix.NONE, constant);
  }

  private static @Nullable CatalogueEntry listed(String name, List<String> shelves) {
    for (String shelf : shelves) {
      CatalogueEntry entry = Shelf.named(shelf).find(name);
      if (entry != null) {
        return entry;
      }
    }
    return null;
  }

  private static Failure ambiguous(Span name, List<String> meanings) {
    return new Failure(
        Tag.AMBIGUOUS,
        name.text()
            + " can mean "
            + String.join(" or ", meanings)
            + "; write the one that you mean",
        name);
  }

  private static Failure unknown(Span name) {
    List<String> dated = new ArrayList<>();
    for (CatalogueEntry entry : Shelf.named("measured-physics").entries()) {
      if (entry.name().replaceFirst("_\\d{4}$", "").equals(name.text())) {
        dated.add(entry.name());
      }
    }
    if (!dated.isEmpty()) {
      return ambiguous(name, dated);
    }
    String bare = name.text().replaceFirst("_\\d{4}$", "");
    if (!bare.equals(name.text()) && listed(bare, List.of("exact-physics")) != null) {
      return new Failure(
          Tag.UNKNOWN_NAME,
          name.quote() + " is not in the catalogue; the constant is now exact, as " + bare,
          name);
    }
    String nearest = name.text().length() > LONGEST_COMPARED ? null : nearest(name.text());
    return new Failure(
        Tag.UNKNOWN_NAME,
        name.quote()
            + " is no unit or named constant"
            + (nearest == null ? "" : "; did you mean " + nearest + "?"),
        name);
  }

  /** A missing caret or a wrong case comes first, and then a third of the letters may differ. */
  private static @Nullable String nearest(String name) {
    String stem = name.replaceFirst("[2-4]$", "");
    if (!stem.equals(name) && find(stem) != null) {
      return stem + "^" + name.substring(stem.length());
    }
    String nearest = null;
    int least = LONGEST_COMPARED * (name.length() / 3 + 1);
    for (CatalogueEntry entry : Shelf.all()) {
      for (String spelling : everySpelling(entry)) {
        int distance =
            LONGEST_COMPARED
                    * Names.distance(
                        name.toLowerCase(Locale.ROOT), spelling.toLowerCase(Locale.ROOT))
                + Names.distance(name, spelling);
        nearest = distance < least ? spelling : nearest;
        least = Math.min(least, distance);
      }
    }
    return nearest;
  }

  /** With the prefixes from nano to giga, since nobody misspells the others. */
  private static List<String> everySpelling(CatalogueEntry entry) {
    List<String> spellings = entry.spellings();
    for (Prefix prefix : Prefix.ALL) {
      if (prefix.isAmong(entry.prefixes())
          && (prefix.base() == 2 || Math.abs(prefix.exponent()) <= 9)) {
        entry.symbols().forEach(symbol -> spellings.add(prefix.symbol() + symbol));
        entry.names().forEach(name -> spellings.add(prefix.name() + name));
      }
    }
    return spellings;
  }
}
