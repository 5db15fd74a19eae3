package dev.ivory.inspector.slips;

import dev.ivory.inspector.Slip;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Table;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds an entry that stands out in the differences of a smooth table, by one typing error. */
final class SmoothTable implements TableRule {
  /** Sixth differences: an error e in one entry shows in seven of them, as e times these. */
  private static final int[] PATTERN = {1, -6, 15, -20, 15, -6, 1};

  private static final int REACH = 3;

  /** So many differences on each side of those tell how smooth the table is there. */
  private static final int WITNESSES = 4;

  /** An error must be this many times what the table's roughness explains. */
  private static final double LEAST_CONTRAST = 8;

  @Override
  public void inspect(Table table, Inspection inspection) {
    List<Numeral> entries = table.entries();
    int count = entries.size();
    if (count < 2 * REACH + WITNESSES + 2 || entries.get(count / 2).radix() != 10) {
      return;
    }
    double[] differences = new double[count];
    for (int k = 0; k < count; k++) {
      double value = entries.get(k).isNegative() ? -entries.get(k).size() : entries.get(k).size();
      for (int centre = Math.max(REACH, k - REACH);
          centre <= Math.min(count - 1 - REACH, k + REACH);
          centre++) {
        differences[centre] += PATTERN[k - centre + REACH] * value;
      }
    }
    Map<Integer, Runnable> outliers = new TreeMap<>();
    for (int k = REACH; k < count - REACH; k++) {
      double error = differences[k] / PATTERN[REACH];
      if (Math.abs(error) >= LEAST_CONTRAST * 1e-15 * entries.get(k).size()
          && error != 0
          && isPeak(differences, k)) {
        weigh(entries, k, error, roughness(differences, k, error), outliers, inspection);
      }
    }
    // A table with many such entries is not smooth.
    if (outliers.size() <= 1 + count / 100) {
      outliers.values().forEach(Runnable::run);
    }
  }

  private static boolean isPeak(double[] differences, int k) {
    return Math.abs(differences[k]) > Math.abs(differences[k - 1])
        && Math.abs(differences[k]) > Math.abs(differences[k + 1]);
  }

  /**
   * The largest error that the differences around an entry still show, once its own is taken away.
   */
  private static double roughness(double[] differences, int k, double error) {
    double largest = 0;
    for (int at = Math.max(REACH, k - REACH - WITNESSES);
        at <= Math.min(differences.length - 1 - REACH, k + REACH + WITNESSES);
        at++) {
      largest =
          Math.max(
              largest,
              Math.abs(
                  differences[at]
                      - (Math.abs(at - k) <= REACH ? PATTERN[at - k + REACH] * error : 0)));
    }
    return largest / -PATTERN[REACH];
  }

  private static void weigh(
      List<Numeral> entries,
      int k,
      double error,
      double roughness,
      Map<Integer, Runnable> outliers,
      Inspection inspection) {
    Numeral entry = entries.get(k);
    if (Math.abs(error) < LEAST_CONTRAST * roughness) {
      return;
    }
    BigDecimal written = entry.magnitude();
    double slack =
        Math.max(
            2 * roughness,
            Math.max(
                1.6 * written.ulp().doubleValue(),
                entry.isFloat() ? Math.ulp((float) entry.size()) : 0));
    if (Math.abs(error) < LEAST_CONTRAST / 2 * slack) {
      return;
    }
    outliers.put(k, () -> {});
    double size = entry.size() - (entry.isNegative() ? -error : error);
    // Codes and offsets run in straight lines, and leave them at will.
    double bend =
        Math.abs(
            entries.get(k - 3).size()
                - entries.get(k - 2).size()
                - entries.get(k + 2).size()
                + entries.get(k + 3).size());
    boolean isStraight = !entry.isFloating() && bend <= 2 && roughness == 0;
    Map.Entry<BigDecimal, Typo.Kind> repair =
        Typo.repairs(written).entrySet().stream()
            .filter(candidate -> Math.abs(candidate.getKey().doubleValue() - size) <= slack)
            .min(Map.Entry.comparingByValue())
            .orElse(null);
    if (repair != null && !isStraight && entry.digits().information() >= 3) {
      // The neighbours foretell its digits, and then one typing error explains what is left.
      double odds =
          Math.log10(Math.abs(size) / slack)
              + Math.log10(Math.abs(error) / slack)
              + 1.5
              - repair.getValue().cost;
      outliers.put(
          k,
          () ->
              inspection.propose(
                  Slip.Rule.TABLE,
                  entry,
                  repair.getKey(),
                  "",
                  repair.getValue().text + " in a table that is otherwise smooth",
                  odds));
    }
  }
}
