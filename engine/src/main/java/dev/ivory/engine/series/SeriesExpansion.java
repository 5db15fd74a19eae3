package dev.ivory.engine.series;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.reals.Elementary;
import dev.ivory.internal.failure.Failure;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs a program on series, and removes a removable singularity at one point a.
 *
 * <p>Each step is held as (x - a)^order times a series. At a itself, a zero of the series moves
 * into the order by dropping coefficients. The same drop is right over a ball around a: if g(a) =
 * 0, then g(x)/(x - a) is a mean of g' between a and x, so its kth coefficient lies in g's next
 * one.
 */
final class SeriesExpansion<T> {
  /** Tells how many leading coefficients of a series are zero at the singular point. */
  interface Zeros<T> {
    /** For the operand of the step at a position; the position after the last is the result's. */
    int count(int position, List<T> series, int enough);
  }

  /** Thrown where so many coefficients have been dropped that none is left. */
  static final class TooShort extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooShort() {
      super(null, null, false, false);
    }
  }

  private record ShiftedSeries<T>(long order, List<T> series) {}

  private final Series<T> series;
  private final Zeros<T> zeros;
  private final List<T> offset;
  private final int length;

  /** The offset is the value of x - a. */
  SeriesExpansion(Series<T> series, Zeros<T> zeros, T offset, int length) {
    this.series = series;
    this.zeros = zeros;
    this.offset = series.line(offset, 1, length);
    this.length = length;
  }

  List<T> run(List<CurveProgram.Step> steps, List<T> constants, T x) {
    List<ShiftedSeries<T>> terms = new ArrayList<>();
    for (CurveProgram.Step step : steps) {
      terms.add(
          switch (step.kind()) {
            case VARIABLE -> new ShiftedSeries<>(0, series.line(x, 1, length));
            case CONSTANT ->
                new ShiftedSeries<>(0, series.line(constants.get(step.first()), 0, length));
            default -> apply(step, terms.get(step.first()), terms.get(step.second()), terms.size());
          });
    }
    return regular(terms.get(terms.size() - 1), terms.size());
  }

  private ShiftedSeries<T> apply(
      CurveProgram.Step step, ShiftedSeries<T> a, ShiftedSeries<T> b, int position) {
    return switch (step.kind()) {
      case SUM -> {
        long order = Math.min(a.order, b.order);
        yield new ShiftedSeries<>(order, series.add(lowered(a, order), lowered(b, order)));
      }
      case PRODUCT ->
          new ShiftedSeries<>(bounded(a.order + b.order), series.multiply(a.series, b.series));
      case RECIPROCAL -> {
        ShiftedSeries<T> divisor = withoutZeros(a, position, Integer.MAX_VALUE);
        yield new ShiftedSeries<>(-divisor.order, series.reciprocal(divisor.series));
      }
      case POWER ->
          new ShiftedSeries<>(
              bounded(
                  a.order
                      * (step.parameter().bitLength() > 30
                          ? 1 << 30
                          : step.parameter().longValue())),
              series.apply(step.kind(), step.parameter(), a.series));
      case ROOT -> {
        ShiftedSeries<T> radicand = withoutZeros(a, position, Integer.MAX_VALUE);
        BigInteger[] order =
            BigInteger.valueOf(radicand.order).divideAndRemainder(step.parameter());
        // √(x²) is |x|, which has no series either.
        Elementary.require(
            order[1].signum() == 0 && (step.parameter().testBit(0) || !order[0].testBit(0)),
            "this root has no series where its radicand is zero");
        yield new ShiftedSeries<>(
            order[0].longValue(), series.apply(step.kind(), step.parameter(), radicand.series));
      }
      case SMOOTH ->
          new ShiftedSeries<>(
              0, series.apply(requireNonNull(step.function()), regular(a, position)));
      default ->
          new ShiftedSeries<>(0, series.apply(step.kind(), step.parameter(), regular(a, position)));
    };
  }

  private static long bounded(long order) {
    if (Math.abs(order) > 1 << 20) {
      throw Failure.limit("a zero or a pole here is of too high an order");
    }
    return order;
  }

  private ShiftedSeries<T> withoutZeros(ShiftedSeries<T> term, int position, int enough) {
    int count = zeros.count(position, term.series, enough);
    if (count >= term.series.size()) {
      throw new TooShort();
    }
    return new ShiftedSeries<>(term.order + count, term.series.subList(count, term.series.size()));
  }

  private List<T> regular(ShiftedSeries<T> term, int position) {
    ShiftedSeries<T> raised =
        term.order < 0 ? withoutZeros(term, position, (int) -term.order) : term;
    Elementary.require(raised.order >= 0, "this has a pole, which is no removable singularity");
    return lowered(raised, 0);
  }

  private List<T> lowered(ShiftedSeries<T> term, long order) {
    return term.order == order
        ? term.series
        : series.multiply(
            term.series,
            term.order - order == 1
                ? offset
                : series.apply(Curve.Kind.POWER, BigInteger.valueOf(term.order - order), offset));
  }
}
