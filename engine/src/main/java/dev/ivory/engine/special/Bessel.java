package dev.ivory.engine.special;

import dev.ivory.engine.balls.BallFunctions;
import dev.ivory.engine.balls.Intervals;
import dev.ivory.engine.reals.Computable;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.engine.series.Coefficients;
import dev.ivory.engine.series.FullNumbers;
import dev.ivory.engine.series.Series;
import dev.ivory.engine.series.SmoothFunction;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Bessel's J, or the modified function I, of a natural order. The numbers of formulas are those of
 * the NIST Digital Library of Mathematical Functions.
 */
public record Bessel(int order, boolean modified) implements SmoothFunction, Computable {
  /** Rounding errors add up over the terms of a series, of which the budget allows under 2³⁰. */
  private static final int GUARD_BITS = 40;

  /** For any integer order: J₋ₙ = (-1)ⁿ·Jₙ and I₋ₙ = Iₙ. */
  public static Value of(BigInteger order, boolean modified, Value x, FullNumbers numbers) {
    if (order.bitLength() > 24) {
      throw Failure.limit("the order of a Bessel function must be below 2^24");
    }
    Value value = new Bessel(Math.abs(order.intValue()), modified).of(x, numbers);
    return !modified && order.signum() < 0 && order.testBit(0) ? numbers.negate(value) : value;
  }

  /** It is even or odd with its order, and always comes from |x|, so that this is plain. */
  @Override
  public Value at(Value x, RealNumbers numbers) {
    int sign = numbers.decidedSign(x).orElse(1);
    if (sign == 0) {
      return order == 0 ? Value.Exact.ONE : Value.Exact.ZERO;
    }
    Value value = numbers.computed(this, List.of(sign < 0 ? numbers.negate(x) : x));
    return sign < 0 && order % 2 == 1 ? numbers.negate(value) : value;
  }

  @Override
  public boolean risesFromZero() {
    return modified;
  }

  @Override
  public Object identity() {
    return this;
  }

  @Override
  public Ball enclose(List<Ball> operands, BallArithmetic balls) {
    return over(operands.get(0), balls);
  }

  @Override
  public Ball over(Ball x, BallArithmetic balls) {
    if (x.radius().signum() == 0) {
      return atPoint(x, balls);
    }
    if (!modified) {
      Ball change = balls.multiply(slopeOfJ(x, balls.withPrecision(Long.SIZE)), x.spread());
      return change.magnitude() > 1
          ? Ball.within(0)
          : balls.add(atPoint(x.centre(), balls), change);
    }
    if (Intervals.isNarrow(x)) {
      return atPoint(x, balls); // No terms cancel, so the whole ball can go through.
    }
    // I is monotonic on each side of zero.
    Ball range =
        Intervals.hull(
            atPoint(Intervals.lower(x), balls), atPoint(Intervals.upper(x), balls), balls);
    return x.certainSign() == 0 ? Intervals.hull(range, atPoint(Ball.ZERO, balls), balls) : range;
  }

  /**
   * 2·Jₙ' = Jₙ₋₁ - Jₙ₊₁, and |Jₘ| is at most 1 and at most Bₘ = |x/2|ᵐ/m! (10.14.1 and 10.14.4).
   * Where Bₙ₋₁ &lt; 1, |x/2| is under n, so Bₙ₊₁ is smaller still.
   */
  private Ball slopeOfJ(Ball x, BallArithmetic balls) {
    return order < 2 || Intervals.compare(Intervals.most(x), Ball.of(2L * order)) > 0
        ? Ball.ONE
        : Intervals.min(Ball.ONE, Intervals.most(firstTerm(order - 1, Intervals.most(x), balls)));
  }

  private static Ball firstTerm(int order, Ball x, BallArithmetic balls) {
    Ball term = balls.pow(x.shift(-1), BigInteger.valueOf(order));
    Ball factorial = Ball.ONE;
    for (int k = 2; k <= order; k++) {
      factorial = balls.multiply(factorial, Ball.of(k));
    }
    return balls.divide(term, factorial);
  }

  private Ball atPoint(Ball x, BallArithmetic outer) {
    if (x.isExactlyZero()) {
      return order == 0 ? Ball.ONE : Ball.ZERO;
    }
    Ball size = x.certainSign() < 0 ? x.negate() : x;
    long bits = outer.precision() + GUARD_BITS;
    long far = modified ? 4 * ((long) order * order + bits) : 2L * order + bits;
    Ball value;
    if (Intervals.compare(Intervals.lower(size), Ball.of(far)) >= 0) {
      // The terms for J grow to exp(n²/2x) ≤ exp(n/4) before they fall.
      value =
          modified
              ? asymptoticI(size, outer.withPrecision(bits))
              : asymptoticJ(size, bits, outer.withPrecision(bits + order / 2));
    } else {
      // Those of its power series grow to exp(x).
      long whole = size.upper().floor(outer.budget()).longValue() + 1;
      value = powerSeries(size, whole, outer.withPrecision(bits + (modified ? 0 : whole * 3 / 2)));
    }
    return outer.trim(x.certainSign() < 0 && order % 2 == 1 ? value.negate() : value);
  }

