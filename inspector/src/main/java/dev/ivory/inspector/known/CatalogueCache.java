package dev.ivory.inspector.known;

import dev.ivory.engine.Catalogue;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The values of the catalogue and of the known formulas. Working them all out takes a cold JVM a
 * second, so Ivory's own build does that once and leaves them in the jar. What is not there is
 * worked out.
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
    MathematicalValues.all(cache);
    StringBuilder rows = new StringBuilder("formula\tunit\tcolumns\tvalues\n");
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
    for (List<String> row : Resources.rows(FILE)) {
      List<BigDecimal> values =
          Arrays.stream(row.get(3).split(" ", -1)).map(BigDecimal::new).toList();
      cache.amounts.put(
          row.get(0), new Catalogue.Amount(values, row.get(1), Integer.parseInt(row.get(2))));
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
