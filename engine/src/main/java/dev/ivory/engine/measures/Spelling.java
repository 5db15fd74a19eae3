package dev.ivory.engine.measures;

import dev.ivory.engine.CatalogueEntry;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a name in a measure means: an entry of the catalogue, perhaps with a prefix. */
record Spelling(Prefix prefix, CatalogueEntry entry) {
  /** Refuses a name that has no meaning, or several. The others are those of its measure. */
  static Spelling of(Span name, List<MeasureText.Power> others) {
    Spelling spelling = find(name.text());
    if (spelling == null) {
      throw SpellingAdvice.unknown(name, others);
    }
    if (!spelling.entry.shelf().equals(Shelf.REFUSED)) {
      return spelling;
    }
    if (spelling.entry.definition().isEmpty()) {
      throw new Failure(
          Tag.UNKNOWN_NAME, name.text() + " is no unit here: " + spelling.entry.source(), name);
    }
    throw ambiguous(name, spelling.meanings());
  }

  /** For a refused spelling, those that say which of its meanings is meant. */
  List<String> meanings() {
    List<String> meanings = new ArrayList<>();
    for (String meaning : entry.definition().split(" ", -1)) {
      String prefixed = prefix.symbol() + meaning;
      meanings.add(find(prefixed) == null ? meaning : prefixed);
    }
    return meanings;
  }

  /** Whether it is a unit of temperature, or a letter that people write after "degrees". */
  static boolean mayBeTemperature(String name) {
    Spelling spelling = find(name);
    return List.of("C", "F", "R").contains(name)
        || (spelling != null
            && List.of("K", "degR", "degC", "degF").contains(spelling.entry.name()));
  }

  /**
   * No constant's name is also a unit with a prefix, so most measures read only the first shelves.
   */
  static @Nullable Spelling find(String name) {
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

  static @Nullable CatalogueEntry listed(String name, List<String> shelves) {
    for (String shelf : shelves) {
      CatalogueEntry entry = Shelf.named(shelf).find(name);
      if (entry != null) {
        return entry;
      }
    }
    return null;
  }

  static Failure ambiguous(Span name, List<String> meanings) {
    return new Failure(
        Tag.AMBIGUOUS,
        name.text()
            + " can mean "
            + String.join(" or ", meanings)
            + "; write the one that you mean",
        name);
  }
}