  /**
   * (x/2)ⁿ·Σ (∓x²/4)ᵏ/(k!·(n + k)!) (10.2.2 and 10.25.2). Once 2k·(n + k) ≥ x², each term is under
   * half the one before, so the last one bounds the rest.
   */
  private Ball powerSeries(Ball x, long aboveX, BallArithmetic balls) {
    Ball square = balls.multiply(x, x).shift(-2);
    Ball ratio = modified ? square : square.negate();
    Ball term = Ball.ONE;
    Ball sum = Ball.ONE;
    long largest = 0;
    for (long k = 1;
        2 * k * (order + k) / aboveX < aboveX || term.magnitude() > largest - balls.precision();
        k++) {
      term = balls.divide(balls.multiply(term, ratio), Ball.of(k * (order + k)));
      sum = balls.add(sum, term);
      largest = Math.max(largest, term.magnitude());
    }
    return balls.multiply(firstTerm(order, x, balls), balls.add(sum, term.asError()));
  }

  /** Hankel's terms: tₖ = tₖ₋₁·(4n² - (2k - 1)²)/(8kx), from t₀ = 1 (10.17.1). */
  private Ball nextTerm(Ball term, long k, Ball x, BallArithmetic balls) {
    Ball top = Ball.of((2L * order - 2 * k + 1) * (2L * order + 2 * k - 1));
    return balls.divide(balls.multiply(term, top), balls.multiply(x, Ball.of(8 * k)));
  }

  /**
   * √(2/πx)·(P·cos ω - Q·sin ω) with ω = x - (2n + 1)·π/4, where P and Q alternate over the even
   * and the odd terms (10.17.3). Past k = n + 2, each is off by less than its first term left out
   * (10.17(iii)). From k = n up to x, each term is under half the one before.
   */
  private Ball asymptoticJ(Ball x, long bits, BallArithmetic balls) {
    Ball[] sums = {Ball.ZERO, Ball.ZERO};
    Ball term = Ball.ONE;
    long k = 0;
    for (; k < order + 4L || (term.magnitude() > -bits && k < order + bits); k++) {
      sums[(int) (k % 2)] = balls.add(sums[(int) (k % 2)], k % 4 < 2 ? term : term.negate());
      term = nextTerm(term, k + 1, x, balls);
    }
    Ball error = balls.add(term.asError(), nextTerm(term, k + 1, x, balls).asError());
    BallFunctions functions = new BallFunctions(balls);
    // The sine reduces the exact x by as many bits of π as that takes.
    Ball sine = functions.sin(x);
    Ball cosine = new BallFunctions(balls.withPrecision(balls.precision() + x.magnitude())).cos(x);
    // √2·cos ω and √2·sin ω for the order 0; each further order turns them by a quarter.
    Ball along = balls.add(sine, cosine);
    Ball across = balls.subtract(sine, cosine);
    for (int turn = 0; turn < order % 4; turn++) {
      Ball before = along;
      along = across;
      across = before.negate();
    }
    Ball wave =
        balls.subtract(
            balls.multiply(balls.add(sums[0], error), along),
            balls.multiply(balls.add(sums[1], error), across));
    return balls.divide(wave, balls.sqrt(balls.multiply(functions.pi(), x)));
  }

  /**
   * eˣ/√(2πx)·Σ (-1)ᵏ·tₖ (10.40.1), for x ≥ 4·(n² + precision). By 10.32.2 the sum stands for the
   * integral of e⁻ᵘ·(u - u²/2x)^(n - 1/2)/Γ(n + 1/2) from 0 to 2x. Up to u = x, Lagrange's
   * remainder of the binomial series after K terms gives under 2^(K + 1)·|t_K|. Beyond it,
   * Chernoff's bound puts the integral and all the terms' own under e^(-x/2)·2^(n + 3), which is
   * below the precision, since each term is under an eighth of the one before.
   */
  private Ball asymptoticI(Ball x, BallArithmetic balls) {
    Ball sum = Ball.ZERO;
    Ball term = Ball.ONE;
    long k = 0;
    for (; term.magnitude() + k > -balls.precision() && k < balls.precision(); k++) {
      sum = balls.add(sum, term);
      term = nextTerm(term, k + 1, x, balls).negate();
    }
    Ball error = balls.add(term.asError().shift(k + 1), Ball.within(-balls.precision()));
    BallFunctions functions = new BallFunctions(balls);
    return balls.divide(
        balls.multiply(functions.exp(x), balls.add(sum, error)),
        balls.sqrt(balls.multiply(functions.pi(), x).shift(1)));
  }

  /** Twice the slope is the function of the order below ∓ that of the order above, and so on. */
  @Override
  public <T> List<T> series(List<T> argument, T value, Series<T> series) {
    Coefficients<T> in = series.coefficients();
    int reach = argument.size() - 1;
    List<T> byOrder = new ArrayList<>();
    for (int m = order - reach; m <= order + reach; m++) {
      if (m > 0 && -m >= order - reach) {
        byOrder.add(mirrored(byOrder.get(-m - order + reach), m, series));
      } else {
        T other = m == order ? value : in.apply(new Bessel(Math.abs(m), modified), argument.get(0));
        byOrder.add(m < 0 ? mirrored(other, m, series) : other);
      }
    }
    List<T> own = new ArrayList<>(List.of(value));
    for (int k = 1; k <= reach; k++) {
      List<T> slopes = new ArrayList<>();
      for (int m = 0; m + 2 < byOrder.size(); m++) {
        T above = series.times(byOrder.get(m + 2), modified ? 1 : -1, 1);
        slopes.add(series.times(in.add(byOrder.get(m), above), 1, 2L * k));
      }
      byOrder = slopes;
      own.add(byOrder.get(reach - k));
    }
    return series.compose(own, argument);
  }

  private <T> T mirrored(T value, int atOrder, Series<T> series) {
    return series.times(value, modified || atOrder % 2 == 0 ? 1 : -1, 1);
  }
}
