package dev.ivory.engine.balls;

import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Dyadic;
import dev.ivory.internal.integers.IntegerRoots;
import dev.ivory.internal.integers.Integers;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Radicals;
import java.math.BigInteger;
import java.util.function.LongFunction;

/**
 * The elementary functions on balls. Each shrinks its argument by an identity, sums a Taylor
 * series, and undoes the identity (Brent and Zimmermann, Modern Computer Arithmetic, 4.3 and 4.4).
 * All of it is ball arithmetic, so the only errors to argue are the series' tail and the argument's
 * radius.
 */
public final class BallFunctions {
  /** Past 2 to this power, an exponential leaves the range of balls. */
  private static final int EXP_RANGE = 39;

  private final BallArithmetic outer;

  /** The series start below 2 to minus this, which balances their length against the identities. */
  private final int shrink;

  private final BallArithmetic guarded;

  public BallFunctions(BallArithmetic arithmetic) {
    this.outer = arithmetic;
    BigInteger precision = BigInteger.valueOf(arithmetic.precision());
    this.shrink = IntegerRoots.sqrt(precision, arithmetic.budget()).intValue() / 2 + 2;
    this.guarded = arithmetic.withPrecision(arithmetic.precision() + 2L * shrink + 64);
  }

  /** The positive root of a positive number. */
  public Ball root(Ball x, BigInteger index) {
    return index.bitLength() < Integer.SIZE
        ? outer.root(x, index.longValue())
        : exp(outer.divide(ln(x), outer.trim(Ball.of(index))));
  }

  /** exp(x) = exp(x/2^k)^(2^k). The whole ball goes through, so its radius needs no argument. */
  public Ball exp(Ball x) {
    if (x.magnitude() > EXP_RANGE && !x.isExactlyZero()) {
      Dyadic nearest = x.certainSign() > 0 ? x.lower() : x.upper();
      if (x.certainSign() == 0 || nearest.magnitude() < EXP_RANGE) {
        throw new BallArithmetic.TooWide();
      }
      if (x.certainSign() > 0) {
        throw BallArithmetic.tooLarge();
      }
      return Ball.within(-(1L << (EXP_RANGE - 1))); // For x < 0, exp(x) < 2^x.
    }
    long halvings = Math.max(0, x.magnitude() + shrink);
    Ball y = series(Ball.ONE, x.shift(-halvings), j -> Quotient.of(1, j));
    for (long k = 0; k < halvings; k++) {
      y = guarded.multiply(y, y);
    }
    return outer.trim(y);
  }

  /** ln(x) = 2^k·2·atanh((y - 1)/(y + 1)) with y = x^(1/2^k). Its slope is at most 1/min x. */
  public Ball ln(Ball x) {
    if (x.certainSign() <= 0) {
      throw new BallArithmetic.TooWide();
    }
    Ball y = x.centre();
    int roots = 0;
    for (; !isShrunk(guarded.subtract(y, Ball.ONE)); roots++) {
      y = guarded.sqrt(y);
    }
    Ball z = guarded.divide(guarded.subtract(y, Ball.ONE), guarded.add(y, Ball.ONE));
    Ball atanh = series(z, guarded.multiply(z, z), BallFunctions::ofOddNumbers);
    return outer.add(atanh.shift(roots + 1L), outer.divide(x.spread(), x));
  }

  /** atan(x) = 2·atan(x/(1 + √(1 + x²))). Its slope is at most 1, and at most 1/x². */
  public Ball atan(Ball x) {
    Ball y = x.centre();
    int halvings = 0;
    for (; !isShrunk(y); halvings++) {
      Ball hypotenuse = guarded.sqrt(guarded.add(Ball.ONE, guarded.multiply(y, y)));
      y = guarded.divide(y, guarded.add(Ball.ONE, hypotenuse));
    }
    Ball angle = series(y, guarded.multiply(y, y).negate(), BallFunctions::ofOddNumbers);
    boolean steep = x.certainSign() != 0 && x.magnitude() > 1;
    Ball error = steep ? outer.divide(outer.divide(x.spread(), x), x) : x.spread();
    return outer.add(angle.shift(halvings), error);
  }

