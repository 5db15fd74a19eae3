package dev.ivory.inspector.laws;

import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.evidence.Typo;
import dev.ivory.inspector.evidence.WrittenNumber;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The entries are shares that sum to 1. */
final class WeightLaw implements Law {
  private static final int SHORTEST = 3;
  private static final int LONGEST = 100;

  /** The sum must be off by this many times what rounding explains. */
  private static final double LEAST_CONTRAST = 8;

  private static final List<String> NAMES =
      List.of(
          "weight", "weights", "probability", "probabilities", "kernel", "frequencies", "shares");

  @Override
  public Fit fit(Entries entries) {
    List<WrittenNumber> shares =
        IntStream.range(0, entries.count() > LONGEST ? 0 : entries.count())
            .mapToObj(entries::get)
            .toList();
    if (shares.size() < SHORTEST
        || !shares.stream()
            .allMatch(
                share ->
                    share.isFloating()
                        && share.radix() == 10
                        && !share.isNegative()
                        && share.size() < 1)) {
      return Fit.NONE;
    }
    BigDecimal excess =
        shares.stream()
            .map(WrittenNumber::magnitude)
            .reduce(BigDecimal.ONE.negate(), BigDecimal::add);
    // Each entry's rounding is up to half of its tolerance, and they add up as the root of their
    // number.
    double slack =
        shares.stream()
                .mapToDouble(share -> Math.max(share.tolerance(), share.roundingError(1)))
                .min()
                .orElseThrow()
            * Math.sqrt(shares.size())
            / 2;
    double contrast = excess.abs().doubleValue() / slack;
    int[] repairable =
        IntStream.range(0, contrast < LEAST_CONTRAST ? 0 : shares.size())
            .filter(k -> repair(shares.get(k), excess, slack).isPresent())
            .toArray();
    if (repairable.length != 1) {
      return Fit.NONE;
    }
    double evidence =
        Math.log10(contrast / shares.size())
            + Evidence.EXPLAINED_BY_A_TYPO
            + (NAMES.stream().anyMatch(entries::isCalled) ? Evidence.NAMED : 0);
    return Fit.of(
        new Outlier(
            repairable[0],
            repair(shares.get(repairable[0]), excess, slack).orElseThrow(),
            "with those two digits swapped the table sums to 1",
            evidence));
  }

  private static Optional<BigDecimal> repair(WrittenNumber share, BigDecimal excess, double slack) {
    return Typo.swaps(share.magnitude())
        .filter(
            value ->
                share.magnitude().subtract(value).subtract(excess).abs().doubleValue() <= slack)
        .findFirst();
  }
}
