package dev.ivory.engine.special;

import dev.ivory.engine.balls.BallFunctions;
import dev.ivory.engine.balls.Intervals;
import dev.ivory.engine.reals.Computable;
import dev.ivory.engine.reals.Elementary;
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
import java.util.ArrayList;
import java.util.List;

/**
 * The inverse of erf. As a number it is the inverse of erf or of erfc at a positive argument of up
 * to about 1/2, so that 1 - 10⁻³⁰⁰ keeps its digits.
 */
public enum InverseErrorFunction implements SmoothFunction, Computable {
  OF_ERF(ErrorFunction.ERF),
  OF_ERFC(ErrorFunction.ERFC);

  private static final String DOMAIN = "erfinv needs a number strictly between -1 and 1";

  /**
   * From the first estimate, Halley's method has always reached so many bits in two or three steps.
   */
  private static final int COARSE_BITS = 32;

  private final ErrorFunction forward;

  InverseErrorFunction(ErrorFunction forward) {
    this.forward = forward;
  }

  @Override
  public Value at(Value x, RealNumbers numbers) {
    int sign = numbers.sign(x);
    if (sign == 0) {
      return Value.Exact.ZERO;
    }
    Value size = sign < 0 ? numbers.negate(x) : x;
    Value rest = numbers.subtract(Value.Exact.ONE, size);
    Elementary.require(numbers.sign(rest) > 0, DOMAIN);
    boolean far = numbers.decidedSign(numbers.subtract(size, Value.Exact.of(1, 2))).orElse(0) > 0;
    Value value = numbers.computed(far ? OF_ERFC : OF_ERF, List.of(far ? rest : size));
    return sign < 0 ? numbers.negate(value) : value;
  }

  /** It is monotonic, so the ends of a ball give its range. */
  @Override
  public Ball over(Ball x, BallArithmetic balls) {
    Elementary.require(Intervals.compare(Intervals.least(x), Ball.ONE) < 0, DOMAIN);
    if (Intervals.compare(Intervals.most(x), Ball.ONE) >= 0) {
      throw new BallArithmetic.TooWide();
    }
    return x.radius().signum() == 0
        ? atPoint(x, balls)
        : Intervals.hull(
            atPoint(Intervals.lower(x), balls), atPoint(Intervals.upper(x), balls), balls);
  }

  private static Ball atPoint(Ball x, BallArithmetic balls) {
    if (x.isExactlyZero()) {
      return x;
    }
    Ball size = Intervals.most(x);
    Ball rest =
        balls.withPrecision(balls.precision() + size.middle().bitLength()).subtract(Ball.ONE, size);
    Ball value =
        size.magnitude() < 0
            ? OF_ERF.enclose(List.of(size), balls)
            : OF_ERFC.enclose(List.of(rest), balls);
    return x.certainSign() < 0 ? value.negate() : value;
  }

  /** With u = √π/2·exp(y²), y' = u and u' = (y²)'·u. */
  @Override
  public <T> List<T> series(List<T> argument, T value, Series<T> series) {
    Coefficients<T> in = series.coefficients();
    T height = series.times(in.apply(Curve.Kind.ROOT, BigInteger.TWO, in.pi()), 1, 2);
    T square = in.apply(Curve.Kind.POWER, BigInteger.TWO, value);
    List<T> y = new ArrayList<>(List.of(value));
    List<T> u =
        new ArrayList<>(
            List.of(in.multiply(height, in.apply(Curve.Kind.EXP, BigInteger.ZERO, square))));
    List<T> rate = new ArrayList<>(List.of(in.of(Quotient.ZERO)));
    for (int k = 1; k < argument.size(); k++) {
      y.add(series.times(u.get(k - 1), 1, k));
      rate.add(series.times(series.convolution(y, y, 0, k), k, 1));
      u.add(series.times(series.convolution(rate, u, 1, k), 1, k));
    }
    return series.compose(y, argument);
  }

  @Override
  public Object identity() {
    return this;
  }

  @Override
  public boolean isPositive() {
    return true;
  }

  /**
   * Iteration proposes a point w, and the interval Newton test (Moore, 1966) proves the result: if
   * w - (f(w) - y)/f'(X) lies inside a ball X around w, then it holds the solution of f = y.
   */
  @Override
  public Ball enclose(List<Ball> operands, BallArithmetic outer) {
    Ball y = operands.get(0);
    if (y.certainSign() <= 0 || !y.isAccurateTo(8)) {
      throw new BallArithmetic.TooWide();
    }
    Ball w = estimate(y.centre(), outer.withPrecision(Long.SIZE));
    // A change of w changes exp(-w²) by 2w² times as much, in proportion.
    long guard = 16 + 2 * Math.max(0, w.magnitude());
    BallArithmetic coarse = outer.withPrecision(COARSE_BITS + guard);
    for (int round = 0; round < COARSE_BITS; round++) {
      Ball before = w;
      w = improved(w, y.centre(), coarse);
      if (coarse.subtract(w, before).magnitude() < w.magnitude() - COARSE_BITS / 3 - guard / 2) {
        break;
      }
    }
    // The last step, which is the proof, doubles the right bits once more.
    for (long bits = COARSE_BITS; 2 * bits < outer.precision(); bits *= 2) {
      w = improved(w, y.centre(), outer.withPrecision(2 * bits + guard));
    }
    BallArithmetic balls = outer.withPrecision(outer.precision() + guard);
    Ball miss = balls.subtract(forward.enclose(List.of(w), balls), y);
    Ball reach = Intervals.most(balls.divide(miss, slope(w, coarse))).shift(1);
    Ball step = balls.divide(miss, slope(balls.add(w, reach.asError()), balls));
    if (Intervals.compare(Intervals.most(step), reach) > 0) {
      throw new BallArithmetic.TooWide();
    }
    return outer.subtract(w, step);
  }

  /** Within a few hundredths: y·√π/2, or from erfc w ≈ exp(-w²)/√(1 + π·w²). */
  private Ball estimate(Ball y, BallArithmetic balls) {
    if (this == OF_ERF) {
      return balls.multiply(y, Ball.of(29).shift(-5)).centre();
    }
    BallFunctions functions = new BallFunctions(balls);
    Ball square = functions.ln(y).negate();
    Ball correction =
        functions.ln(balls.add(Ball.ONE, balls.multiply(square, Ball.of(2)))).shift(-1);
    return balls.sqrt(balls.subtract(square, correction)).centre();
  }

  /** A step of Halley's method, for which f''/f' = -2w. */
  private Ball improved(Ball w, Ball y, BallArithmetic balls) {
    Ball step =
        balls.divide(balls.subtract(forward.enclose(List.of(w), balls), y), slope(w, balls));
    return balls
        .subtract(w, balls.divide(step, balls.add(Ball.ONE, balls.multiply(w, step))))
        .centre();
  }

  private Ball slope(Ball w, BallArithmetic balls) {
    BallFunctions functions = new BallFunctions(balls);
    Ball size =
        balls
            .divide(functions.exp(balls.multiply(w, w).negate()), balls.sqrt(functions.pi()))
            .shift(1);
    return this == OF_ERF ? size : size.negate();
  }
}
