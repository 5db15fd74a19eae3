package dev.ivory.engine.series;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.balls.BallFunctions;
import dev.ivory.engine.balls.Intervals;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.integers.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Interval arithmetic in which each end is a number of its own, and may be infinite (Moore, 1966).
 * A ball has one short radius, so it cannot tell that all from 1 to e¹⁰⁰⁰ is positive; a range can.
 */
final class CurveRanges {
  /** Ends lie within 2 to this power and its reciprocal, so a product of two is still a ball. */
  private static final long REACH = 1L << 37;

  private static final Ball INFINITY = Ball.ONE.shift(REACH + 1);
  private static final Ball LARGEST = Ball.ONE.shift(REACH - 1);
  private static final Ball SMALLEST = Ball.ONE.shift(-REACH);

  /** Two points. The lower is never plus infinity, nor the upper minus infinity. */
  private record Range(Ball low, Ball high) {
    Range negate() {
      return new Range(high.negate(), low.negate());
    }

    int sign() {
      return low.certainSign() == high.certainSign() ? low.certainSign() : 0;
    }
  }

  private final BallArithmetic balls;
  private final BallFunctions functions;

  CurveRanges(long precision, Budget budget) {
    this.balls = new BallArithmetic(precision, budget);
    this.functions = new BallFunctions(balls);
  }

  /** Not 0 only if the curve has a value all over the ball, and that has one sign. */
  int sign(List<CurveProgram.Step> steps, List<Ball> constants, Ball x) {
    List<Range> ranges = new ArrayList<>();
    try {
      for (CurveProgram.Step step : steps) {
        ranges.add(
            switch (step.kind()) {
              case VARIABLE -> of(x);
              case CONSTANT -> of(constants.get(step.first()));
              default -> apply(step, ranges.get(step.first()), ranges.get(step.second()));
            });
      }
    } catch (BallArithmetic.TooWide noRange) {
      return 0;
    }
    return ranges.get(ranges.size() - 1).sign();
  }

  private Range apply(CurveProgram.Step step, Range a, Range b) {
    return switch (step.kind()) {
      case SUM ->
          new Range(
              sumFromAbove(a.low.negate(), b.low.negate()).negate(), sumFromAbove(a.high, b.high));
      case PRODUCT -> multiply(a, b);
      case RECIPROCAL -> a.sign() < 0 ? reciprocal(a.negate()).negate() : reciprocal(a);
      case POWER -> power(a, step.parameter());
      case ROOT -> rising(positive(a), end -> functions.root(end, step.parameter()));
      case LN -> rising(positive(a), functions::ln);
      case EXP -> exp(a);
      case SIN -> isSmall(a) ? of(functions.sin(ball(a))) : of(Ball.within(0));
      case ATAN -> isSmall(a) ? rising(a, functions::atan) : of(Ball.within(1));
      case SMOOTH -> smooth(requireNonNull(step.function()), a);
      default -> throw new IllegalArgumentException(step.kind().name());
    };
  }

  private Range smooth(SmoothFunction function, Range a) {
    return function.risesFromZero() && a.low.certainSign() >= 0 && isSmall(a)
        ? rising(a, end -> function.over(end, balls))
        : of(function.over(ball(a), balls));
  }

  private static Range of(Ball x) {
    return new Range(above(x.negate()).negate(), above(x));
  }

  /** An end that is no less than any number of a ball. */
  private static Ball above(Ball x) {
    Ball end = Intervals.upper(x);
    if (end.isExactlyZero() || Math.abs(end.magnitude()) <= REACH) {
      return end;
    }
    if (end.magnitude() > 0) {
      return end.certainSign() > 0 ? INFINITY : LARGEST.negate();
    }
    return end.certainSign() > 0 ? SMALLEST : Ball.ZERO;
  }

  private static boolean isInfinite(Ball end) {
    return !end.isExactlyZero() && end.magnitude() > REACH;
  }

  private boolean isSmall(Range a) {
    return Math.max(a.low.magnitude(), a.high.magnitude()) < balls.precision();
  }

  private Ball ball(Range a) {
    if (!isSmall(a)) {
      throw new BallArithmetic.TooWide();
    }
    return Intervals.hull(a.low, a.high, balls);
  }

  private static Range positive(Range a) {
    if (a.sign() <= 0) {
      throw new BallArithmetic.TooWide();
    }
    return a;
  }

  private Ball sumFromAbove(Ball a, Ball b) {
    return isInfinite(a) || isInfinite(b) ? INFINITY : above(balls.add(a, b));
  }

  private Range multiply(Range a, Range b) {
    return new Range(productFromAbove(a.negate(), b).negate(), productFromAbove(a, b));
  }

  private Ball productFromAbove(Range a, Range b) {
    Ball most = LARGEST.negate();
    for (Ball x : List.of(a.low, a.high)) {
      for (Ball y : List.of(b.low, b.high)) {
        boolean isUnbounded = isInfinite(x) || isInfinite(y);
        Ball sign = Ball.of((long) x.certainSign() * y.certainSign());
        most =
            Intervals.max(
                most, above(isUnbounded ? balls.multiply(sign, INFINITY) : balls.multiply(x, y)));
      }
    }
    return most;
  }

  private Range reciprocal(Range a) {
    Ball low = isInfinite(positive(a).high) ? Ball.ZERO : of(balls.divide(Ball.ONE, a.high)).low;
    return new Range(low, above(balls.divide(Ball.ONE, a.low)));
  }

  private Range power(Range a, BigInteger exponent) {
    Range result = a;
    for (int bit = exponent.bitLength() - 2; bit >= 0; bit--) {
      Range square = multiply(result, result);
      result = new Range(Intervals.max(square.low, Ball.ZERO), square.high);
      result = exponent.testBit(bit) ? multiply(result, a) : result;
    }
    return result;
  }

  /** For a function that rises without bound, or a range that is finite. */
  private static Range rising(Range a, UnaryOperator<Ball> function) {
    return new Range(
        of(function.apply(a.low)).low,
        isInfinite(a.high) ? INFINITY : above(function.apply(a.high)));
  }

  /** Beyond ±REACH the exponential is out of reach in any case, so the ends are cut there. */
  private Range exp(Range a) {
    Ball cut = Ball.of(REACH);
    Ball low = functions.exp(Intervals.min(Intervals.max(a.low, cut.negate()), cut));
    Ball high = functions.exp(Intervals.min(Intervals.max(a.high, cut.negate()), cut));
    return new Range(of(low).low, above(high));
  }
}
