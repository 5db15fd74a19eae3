package dev.ivory.inspector.slips;

import static java.util.Objects.requireNonNullElse;

import dev.ivory.inspector.Slip;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the one entry that keeps a table from being a permutation. */
final class PermutedTable implements TableRule {
  private static final int SHORTEST = 16;

  @Override
  public void inspect(Table table, Inspection inspection) {
    List<Numeral> entries = table.entries();
    int count = entries.size();
    if (count < SHORTEST || !table.isIntegral()) {
      return;
    }
    int[] values =
        entries.stream()
            .mapToInt(
                entry ->
                    (int)
                        Math.min(
                            entry.isNegative() ? -entry.bits() & 0xFF : entry.size(),
                            Integer.MAX_VALUE))
            .toArray();
    // A mapping that leaves most of its runs in order has its exceptions on purpose.
    if (IntStream.range(1, count).filter(k -> Math.abs(values[k] - values[k - 1]) == 1).count()
        > count / 3) {
      return;
    }
    int least = Arrays.stream(values).anyMatch(value -> value == 0) ? 0 : 1;
    int[] places = new int[count];
    List<Integer> extra = new ArrayList<>();
    for (int k = 0; k < count && extra.size() < 2; k++) {
      int slot = values[k] - least;
      if (slot < count && places[slot] == 0) {
        places[slot] = k + 1;
      } else {
        extra.add(k);
      }
    }
    if (extra.size() != 1) {
      return;
    }
    int missing =
        least
            + IntStream.range(0, count).filter(slot -> places[slot] == 0).findFirst().orElseThrow();
    int bad = extra.get(0);
    int twin = values[bad] - least < count ? places[values[bad] - least] - 1 : bad;
    // Tables of powers and logarithms repeat an end, and then lack the least or the greatest value.
    boolean isAtAnEnd =
        twin == 0 || bad == count - 1 || missing == least || missing == least + count - 1;
    Numeral entry = entries.get(bad);
    if (isAtAnEnd || entry.isNegative()) {
      return;
    }
    // About one in e^count tables of such entries has no value twice.
    double odds =
        count * Math.log10(Math.E)
            - 2 * Math.log10(count)
            + (Typo.between(entry, BigDecimal.valueOf(missing)) == null ? -Odds.NEEDED : 1);
    if (twin == bad && Typo.between(entry, BigDecimal.valueOf(missing)) != null) {
      inspection.propose(
          Slip.Rule.TABLE,
          entry,
          BigDecimal.valueOf(missing),
          "",
          "with that the table is a permutation",
          odds);
    } else if (twin != bad) {
      inspection.doubt(
          Slip.Rule.TABLE,
          entry,
          "entries ["
              + twin
              + "] and ["
              + bad
              + "] are the same, and with "
              + requireNonNullElse(entry.restyled(BigDecimal.valueOf(missing)), "")
              + " for one of them the table is a permutation",
          odds);
    }
  }
}
