package dev.ivory.inspector.slips;

import dev.ivory.inspector.Slip;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the one pair of entries that differs, by a typing error, in a table that mirrors itself.
 */
final class SymmetricTable implements TableRule {
  @Override
  public void inspect(Table table, Inspection inspection) {
    List<Numeral> entries = table.entries();
    List<Integer> unequal = new ArrayList<>();
    Set<Double> mirrored = new HashSet<>();
    double digits = 0;
    for (int k = 0; k < entries.size() / 2 && unequal.size() < 2; k++) {
      if (entries.get(k).size() != entries.get(entries.size() - 1 - k).size()) {
        unequal.add(k);
      } else if (entries.get(k).size() != 0 && mirrored.add(entries.get(k).size())) {
        digits += entries.get(k).digits().information();
      }
    }
    if (unequal.size() != 1 || mirrored.isEmpty()) {
      return;
    }
    Numeral first = entries.get(unequal.get(0));
    Numeral last = entries.get(entries.size() - 1 - unequal.get(0));
    Typo typo =
        last.isRightFor(first.magnitude()) || first.isRightFor(last.magnitude())
            ? null
            : Typo.between(last, first.magnitude());
    // A filter's last digits are nudged to make its sum come out.
    if (typo != null
        && typo.tail() >= 1
        && typo.at() > 0
        && last.digits().information() >= 3
        && !inspection.has(first)
        && !inspection.has(last)) {
      String reason =
          "its mirror image in this symmetric table is "
              + first.text()
              + ", and "
              + typo.kind().text
              + " in one of the two";
      inspection.doubt(
          Slip.Rule.TABLE,
          last,
          reason,
          Math.min(digits, Odds.NAMED) + last.digits().information() - typo.cost());
    }
  }
}
