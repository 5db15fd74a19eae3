package dev.ivory.inspector.inventory;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Tells a table of one function at even steps, even with wrong signs, out of order or with an entry
 * missing.
 */
final class EvenSteps {
  private static final int SHORTEST = 4;

  /** Any two sizes are a step apart, so a table of just those must have this many entries. */
  private static final int SHORTEST_OF_TWO_SIZES = 6;

  /**
   * As a part of the whole range. Near a flat end, an inverse keeps only half of a float's digits.
   */
  private static final double SAME_POINT = 1e-3;

  /** Those of the sine, its square, the tangent, the roots, a logarithm and a power. */
  private static final List<DoubleUnaryOperator> INVERSES =
      List.of(
          StrictMath::asin,
          x -> StrictMath.asin(Math.sqrt(x)),
          StrictMath::atan,
          x -> x * x,
          x -> x * x * x,
          StrictMath::exp,
          StrictMath::log);

  private EvenSteps() {}

  static boolean give(double[] entries) {
    return entries.length >= SHORTEST
        && INVERSES.stream()
            .anyMatch(
                inverse ->
                    areEven(Arrays.stream(entries).map(Math::abs).map(inverse).sorted().toArray()));
  }

  private static boolean areEven(double[] points) {
    double range = points[points.length - 1] - points[0];
    double[] gaps =
        IntStream.range(1, points.length)
            .mapToDouble(k -> points[k] - points[k - 1])
            .filter(gap -> gap > SAME_POINT * range)
            .sorted()
            .toArray();
    return gaps.length >= (points.length < SHORTEST_OF_TWO_SIZES ? 2 : 1)
        && Math.round(range / gaps[0]) <= gaps.length + 1
        && Arrays.stream(gaps)
            .allMatch(gap -> Math.abs(Math.IEEEremainder(gap, gaps[0])) < SAME_POINT * range);
  }
}