  /**
   * sin(x) = (-1)ⁿ·sin(x - nπ) for any integer n, with π taken to as many more bits as x is large.
   * Its slope is at most 1.
   */
  public Ball sin(Ball x) {
    if (x.certainSign() != 0) {
      outer.budget().allowBits(x.magnitude());
    }
    if (x.errorMagnitude() > 0) {
      return Ball.within(0);
    }
    Ball y = x.centre();
    boolean negated = false;
    if (y.magnitude() > 2 && !y.isExactlyZero()) {
      BallArithmetic wide = outer.withPrecision(guarded.precision() + y.magnitude());
      Ball pi = Pi.enclose(wide);
      BigInteger halfTurns = wide.divide(y, pi).lower().floor(outer.budget());
      y = guarded.trim(wide.subtract(y, wide.multiply(pi, Ball.of(halfTurns))));
      negated = halfTurns.testBit(0);
    }
    Ball sine = outer.add(smallSin(y), x.spread());
    return negated ? sine.negate() : sine;
  }

  public Ball cos(Ball x) {
    return sin(guarded.add(x, Pi.enclose(guarded).shift(-1)));
  }

  public Ball pi() {
    return Pi.enclose(outer);
  }

  public Ball sinOfPiTimes(Quotient multiple) {
    Budget budget = outer.budget();
    BigInteger halfTurns = multiple.add(Quotient.of(1, 2), budget).floor(budget);
    Form rest = Form.of(multiple.add(Quotient.of(halfTurns.negate()), budget));
    Ball sine =
        outer.trim(
            smallSin(guarded.multiply(Pi.enclose(guarded), Radicals.enclose(rest, guarded))));
    return halfTurns.testBit(0) ? sine.negate() : sine;
  }

  /** sin(3y) = sin(y)·(3 - 4·sin²y). */
  private Ball smallSin(Ball x) {
    long thirds = x.isExactlyZero() ? 0 : Math.max(0, (x.magnitude() + shrink) * 2 / 3);
    Ball y =
        guarded.divide(x, Ball.of(Integers.pow(BigInteger.valueOf(3), thirds, outer.budget())));
    Ball sine =
        series(y, guarded.multiply(y, y).negate(), j -> Quotient.of(1, 2 * j * (2 * j + 1)));
    for (long k = 0; k < thirds; k++) {
      Ball factor = guarded.subtract(Ball.of(3), guarded.multiply(sine, sine).shift(2));
      sine = guarded.multiply(sine, factor);
    }
    return sine;
  }

  private boolean isShrunk(Ball x) {
    return x.isExactlyZero() || x.magnitude() <= -shrink;
  }

  private static Quotient ofOddNumbers(long j) {
    return Quotient.of(2 * j - 1, 2 * j + 1);
  }

  /**
   * Sums the terms t(j) = t(j - 1)·ratio·factor(j). With |ratio| ≤ 1/2 and each factor at most 1,
   * the terms after any one add up to no more than its size, which is the tail's bound.
   */
  private Ball series(Ball first, Ball ratio, LongFunction<Quotient> factor) {
    if (ratio.isExactlyZero()) {
      return first;
    }
    if (ratio.magnitude() > -1) {
      throw new BallArithmetic.TooWide();
    }
    Ball sum = first;
    Ball term = first;
    long last = guarded.precision() / -ratio.magnitude() + 1;
    for (long j = 1; j <= last && term.magnitude() > first.magnitude() - guarded.precision(); j++) {
      Quotient scale = factor.apply(j);
      term = guarded.multiply(term, ratio);
      if (!Integers.isOne(scale.numerator())) {
        term = guarded.multiply(term, Ball.of(scale.numerator()));
      }
      term = guarded.divide(term, Ball.of(scale.denominator()));
      sum = guarded.add(sum, term);
    }
    return guarded.add(sum, term.asError());
  }
}
