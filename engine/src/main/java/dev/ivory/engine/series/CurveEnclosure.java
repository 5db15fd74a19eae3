package dev.ivory.engine.series;

import dev.ivory.engine.balls.Intervals;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.integers.Quotient;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A curve on an interval, at one precision. */
final class CurveEnclosure {
  final BallArithmetic balls;
  private final List<CurveProgram.Step> steps;
  private final List<Ball> operands;
  private final Map<Integer, Integer> zeros;
  private final BallCoefficients coefficients;
  private final Series<Ball> series;

  /**
   * @param operands the constants, and then the interval's ends
   * @param zeros what is divided out at a removable singularity at 0
   */
  CurveEnclosure(
      List<CurveProgram.Step> steps,
      List<Ball> operands,
      Map<Integer, Integer> zeros,
      BallArithmetic balls) {
    this.steps = steps;
    this.operands = operands;
    this.zeros = zeros;
    this.balls = balls;
    this.coefficients = new BallCoefficients(balls);
    this.series = new Series<>(coefficients);
  }

  static CurveEnclosure of(
      CurveProgram program,
      List<Value> operands,
      Map<Integer, Integer> zeros,
      long precision,
      RealNumbers numbers) {
    List<Ball> enclosed =
        operands.stream().map(operand -> numbers.enclose(operand, precision)).toList();
    return new CurveEnclosure(
        program.steps(), enclosed, zeros, new BallArithmetic(precision, numbers.budget()));
  }

  Ball point(Quotient along) {
    Ball from = operands.get(operands.size() - 2);
    Ball to = operands.get(operands.size() - 1);
    return along.equals(Quotient.ONE)
        ? to
        : balls.add(from, balls.multiply(balls.subtract(to, from), coefficients.of(along)));
  }

  Ball span(Subinterval piece) {
    return Intervals.hull(point(piece.end(0)), point(piece.end(1)), balls);
  }

  /** Up to so many coefficients, each for all points of a ball; none if the ball is too wide. */
  List<Ball> over(Ball x, int length, BallCoefficients.Edge edge) {
    coefficients.edge = edge;
    boolean nearZero = !zeros.isEmpty() && (!x.isAccurateTo(2) || x.isExactlyZero());
    try {
      if (!nearZero) {
        return new SeriesExpansion<Ball>(series, (position, terms, enough) -> 0, x, length)
            .run(steps, operands, x);
      }
      Ball wide = Intervals.hull(x, Ball.ZERO, balls);
      int spare = zeros.values().stream().mapToInt(Integer::intValue).sum();
      List<Ball> result =
          new SeriesExpansion<Ball>(
                  series,
                  (position, terms, enough) -> zeros.getOrDefault(position, 0),
                  wide,
                  length + spare)
              .run(steps, operands, wide);
      return result.subList(0, Math.min(length, result.size()));
    } catch (BallArithmetic.TooWide | SeriesExpansion.TooShort unbounded) {
      return List.of();
    }
  }

  /** The value, and the slope if there is one, at a point where the function is defined. */
  List<Ball> at(Ball x, int length) {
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
        long binomial = derivative == 0 ? 1 : derivative == 1 ? k : k * (k - 1L) / 2;
        sum =
            balls.add(
                balls.multiply(sum, x.spread()), balls.multiply(model.get(k), Ball.of(binomial)));
      }
      ranges.set(derivative, Intervals.intersection(ranges.get(derivative), sum, balls));
    }
    return ranges;
  }
}
