package dev.ivory.engine.series;

import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The exact series of a curve at a point.
 *
 * @param zeros for each position on the program, the order of the zero that was divided out there
 */
public record Taylor(List<Value> coefficients, Map<Integer, Integer> zeros) {
  /** A divisor with more leading zeros than this is taken to be beyond the budget. */
  private static final int MOST_DROPPED = 256;

  /** So many coefficients of a function of a variable. */
  public static List<Value> coefficients(
      Value curve, Value variable, Value at, int count, RealNumbers numbers) {
    return of(CurveProgram.of(curve, variable, numbers), at, count, numbers).coefficients;
  }

  /** A bound on the degree of a function that is built as a polynomial, or -1 for any other. */
  public static int degree(Value curve, Value variable, RealNumbers numbers) {
    List<Long> degrees = new ArrayList<>();
    for (CurveProgram.Step step : CurveProgram.of(curve, variable, numbers).steps()) {
      long degree =
          switch (step.kind()) {
            case CONSTANT -> 0;
            case VARIABLE -> 1;
            case SUM -> Math.max(degrees.get(step.first()), degrees.get(step.second()));
            case PRODUCT -> degrees.get(step.first()) + degrees.get(step.second());
            case POWER ->
                step.parameter().bitLength() < Integer.SIZE
                    ? degrees.get(step.first()) * step.parameter().longValue()
                    : -1;
            default -> -1;
          };
      if (degree < 0 || degree >= Integer.MAX_VALUE) {
        return -1;
      }
      degrees.add(degree);
    }
    return degrees.get(degrees.size() - 1).intValue();
  }

  static Taylor of(CurveProgram program, Value at, int count, RealNumbers numbers) {
    Series<Value> series = new Series<>(new ExactCoefficients(numbers));
    numbers.budget().allowBytes(100L * count);
    for (int spare = 0; spare <= MOST_DROPPED; spare = Math.max(2, 2 * spare)) {
      Map<Integer, Integer> zeros = new HashMap<>();
      SeriesExpansion.Zeros<Value> counter =
          (position, terms, enough) -> {
            int found = 0;
            while (found < Math.min(enough, terms.size()) && numbers.isZero(terms.get(found))) {
              zeros.put(position, ++found);
            }
            return found;
          };
      try {
        List<Value> result =
            new SeriesExpansion<>(series, counter, Value.Exact.ZERO, count + spare)
                .run(program.steps(), program.constants(), at);
        if (result.size() >= count) {
          return new Taylor(List.copyOf(result.subList(0, count)), zeros);
        }
      } catch (SeriesExpansion.TooShort again) {
        // A longer series is the cure.
      }
    }
    throw new Failure(
        Tag.UNDECIDED, "a divisor or a radicand here is zero to every order that was tried");
  }

  /** The value at a point, with no singularity removed. */
  static Value valueAt(CurveProgram program, Value at, RealNumbers numbers) {
    return new SeriesExpansion<Value>(
            new Series<>(new ExactCoefficients(numbers)),
            (position, terms, enough) -> 0,
            Value.Exact.ZERO,
            1)
        .run(program.steps(), program.constants(), at)
        .get(0);
  }
}
