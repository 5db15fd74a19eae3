package dev.ivory.inspector.rules.arithmetic;

import dev.ivory.inspector.Finding;
import dev.ivory.inspector.detection.Detector;
import dev.ivory.inspector.detection.Inspection;
import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Table;
import java.util.List;

/** Finds a number that a leading zero lines up with the decimals of its table, and makes octal. */
public final class OctalAmongDecimals implements Detector {
  @Override
  public void table(Table table, Inspection inspection) {
    List<Numeral> octals =
        table.entries().stream().filter(entry -> entry.radix() == 8 && entry.size() >= 8).toList();
    for (Numeral octal : 2 * octals.size() < table.entries().size() ? octals : List.<Numeral>of()) {
      // The modes of files have four digits, and are meant to be octal.
      boolean isAligned =
          octal.text().length() == 3
              && table.entries().stream()
                      .filter(entry -> entry.radix() == 10 && entry.text().length() == 3)
                      .limit(2)
                      .count()
                  == 2;
      if (isAligned) {
        inspection.add(
            new Finding(
                Finding.Rule.ARITHMETIC,
                octal.path().getLeaf(),
                octal.start(),
                octal.end(),
                octal.text()
                    + " is octal, so it is "
                    + octal.bits()
                    + " among decimals; write "
                    + octal.text().substring(1),
                octal.text().substring(1),
                Evidence.PLAIN));
      }
    }
  }
}
