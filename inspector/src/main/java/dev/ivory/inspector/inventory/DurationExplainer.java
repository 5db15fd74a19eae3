package dev.ivory.inspector.inventory;

import dev.ivory.engine.Written;
import dev.ivory.inspector.formulas.Expr;
import dev.ivory.inspector.laws.ProposedFormula;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Proposes the round times that durations are, where their source counts in a smaller unit. */
final class DurationExplainer {
  private static final List<Map.Entry<String, Duration>> UNITS =
      List.of(
          Map.entry("day", Duration.ofDays(1)),
          Map.entry("h", Duration.ofHours(1)),
          Map.entry("min", Duration.ofMinutes(1)),
          Map.entry("s", Duration.ofSeconds(1)));

  /** Nobody thinks of a time as more of one unit than this. */
  private static final long LARGEST_COUNT = 400;

  private DurationExplainer() {}

  /**
   * Null if one is no round time, or if each already shows its count.
   *
   * @param source gives the text of an entry
   */
  static @Nullable ProposedFormula explain(Written written, Function<Written, String> source) {
    Expr times = times(written);
    boolean tells =
        written.singles().stream()
            .anyMatch(
                entry ->
                    !List.of(source.apply(entry).split("\\D+", -1))
                        .equals(
                            List.of("", String.valueOf(times(entry)).replaceAll("\\D", ""), "")));
    return times == null || !tells ? null : ProposedFormula.known(times, "");
  }

  private static @Nullable Expr times(Written written) {
    if (written instanceof Written.Items list) {
      List<Expr> items =
          list.items().stream().map(DurationExplainer::times).filter(Objects::nonNull).toList();
      return items.size() == list.items().size() ? Expr.list(items) : null;
    }
    Duration time = (Duration) ((Written.Single) written).value();
    for (Map.Entry<String, Duration> unit : UNITS) {
      long count = time.toSeconds() / unit.getValue().toSeconds();
      if (count > 0 && count <= LARGEST_COUNT && unit.getValue().multipliedBy(count).equals(time)) {
        return Expr.quoted(count + " '" + unit.getKey() + "'");
      }
    }
    return null;
  }
}
