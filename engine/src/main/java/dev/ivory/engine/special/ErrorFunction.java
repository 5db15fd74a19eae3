package dev.ivory.engine.special;

import dev.ivory.engine.balls.BallFunctions;
import dev.ivory.engine.balls.Intervals;
import dev.ivory.engine.reals.Computable;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.engine.series.Coefficients;
import dev.ivory.engine.series.Curve;
import dev.ivory.engine.series.Series;
import dev.ivory.engine.series.SmoothFunction;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.integers.Quotient;
import java.math.BigInteger;
import java.util.List;

/** erf, or its complement erfc = 1 - erf. */
public enum ErrorFunction implements SmoothFunction, Computable {
  ERF,
  ERFC;

  /** Both come from one of them at |x|, the smaller, so that their identities are plain. */
  @Override
  public Value at(Value x, RealNumbers numbers) {
    int sign = numbers.sign(x);
    Value size = sign < 0 ? numbers.negate(x) : x;
    boolean far = numbers.decidedSign(numbers.subtract(size, Value.Exact.of(1, 2))).orElse(0) > 0;
    Value smaller =
        sign == 0 ? Value.Exact.ZERO : numbers.computed(far ? ERFC : ERF, List.of(size));
    if (far && this == ERFC && sign > 0) {
      return smaller;
    }
    Value erf =
        numbers.multiply(
            far ? numbers.subtract(Value.Exact.ONE, smaller) : smaller, Value.Exact.of(sign, 1));
    return this == ERFC ? numbers.subtract(Value.Exact.ONE, erf) : erf;
  }

  /** It is monotonic, so the ends of a wide ball give its range. */
  @Override
  public Ball over(Ball x, BallArithmetic balls) {
    return Intervals.isNarrow(x)
        ? enclose(List.of(x), balls)
        : Intervals.hull(
            enclose(List.of(Intervals.lower(x)), balls),
            enclose(List.of(Intervals.upper(x)), balls),
            balls);
  }

  /** The slope is ±2/√π·exp(-x²). */
  @Override
  public <T> List<T> series(List<T> argument, T value, Series<T> series) {
    Coefficients<T> in = series.coefficients();
    List<T> exponent = series.times(series.square(argument), in.of(Quotient.of(-1, 1)));
    T height =
        in.multiply(
            in.reciprocal(in.apply(Curve.Kind.ROOT, BigInteger.TWO, in.pi())),
            in.of(Quotient.of(this == ERF ? 2 : -2, 1)));
    return series.integral(
        value,
        argument,
        series.times(series.apply(Curve.Kind.EXP, BigInteger.ZERO, exponent), height));
  }

  @Override
  public Object identity() {
    return this;
  }

  /** As a number of its own it always has a positive argument. */
  @Override
  public boolean isPositive() {
    return true;
  }

  /** The slope is at most 2·exp(-x²) in size, and greatest at the point nearest to zero. */
  @Override
  public Ball enclose(List<Ball> operands, BallArithmetic balls) {
    Ball x = operands.get(0);
    Ball size = Intervals.most(x.centre());
    boolean negative = x.middle().signum() < 0;
    Ball value = atPoint(size, this == ERFC && !negative, balls);
    if (negative) {
      value = this == ERFC ? balls.add(Ball.ONE, value) : value.negate();
    }
    if (x.radius().signum() == 0) {
      return value;
    }
    Ball slope = bell(Intervals.least(x), balls.withPrecision(64)).shift(1);
    return balls.add(value, balls.multiply(slope, x.spread()));
  }

  private static Ball bell(Ball point, BallArithmetic balls) {
    Ball square = new Ball(point.middle().pow(2), BigInteger.ZERO, 2 * point.exponent());
    return new BallFunctions(balls).exp(square.negate());
  }

  private static Ball atPoint(Ball x, boolean complement, BallArithmetic outer) {
    if (x.isExactlyZero()) {
      return complement ? Ball.ONE : x;
    }
    boolean huge = x.magnitude() > 20;
    long square =
        huge ? Long.MAX_VALUE : outer.multiply(x, x).upper().floor(outer.budget()).longValue();
    // The least term of the asymptotic series is about exp(-x²), and erfc is smaller still.
    boolean far = square > outer.precision() * 3 / 4 + 24;
    BallArithmetic balls =
        outer.withPrecision(outer.precision() + 48 + (complement && !far ? square * 3 / 2 : 0));
    Ball scale = balls.divide(bell(x, balls), balls.sqrt(new BallFunctions(balls).pi()));
    Ball value =
        balls.multiply(scale, far ? asymptotic(x, balls) : convergent(x, square, balls).shift(1));
    return outer.trim(far == complement ? value : balls.subtract(Ball.ONE, value));
  }

  /**
   * erf x = 2/√π·exp(-x²)·Σ x·(2x²)^k/(3·5…(2k + 1)) (Abramowitz and Stegun, 7.1.6). From k = 2x²
   * on each term is under half the one before, so the last one bounds the rest.
   */
  private static Ball convergent(Ball x, long square, BallArithmetic balls) {
    Ball ratio = balls.multiply(x, x).shift(1);
    Ball term = x;
    Ball sum = x;
    for (long k = 1;
        k <= 2 * square + 2 || term.magnitude() > sum.magnitude() - balls.precision();
        k++) {
      term = balls.divide(balls.multiply(term, ratio), Ball.of(2 * k + 1));
      sum = balls.add(sum, term);
    }
    return balls.add(sum, term.asError());
  }

  /**
   * erfc x = exp(-x²)/√π·Σ (-1)^k·1·3…(2k - 1)/(x·(2x²)^k), and for real x the error is smaller
   * than the first term left out (Abramowitz and Stegun, 7.1.23 and 7.1.24).
   */
  private static Ball asymptotic(Ball x, BallArithmetic balls) {
    Ball ratio = balls.divide(Ball.of(-1), balls.multiply(x, x).shift(1));
    Ball term = balls.divide(Ball.ONE, x);
    Ball sum = Ball.ZERO;
    long goal = term.magnitude() - balls.precision() + 32;
    for (long k = 1; term.magnitude() > goal && k < balls.precision(); k++) {
      sum = balls.add(sum, term);
      term = balls.multiply(term, balls.multiply(ratio, Ball.of(2 * k - 1)));
    }
    return balls.add(sum, term.asError());
  }
}
