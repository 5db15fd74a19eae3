package dev.ivory.releases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.ivory.processor.Build;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The heaviest formulas that each release accepted still fit the budget. */
@Tag("slow")
class ReleasedBudgetTest {
  static List<String> heaviest() throws IOException {
    List<String> rows = new ArrayList<>();
    for (Release release : Release.values()) {
      Files.readAllLines(release.file("heaviest.tsv")).stream().skip(1).forEach(rows::add);
    }
    return rows;
  }

  @ParameterizedTest
  @MethodSource("heaviest")
  void aFormulaStillFits(String row) {
    String[] cells = row.split("\t", -1);
    Build build = Build.ofField(cells[0], cells[1]);
    assertEquals(List.of(), build.errors());
    assertNotEquals(false, build.value());
  }
}
