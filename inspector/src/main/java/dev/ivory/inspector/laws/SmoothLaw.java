package dev.ivory.inspector.laws;

import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.evidence.Typo;
import dev.ivory.inspector.evidence.WrittenNumber;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The entries lie on a smooth curve, so that a mistyped one stands out in their differences. */
final class SmoothLaw implements Law {
  /** Sixth differences: an error e in one entry shows in seven of them, as e times these. */
  private static final int[] PATTERN = {1, -6, 15, -20, 15, -6, 1};

  private static final int REACH = 3;

  /** So many differences on each side of those tell how smooth the table is there. */
  private static final int WITNESSES = 4;

  /** An error must be this many times what the table's roughness explains. */
  private static final double LEAST_CONTRAST = 8;

  @Override
  public Fit fit(Entries entries) {
    int count = entries.count();
    if (count < 2 * REACH + WITNESSES + 2 || entries.get(count / 2).radix() != 10) {
      return Fit.NONE;
    }
    double[] differences = new double[count];
    for (int k = 0; k < count; k++) {
      double value = entries.value(k);
      for (int centre = Math.max(REACH, k - REACH);
          centre <= Math.min(count - 1 - REACH, k + REACH);
          centre++) {
        differences[centre] += PATTERN[k - centre + REACH] * value;
      }
    }
    List<Outlier> outliers = new ArrayList<>();
    int peaks = 0;
    // A table with over one peak in a hundred entries is not smooth.
    for (int k = REACH; k < count - REACH && peaks <= 1 + count / 100; k++) {
      double error = differences[k] / PATTERN[REACH];
      WrittenNumber entry = entries.get(k);
      if (isPeak(differences, k)
          && Math.abs(error) >= LEAST_CONTRAST * entry.roundingError(entry.size())) {
        double roughness = roughness(differences, k, error);
        // Rounding the neighbours moves the estimate by up to 1.6 of their last digit.
        double slack =
            Math.abs(error) < LEAST_CONTRAST * roughness
                ? Double.NaN
                : Math.max(2 * roughness, 1.6 * entry.tolerance());
        if (Math.abs(error) >= LEAST_CONTRAST / 2 * slack) {
          peaks++;
          repair(entries, k, error, slack, roughness == 0).ifPresent(outliers::add);
        }
      }
    }
    return peaks <= 1 + count / 100 ? new Fit(outliers, Stream::empty) : Fit.NONE;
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

  private static boolean isOrderedAround(Entries entries, int k) {
    int[] places =
        IntStream.rangeClosed(k - REACH, k + REACH).filter(place -> place != k).toArray();
    return IntStream.range(1, places.length)
            .map(at -> Double.compare(entries.value(places[at]), entries.value(places[at - 1])))
            .distinct()
            .count()
        == 1;
  }

  private static Optional<Outlier> repair(
      Entries entries, int k, double error, double slack, boolean isExact) {
    WrittenNumber entry = entries.get(k);
    double size = entry.size() - (entry.isNegative() ? -error : error);
    // Codes and offsets run in straight lines or in no order, and leave both at will.
    double bend =
        Math.abs(
            entries.value(k - 3)
                - entries.value(k - 2)
                - entries.value(k + 2)
                + entries.value(k + 3));
    if ((!entry.isFloating() && ((bend <= 2 && isExact) || !isOrderedAround(entries, k)))
        || entry.digits().information() < Evidence.UNROUND) {
      return Optional.empty();
    }
    // The neighbours foretell its digits, and then one typing error explains what is left.
    double evidence =
        Math.log10(Math.abs(size) / slack)
            + Math.log10(Math.abs(error) / slack)
            + Evidence.SMOOTH_ELSEWHERE;
    return Typo.repairs(entry.magnitude()).entrySet().stream()
        .filter(repair -> Math.abs(repair.getKey().doubleValue() - size) <= slack)
        .min(Map.Entry.comparingByValue())
        .map(
            repair ->
                new Outlier(
                    k,
                    repair.getKey(),
                    repair.getValue().text + " in a table that is otherwise smooth",
                    evidence - repair.getValue().cost()));
  }
}
