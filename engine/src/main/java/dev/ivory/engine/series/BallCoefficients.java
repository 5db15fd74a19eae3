package dev.ivory.engine.series;

import dev.ivory.engine.balls.BallFunctions;
import dev.ivory.engine.balls.Intervals;
import dev.ivory.engine.reals.Elementary;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Coefficients that hold those at every point of a ball. */
final class BallCoefficients implements Coefficients<Ball> {
  /** How a radicand that may reach zero is known not to fall below it. */
  enum Edge {
    /** It is not known. */
    NONE,
    /** The function has a value at the ball's lower end, so a rising radicand stays above zero. */
    LOWER,
    /** The same at the upper end, for a falling one. */
    UPPER,
    /** Only points where the function has a value matter. */
    ANY
  }

  /** What a series pays for each coefficient beyond its arithmetic. */
  private static final long STEP = 250;

  private final BallArithmetic balls;
  private final BallFunctions functions;
  private final Edge edge;

  BallCoefficients(BallArithmetic balls, BallFunctions functions, Edge edge) {
    this.balls = balls;
    this.functions = functions;
    this.edge = edge;
  }

  @Override
  public Ball of(Quotient rational) {
    Ball top = Ball.of(rational.numerator());
    return rational.isInteger() ? top : balls.divide(top, Ball.of(rational.denominator()));
  }

  @Override
  public boolean isPlainZero(Ball x) {
    return x.isExactlyZero();
  }

  @Override
  public Ball add(Ball a, Ball b) {
    budget().spend(STEP);
    return balls.add(a, b);
  }

  @Override
  public Ball multiply(Ball a, Ball b) {
    budget().spend(STEP);
    return balls.multiply(a, b);
  }

  @Override
  public Ball reciprocal(Ball x) {
    return balls.divide(Ball.ONE, x);
  }

  @Override
  public Ball pi() {
    return functions.pi();
  }

  @Override
  public Ball cos(Ball x) {
    return functions.cos(x);
  }

  @Override
  public Ball apply(Curve.Kind kind, BigInteger parameter, Ball x) {
    if (kind == Curve.Kind.SIN) {
      return functions.sin(x);
    }
    if (Intervals.isNarrow(x)) {
      return atPoint(kind, parameter, x);
    }
    if (x.certainSign() == 0 && (kind == Curve.Kind.LN || kind == Curve.Kind.ROOT)) {
      throw new BallArithmetic.TooWide();
    }
    // The others are monotonic, an even power on each side of zero, so the ends give the range.
    Ball range =
        Intervals.hull(
            atPoint(kind, parameter, Intervals.lower(x)),
            atPoint(kind, parameter, Intervals.upper(x)),
            balls);
    return kind == Curve.Kind.POWER && x.certainSign() == 0
        ? Intervals.hull(range, Ball.ZERO, balls)
        : range;
  }

  private Ball atPoint(Curve.Kind kind, BigInteger parameter, Ball x) {
    boolean negative = x.certainSign() < 0;
    Elementary.require(
        !negative || (kind != Curve.Kind.LN && (kind != Curve.Kind.ROOT || parameter.testBit(0))),
        "a logarithm or an even root meets a negative number in this interval");
    // The exponential of a larger number leaves the range of balls.
    if (kind == Curve.Kind.EXP && x.certainSign() > 0 && x.magnitude() > 38) {
      throw new BallArithmetic.TooWide();
    }
    return switch (kind) {
      case POWER -> balls.pow(x, parameter);
      case ROOT ->
          negative ? functions.root(x.negate(), parameter).negate() : functions.root(x, parameter);
      case EXP -> functions.exp(x);
      case LN -> functions.ln(x);
      case ATAN -> functions.atan(x);
      default -> throw new IllegalArgumentException(kind.name());
    };
  }

  @Override
  public Ball apply(SmoothFunction function, Ball x) {
    return function.over(x, balls);
  }

  @Override
  public @Nullable Ball rootAtEdge(List<Ball> radicand, BigInteger index) {
    Ball value = radicand.get(0);
    if (value.certainSign() != 0) {
      return null;
    }
    int slope = radicand.size() > 1 ? radicand.get(1).certainSign() : 0;
    boolean staysAbove =
        edge == Edge.ANY || (edge == Edge.LOWER && slope > 0) || (edge == Edge.UPPER && slope < 0);
    if (!index.testBit(0) && value.lower().signum() < 0 && !staysAbove) {
      throw new BallArithmetic.TooWide();
    }
    Ball most =
        value.isExactlyZero() ? value : functions.root(Intervals.upper(value.asError()), index);
    return index.testBit(0) ? most.asError() : Intervals.hull(most, Ball.ZERO, balls);
  }

  @Override
  public Budget budget() {
    return balls.budget();
  }
}
