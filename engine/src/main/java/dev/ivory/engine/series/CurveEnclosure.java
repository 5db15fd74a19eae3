package dev.ivory.engine.series;

import dev.ivory.engine.balls.BallFunctions;
import dev.ivory.engine.balls.Intervals;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A curve on an interval, at one precision. */
public final class CurveEnclosure {
  final BallArithmetic balls;
  private final List<CurveProgram.Step> steps;
  private final CurveProgram.Inputs<Ball> inputs;
  private final Singularities singularities;
  private final BallFunctions functions;

  CurveEnclosure(
      CurveProgram program,
      List<Ball> operands,
      Singularities singularities,
      BallArithmetic balls) {
    this.steps = program.steps();
    this.inputs = CurveProgram.Inputs.ofOperands(operands);
    this.singularities = singularities;
    this.balls = balls;
    this.functions = new BallFunctions(balls);
  }

  static CurveEnclosure of(
      CurveProgram program,
      CurveProgram.Inputs<Value> inputs,
      Singularities singularities,
      long precision,
      RealNumbers numbers) {
    List<Ball> enclosed =
        inputs.operands().stream().map(operand -> numbers.enclose(operand, precision)).toList();
    return new CurveEnclosure(
        program, enclosed, singularities, new BallArithmetic(precision, numbers.budget()));
  }

  Ball point(Quotient along) {
    if (along.equals(Quotient.ONE)) {
      return inputs.to();
    }
    Ball part = number(along);
    return balls.add(
        inputs.from(), balls.multiply(balls.subtract(inputs.to(), inputs.from()), part));
  }

  Ball number(Quotient rational) {
    return new BallCoefficients(balls, functions, BallCoefficients.Edge.NONE).of(rational);
  }

  /** The sign that the curve has all over a ball, as far as its ranges tell; or else 0. */
  int signByRanges(Ball x, Budget budget) {
    return new CurveRanges(balls.precision(), budget).sign(steps, inputs.constants(), x);
  }

  Ball span(Subinterval piece) {
    return Intervals.hull(point(piece.start()), point(piece.end()), balls);
  }

  /** Up to so many coefficients, each for all points of a ball; none if the ball is too wide. */
  List<Ball> over(Ball x, int length, BallCoefficients.Edge edge) {
    Series<Ball> series = new Series<>(new BallCoefficients(balls, functions, edge));
    try {
      for (Singularities.Removable removable : singularities.found()) {
        Ball point = number(removable.point());
        Ball offset = balls.subtract(x, point);
        if (!offset.isAccurateTo(2) || offset.isExactlyZero()) {
          return across(Intervals.hull(x, point, balls), point, removable.zeros(), length, series);
        }
      }
      return new SeriesExpansion<Ball>(series, (position, terms, enough) -> 0, x, length)
          .run(steps, inputs.constants(), x);
    } catch (BallArithmetic.TooWide | SeriesExpansion.TooShort unbounded) {
      return List.of();
    }
  }

  /** The same for a ball that holds a removable singularity. */
  private List<Ball> across(
      Ball x, Ball point, Map<Integer, Integer> zeros, int length, Series<Ball> series) {
    int dropped = zeros.values().stream().mapToInt(Integer::intValue).sum();
    List<Ball> result =
        new SeriesExpansion<Ball>(
                series,
                (position, terms, enough) -> zeros.getOrDefault(position, 0),
                balls.subtract(x, point),
                length + dropped)
            .run(steps, inputs.constants(), x);
    return result.subList(0, Math.min(length, result.size()));
  }

  /** The value, and the slope if there is one, at a point where the function is defined. */
  public List<Ball> at(Ball x, int length) {
    return over(x, length, BallCoefficients.Edge.ANY);
  }

  /**
   * The ranges over a ball of the function, its slope and half its curvature, as far as they have
   * any. Each is its Taylor polynomial at the middle, with Lagrange's remainder over the ball. So
   * what cancels in the function cancels in the range too.
   */
  List<Ball> ranges(Ball x, int order, BallCoefficients.Edge edge) {
    List<Ball> wide = over(x, order + 1, edge);
    List<Ball> ranges = new ArrayList<>(wide.subList(0, Math.min(3, wide.size())));
    List<Ball> model = new ArrayList<>(wide.size() > order ? at(x.centre(), order) : List.of());
    if (model.size() < order) {
      return ranges;
    }
    model.add(wide.get(order));
    for (int derivative = 0; derivative < ranges.size(); derivative++) {
      Ball sum = Ball.ZERO;
      for (int k = order; k >= derivative; k--) {
        long binomial =
            switch (derivative) {
              case 0 -> 1;
              case 1 -> k;
              default -> k * (k - 1L) / 2;
            };
        sum =
            balls.add(
                balls.multiply(sum, x.spread()), balls.multiply(model.get(k), Ball.of(binomial)));
      }
      ranges.set(derivative, Intervals.intersection(ranges.get(derivative), sum, balls));
    }
    return ranges;
  }
}
