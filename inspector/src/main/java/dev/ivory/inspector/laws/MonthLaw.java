package dev.ivory.inspector.laws;

import java.math.BigDecimal;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The lengths of the months, or the days before or up to them. */
final class MonthLaw implements Law {
  private static final int MONTHS = 12;
  private static final int SHORT_MONTH = 30;

  @Override
  public Fit fit(Entries entries) {
    if (entries.count() < MONTHS || entries.count() > MONTHS + 2 || !entries.areIntegers()) {
      return Fit.NONE;
    }
    Fit fit = Fit.NONE;
    for (boolean isLeap : new boolean[] {false, true}) {
      List<ToIntFunction<Month>> ways =
          List.of(
              month -> month.length(isLeap),
              month -> month.firstDayOfYear(isLeap) - 2,
              month -> month.firstDayOfYear(isLeap) - 1,
              month -> month.firstDayOfYear(isLeap),
              month -> month.firstDayOfYear(isLeap) - 1 + month.length(isLeap));
      for (ToIntFunction<Month> way : ways) {
        int[] days = Arrays.stream(Month.values()).mapToInt(way).toArray();
        for (int offset = 0; offset + MONTHS <= entries.count(); offset++) {
          int january = offset;
          int[] wrong =
              IntStream.range(0, MONTHS)
                  .filter(k -> entries.value(january + k) != days[k])
                  .toArray();
          if (wrong.length == 0) {
            return Fit.NONE;
          }
          // February may be a placeholder, and a table of the days before a month may start with
          // one.
          if (wrong.length == 1
              && days[wrong[0]] >= SHORT_MONTH
              && entries.value(january + wrong[0]) > 0) {
            fit =
                Fit.of(
                    new Outlier(
                        january + wrong[0],
                        BigDecimal.valueOf(days[wrong[0]]),
                        "the other entries are those of the calendar's months",
                        MONTHS - 1));
          }
        }
      }
    }
    return fit;
  }
}
