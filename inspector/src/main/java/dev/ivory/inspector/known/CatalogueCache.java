package dev.ivory.inspector.known;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ivory.engine.Catalogue;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The catalogue's values. Working them all out takes a cold JVM a second, so Ivory's own build does
 * that once and leaves them in the jar. What is not there is worked out.
 */
public final class CatalogueCache {
  private static final String FILE = "catalogue-values.tsv";

  private final SortedMap<String, Catalogue.Amount> amounts = new TreeMap<>();
  private @Nullable Catalogue catalogue;

  private CatalogueCache() {}

  /** Writes the file under a folder of classes. */
  public static void main(String[] arguments) throws IOException {
    CatalogueCache cache = new CatalogueCache();
    CatalogueValues.all(cache);
    StringBuilder rows = new StringBuilder();
    cache.amounts.forEach(
        (measure, amount) ->
            rows.append(
                    String.join(
                        "\t",
                        measure,
                        amount.unit(),
                        Integer.toString(amount.columns()),
                        amount.values().stream()
                            .map(BigDecimal::toString)
                            .collect(Collectors.joining(" "))))
                .append('\n'));
    Files.writeString(
        Path.of(arguments[0], CatalogueCache.class.getPackageName().split("\\.", -1)).resolve(FILE),
        rows);
  }

  static CatalogueCache read() {
    CatalogueCache cache = new CatalogueCache();
    try (InputStream in = CatalogueCache.class.getResourceAsStream(FILE)) {
      for (String row :
          in == null ? new String[0] : new String(in.readAllBytes(), UTF_8).split("\n", 0)) {
        Iterator<String> cells = List.of(row.split("\t", -1)).iterator();
        List<BigDecimal> values = new ArrayList<>();
        cache.amounts.put(
            cells.next(),
            new Catalogue.Amount(values, cells.next(), Integer.parseInt(cells.next())));
        for (String value : cells.next().split(" ", -1)) {
          values.add(new BigDecimal(value));
        }
      }
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
    return cache;
  }

  Catalogue.Amount amount(String measure) {
    Catalogue.Amount amount = amounts.get(measure);
    if (amount == null) {
      catalogue = catalogue == null ? new Catalogue() : catalogue;
      amount = catalogue.amount(measure);
      amounts.put(measure, amount);
    }
    return amount;
  }
}
