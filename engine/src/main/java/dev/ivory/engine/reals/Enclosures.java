package dev.ivory.engine.reals;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.balls.BallFunctions;
import dev.ivory.engine.balls.Pi;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.normal.Radicals;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Encloses reals in balls, step by step. */
public final class Enclosures {

  /** Up to so many steps, all their balls together take little room. */
  private static final int SHORT_WALK = 256;

  /** More bits than this cannot be paid for, so they need not be counted. */
  private static final long LONGEST_REACH = 1 << 20;

  private final Budget budget;
  private long reach;

  public Enclosures(Budget budget) {
    this.budget = budget;
  }

  /** How far from 1, in bits, the numbers met so far lie. Cancellation can cost about that many. */
  long reach() {
    return Math.min(reach, LONGEST_REACH * budget.multiplier());
  }

  /** A ball that holds x, or null if this precision is too low to give one. */
  public @Nullable Ball of(Real x, long precision) {
    if (x.isProvenZero()) {
      return Ball.ZERO;
    }
    if (x.keptBall(precision) != null && !x.isExact()) {
      return x.keptBall(precision);
    }
    BallArithmetic arithmetic = new BallArithmetic(precision, budget);
    BallFunctions functions = new BallFunctions(arithmetic);
    IdentityHashMap<Real, Ball> balls = new IdentityHashMap<>();
    Function<Real, Ball> known =
        real -> balls.computeIfAbsent(real, unused -> withoutOperands(real, arithmetic));
    try {
      List<Real> steps = x.stepsUntil(r -> r.keptBall(precision) != null || r.isExact(), budget);
      for (Real real : steps) {
        budget.allowBytes(balls.size() * precision / 32);
        Ball ball = real.isProvenZero() ? Ball.ZERO : ofStep(real, known, arithmetic, functions);
        balls.put(real, ball);
        reach = Math.max(reach, ball.certainSign() == 0 ? 0 : Math.abs(ball.magnitude()));
        real.offer(ball, precision, real != x && steps.size() > SHORT_WALK, budget);
      }
      return known.apply(x);
    } catch (BallArithmetic.TooWide retry) {
      return null;
    }
  }

  private Ball withoutOperands(Real real, BallArithmetic arithmetic) {
    if (!real.isExact()) {
      return requireNonNull(real.keptBall(arithmetic.precision()));
    }
    reach = Math.max(reach, Math.max(real.form().top().bits(), real.form().bottom().bits()));
    return Radicals.enclose(real.form(), arithmetic);
  }

  private Ball ofStep(
      Real real, Function<Real, Ball> known, BallArithmetic arithmetic, BallFunctions functions) {
    Ball first = real.operands().isEmpty() ? Ball.ZERO : known.apply(real.operand());
    return switch (real.step()) {
      case EXACT -> known.apply(real);
      case SUM -> arithmetic.add(first, known.apply(real.lastOperand()));
      case PRODUCT -> arithmetic.multiply(first, known.apply(real.lastOperand()));
      case RECIPROCAL -> arithmetic.divide(Ball.ONE, first);
      case POWER -> arithmetic.pow(first, real.parameter().numerator());
      case ROOT -> functions.root(first, real.parameter().numerator());
      case ABS -> new Ball(first.middle().abs(), first.radius(), first.exponent());
      case PI -> Pi.enclose(arithmetic);
      case COMPUTED ->
          requireNonNull(real.computable())
              .enclose(real.operands().stream().map(known).toList(), arithmetic);
      case EXP -> functions.exp(first);
      case LN -> functions.ln(first);
      case SIN -> functions.sin(first);
      case SIN_OF_PI_TIMES -> functions.sinOfPiTimes(real.parameter());
      case ATAN -> functions.atan(first);
    };
  }
}
