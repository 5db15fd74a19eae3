package dev.ivory.inspector.slips;

import static java.util.Objects.requireNonNull;

import dev.ivory.inspector.Slip;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Table;
import dev.ivory.inspector.reading.Words;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds two swapped digits that keep a table of weights from summing to 1. */
final class WeightTable implements TableRule {
  private static final int LONGEST = 100;
  private static final List<String> NAMES =
      List.of(
          "weight", "weights", "probability", "probabilities", "kernel", "frequencies", "shares");

  @Override
  public void inspect(Table table, Inspection inspection) {
    List<Numeral> entries = table.entries();
    if (entries.size() < 3
        || entries.size() > LONGEST
        || !entries.stream()
            .allMatch(
                entry ->
                    entry.isFloating()
                        && entry.radix() == 10
                        && !entry.isNegative()
                        && entry.size() < 1)) {
      return;
    }
    BigDecimal excess =
        entries.stream().map(Numeral::magnitude).reduce(BigDecimal.ONE.negate(), BigDecimal::add);
    // Each entry's rounding is up to half of its last digit, and they add up as the root of their
    // number.
    double step =
        Math.max(
            1e-15,
            entries.stream()
                .mapToDouble(entry -> entry.magnitude().ulp().doubleValue())
                .min()
                .orElseThrow());
    double slack = step * Math.sqrt(entries.size()) / 2;
    if (excess.abs().doubleValue() < 8 * slack) {
      return;
    }
    Map<Numeral, BigDecimal> repairs = new HashMap<>();
    for (Numeral entry : entries) {
      Typo.repairs(entry.magnitude())
          .forEach(
              (value, kind) -> {
                if (kind == Typo.Kind.SWAPPED
                    && entry.magnitude().subtract(value).subtract(excess).abs().doubleValue()
                        <= slack) {
                  repairs.put(entry, value);
                }
              });
    }
    if (repairs.size() == 1) {
      Numeral entry = repairs.keySet().iterator().next();
      Words words = inspection.words(entry);
      double odds =
          Math.log10(excess.abs().doubleValue() / slack)
              + 1
              - Math.log10(entries.size())
              + (NAMES.stream().anyMatch(words::say) ? Odds.NAMED : 0);
      inspection.propose(
          Slip.Rule.TABLE,
          entry,
          requireNonNull(repairs.get(entry)),
          "",
          "with those two digits swapped the table sums to 1",
          odds);
    }
  }
}
