package dev.ivory.engine.measures;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.ivory.engine.CatalogueEntry;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One file of the catalogue. A row is taken apart only when it is asked for. */
public final class Shelf {
  private static final Map<String, Shelf> LOADED = new ConcurrentHashMap<>();

  /** Spellings with several usual meanings, or with none that Ivory can give, are listed too. */
  static final String REFUSED = "refused";

  static final List<String> OF_UNITS = List.of("si", "customary", REFUSED);
  static final List<String> OF_CONSTANTS =
      List.of("exact-physics", "measured-physics", "earth-and-sky", "colour", "algorithms");

  private final String name;
  private final String text;

  private Shelf(String name) {
    this.name = name;
    try (InputStream in = requireNonNull(Shelf.class.getResourceAsStream(name + ".tsv"))) {
      this.text = new String(in.readAllBytes(), UTF_8);
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  static Shelf named(String name) {
    Shelf shelf = LOADED.get(name);
    if (shelf == null) {
      shelf = new Shelf(name);
      LOADED.put(name, shelf);
    }
    return shelf;
  }

  /** All entries that have a value. */
  public static List<CatalogueEntry> all() {
    List<CatalogueEntry> all = new ArrayList<>();
    for (List<String> shelves : List.of(OF_UNITS, OF_CONSTANTS)) {
      for (String shelf : shelves) {
        all.addAll(shelf.equals(REFUSED) ? List.of() : named(shelf).entries());
      }
    }
    return all;
  }

  List<CatalogueEntry> entries() {
    return text.lines().skip(1).map(this::entry).toList();
  }

  /** The entry that lists a spelling. */
  @Nullable CatalogueEntry find(String spelling) {
    for (int at = text.indexOf(spelling, text.indexOf('\n'));
        at >= 0;
        at = text.indexOf(spelling, at + 1)) {
      if (text.charAt(at - 1) <= ' ' && text.charAt(at + spelling.length()) <= ' ') {
        CatalogueEntry entry =
            entry(text.substring(text.lastIndexOf('\n', at) + 1, text.indexOf('\n', at)));
        if (entry.spellings().contains(spelling)) {
          return entry;
        }
      }
    }
    return null;
  }

  private CatalogueEntry entry(String row) {
    Iterator<String> cells = List.of(row.split("\t", -1)).iterator();
    if (OF_UNITS.contains(name)) {
      return new CatalogueEntry(
          name,
          parts(cells.next(), " "),
          parts(cells.next(), " "),
          cells.next(),
          cells.next(),
          List.of(),
          List.of(),
          cells.next().strip());
    }
    return new CatalogueEntry(
        name,
        List.of(),
        parts(cells.next(), " "),
        cells.next(),
        "",
        parts(cells.next(), ";"),
        parts(cells.next(), ";"),
        cells.next().strip());
  }

  private static List<String> parts(String cell, String separator) {
    return cell.isEmpty() ? List.of() : List.of(cell.split(separator, -1));
  }
}
