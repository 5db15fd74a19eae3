package dev.ivory.inspector.slips;

import dev.ivory.inspector.Slip;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Table;
import java.math.BigDecimal;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Finds one wrong entry among the lengths of the months, or the days before them. */
final class MonthTable implements TableRule {
  private static final int MONTHS = 12;

  @Override
  public void inspect(Table table, Inspection inspection) {
    List<Numeral> entries = table.entries();
    if (entries.size() < MONTHS || entries.size() > MONTHS + 2 || !table.isIntegral()) {
      return;
    }
    List<long[]> laws = new ArrayList<>();
    for (boolean isLeap : new boolean[] {false, true}) {
      laws.add(
          IntStream.rangeClosed(1, MONTHS)
              .mapToLong(month -> Month.of(month).length(isLeap))
              .toArray());
      for (int start = -1; start <= 1; start++) {
        int shift = start;
        laws.add(
            IntStream.rangeClosed(1, MONTHS)
                .mapToLong(month -> Month.of(month).firstDayOfYear(isLeap) - 1 + shift)
                .toArray());
      }
      laws.add(
          IntStream.rangeClosed(1, MONTHS)
              .mapToLong(
                  month ->
                      Month.of(month).firstDayOfYear(isLeap) - 1 + Month.of(month).length(isLeap))
              .toArray());
    }
    Runnable report = () -> {};
    for (long[] law : laws) {
      for (int offset = 0; offset + MONTHS <= entries.size(); offset++) {
        List<Numeral> months = entries.subList(offset, offset + MONTHS);
        int[] wrong =
            IntStream.range(0, MONTHS)
                .filter(k -> months.get(k).value().longValue() != law[k])
                .toArray();
        if (wrong.length == 0) {
          return;
        }
        // February may be a placeholder, and a table of the days before a month may start with one.
        if (wrong.length == 1 && law[wrong[0]] >= 30 && months.get(wrong[0]).value().signum() > 0) {
          report =
              () ->
                  inspection.propose(
                      Slip.Rule.TABLE,
                      months.get(wrong[0]),
                      BigDecimal.valueOf(law[wrong[0]]),
                      "",
                      "the other entries are those of the calendar's months",
                      MONTHS - 1);
        }
      }
    }
    report.run();
  }
}
