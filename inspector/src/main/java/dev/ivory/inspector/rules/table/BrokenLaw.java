package dev.ivory.inspector.rules.table;

import dev.ivory.inspector.Finding;
import dev.ivory.inspector.detection.Detector;
import dev.ivory.inspector.detection.Inspection;
import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.laws.Entries;
import dev.ivory.inspector.laws.Law;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Table;
import java.math.BigDecimal;
import java.util.List;

/** Finds the entries that break the law which the rest of their table follows. */
public final class BrokenLaw implements Detector {
  /** Where several laws have outliers, the one with the most evidence is believed. */
  @Override
  public void table(Table table, Inspection inspection) {
    Entries entries = Entries.of(table);
    List<Law.Outlier> best = List.of();
    for (Law law : Law.ALL) {
      List<Law.Outlier> outliers = law.fit(entries).outliers();
      best = weight(outliers) > weight(best) ? outliers : best;
    }
    for (Law.Outlier outlier : best) {
      Numeral entry = table.entries().get(outlier.index());
      BigDecimal expected = outlier.expected();
      Finding finding =
          expected == null
              ? Finding.of(Finding.Rule.TABLE, entry, outlier.reason(), outlier.evidence())
              : Finding.of(
                  Finding.Rule.TABLE, entry, expected, "", outlier.reason(), outlier.evidence());
      inspection.addUnlessFound(
          finding,
          outlier.partner() == outlier.index()
              ? List.of()
              : List.of(entry, table.entries().get(outlier.partner())));
    }
  }

  /** Any law that is sure enough and tells the right entry outweighs one that does not. */
  private static double weight(List<Law.Outlier> outliers) {
    return outliers.stream()
        .filter(outlier -> outlier.evidence() >= Evidence.FOR_A_FINDING)
        .mapToDouble(outlier -> (outlier.expected() == null ? 1 : 2) - 1 / outlier.evidence())
        .max()
        .orElse(0);
  }
}
