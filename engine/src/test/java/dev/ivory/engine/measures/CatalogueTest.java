package dev.ivory.engine.measures;

import static dev.ivory.engine.Evaluated.assertHolds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.engine.Catalogue;
import dev.ivory.engine.CatalogueEntry;
import dev.ivory.internal.failure.Span;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;

/**
 * Every entry keeps its value for ever, and that is the value which its witness gives under its own
 * name.
 */
class CatalogueTest {
  private static final MathContext WITNESS = new MathContext(12);

  /** The manual gives this figure. A new entry needs a witness. */
  private static final int UNWITNESSED = 28;

  private record Row(
      String spellings,
      String prefixes,
      String unit,
      String values,
      String witness,
      String witnessed) {}

  private static List<Row> rows() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/confirmed-catalogue.tsv")).stream()
        .skip(1)
        .map(line -> List.of(line.split("\t", -1)).iterator())
        .map(
            cells ->
                new Row(
                    cells.next(),
                    cells.next(),
                    cells.next(),
                    cells.next(),
                    cells.next(),
                    cells.next()))
        .toList();
  }

  private static List<BigDecimal> numbers(String text) {
    return Arrays.stream(text.split(" ", -1)).map(BigDecimal::new).toList();
  }

  @Test
  void eachEntryHasItsConfirmedValue() throws IOException {
    Catalogue catalogue = new Catalogue();
    Iterator<Row> rows = rows().iterator();
    for (CatalogueEntry entry : Catalogue.entries()) {
      Row row = rows.next();
      assertEquals(row.spellings, String.join(" ", entry.spellings()));
      assertEquals(row.prefixes, entry.prefixes(), row.spellings);
      assertEquals(numbers(row.values), catalogue.amount(entry).values(), row.spellings);
      assertEquals(row.unit, catalogue.amount(entry).unit(), row.spellings);
      assertFalse(entry.source().isBlank() || row.witness.isBlank(), row.spellings);
      Iterator<BigDecimal> values = numbers(row.values).iterator();
      for (BigDecimal witnessed :
          numbers(
              row.witnessed.equals("the same") || row.witness.equals("none")
                  ? row.values
                  : row.witnessed)) {
        BigDecimal value = values.next();
        BigDecimal slack =
            value.signum() == 0
                ? new BigDecimal("1e-15")
                : value.abs().movePointLeft(WITNESS.getPrecision());
        assertTrue(value.subtract(witnessed).abs().compareTo(slack) <= 0, row.spellings);
      }
    }
    assertFalse(rows.hasNext());
    assertEquals(UNWITNESSED, rows().stream().filter(row -> row.witness.equals("none")).count());
  }

  @Test
  void eachSpellingMeansItsOwnEntry() {
    for (CatalogueEntry entry : Shelf.all()) {
      for (String spelling : entry.spellings()) {
        assertEquals(new Spelling(Prefix.NONE, entry), Spelling.of(Span.all(spelling), List.of()));
        assertEquals(1, MeasureText.read(Span.all("'" + spelling + "'")).size());
      }
    }
  }

  /** Otherwise the order of the prefixes would decide what a name means. */
  @Test
  void noSpellingHasTwoPrefixedReadings() {
    Map<String, String> readings = new HashMap<>();
    for (CatalogueEntry entry :
        Shelf.OF_UNITS.stream().flatMap(shelf -> Shelf.named(shelf).entries().stream()).toList()) {
      for (Prefix prefix :
          Prefix.ALL.stream().filter(prefix -> prefix.isAmong(entry.prefixes())).toList()) {
        for (String symbol : entry.symbols()) {
          String reading = prefix.base() + "^" + prefix.exponent() + " " + entry.name();
          assertEquals(
              reading, readings.computeIfAbsent(prefix.symbol() + symbol, unused -> reading));
        }
      }
    }
  }

  @Test
  void theMeaningsThatARefusalOffersExist() {
    for (CatalogueEntry entry : Shelf.named(Shelf.REFUSED).entries()) {
      for (String meaning :
          entry.definition().isEmpty() ? new String[0] : entry.definition().split(" ", -1)) {
        assertNotEquals(Shelf.REFUSED, Spelling.of(Span.all(meaning), List.of()).entry().shelf());
      }
    }
  }

  @Test
  void constantsFitTheUnitsThatTheyAreWrittenIn() {
    for (CatalogueEntry entry : Shelf.all()) {
      for (String unit : entry.units()) {
        assertHolds("'" + entry.name() + "' in '" + unit + "' > 0");
      }
    }
  }

  @Test
  void theAlgorithmsConstantsGiveTheJdksResults() {
    CRC32C crc = new CRC32C();
    crc.update(0x7F);
    assertHolds("xor('crc32c_reflected', 0xFF000000) = " + crc.getValue());
    assertHolds("int(mod('java_lcg_multiplier^2' + 11, 2^48) >> 16) = " + new Random(0).nextInt());
  }
}
