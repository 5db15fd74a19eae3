package dev.ivory.internal.normal;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.integers.BinaryFormat;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Decimals;
import dev.ivory.internal.integers.Dyadic;
import dev.ivory.internal.integers.Quotient;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Signs and roundings of real forms. One with a root is irrational, so it is on no rounding
 * boundary and raising the precision always ends.
 */
public final class Radicals {
  private static final int FIRST_PRECISION = 96;

  private Radicals() {}

  /** A ball that holds a real form's value. */
  public static Ball enclose(Form real, BallArithmetic balls) {
    Ball sum = Ball.ZERO;
    for (int term = 0; term < real.top().size(); term++) {
      Ball coefficient = balls.trim(Ball.of(real.top().coefficient(term)));
      Surd root = real.top().basis(term).root();
      sum =
          balls.add(
              sum, root.isOne() ? coefficient : balls.multiply(coefficient, enclose(root, balls)));
    }
    BigInteger denominator = real.bottom().coefficient(0);
    int twos = denominator.getLowestSetBit();
    return twos == denominator.bitLength() - 1
        ? sum.shift(-twos)
        : balls.divide(sum, balls.trim(Ball.of(denominator)));
  }

  private static Ball enclose(Surd root, BallArithmetic balls) {
    if (root.isSquareRoot()) {
      return balls.sqrt(balls.trim(Ball.of(root.kernel())));
    }
    Ball product = Ball.ONE;
    for (int k = 0; k < root.size(); k++) {
      // The power multiplies the root's error by up to the index.
      BallArithmetic guarded = balls.withPrecision(balls.precision() + Long.SIZE);
      Ball base = guarded.root(guarded.trim(Ball.of(root.prime(k))), root.denominator(k));
      product = balls.multiply(product, balls.pow(base, BigInteger.valueOf(root.numerator(k))));
    }
    return product;
  }

  public static int signum(Form real, Budget budget) {
    if (real.isZero()) {
      return 0;
    }
    int sign = real.top().coefficient(0).signum();
    for (int term = 1; term < real.top().size(); term++) {
      sign = real.top().coefficient(term).signum() == sign ? sign : 0;
    }
    for (long precision = FIRST_PRECISION; sign == 0; precision *= 2) {
      sign = enclose(real.numerator(), new BallArithmetic(precision, budget)).certainSign();
    }
    return sign;
  }

  public static BigInteger floor(Form real, Budget budget) {
    if (real.isRational()) {
      return real.fraction().floor(budget);
    }
    for (long precision = FIRST_PRECISION; ; precision *= 2) {
      Ball ball = enclose(real, new BallArithmetic(precision, budget));
      BigInteger floor = ball.lower().floor(budget);
      if (floor.equals(ball.upper().floor(budget))) {
        return floor;
      }
    }
  }

  /** The nearest number of a format, which the caller checks for overflow. */
  public static Dyadic round(Form real, BinaryFormat format, Budget budget) {
    if (real.isRational()) {
      return format.round(real.fraction().numerator(), real.fraction().denominator(), budget);
    }
    for (long precision = format.precision() + 40L; ; precision *= 2) {
      Ball ball = enclose(real, new BallArithmetic(precision, budget));
      Dyadic rounded = format.round(ball.lower());
      if (ball.certainSign() != 0 && rounded.sameAs(format.round(ball.upper()))) {
        return rounded;
      }
    }
  }

  /** The nearest number of a format, exactly; overflow is a failure. */
  public static Form toBinary(Dyadic rounded, BinaryFormat format, Budget budget) {
    if (format.overflows(rounded)) {
      throw new Failure(Tag.RANGE, "the value is too large for this binary format");
    }
    return Form.of(Quotient.of(rounded, budget));
  }

  /** Rounds in any mode, since each is monotonic. */
  public static BigDecimal round(Form real, MathContext context, Budget budget) {
    if (real.isRational()) {
      return Decimals.round(real.fraction(), context, budget);
    }
    if (context.getPrecision() == 0 || context.getRoundingMode() == RoundingMode.UNNECESSARY) {
      throw new Failure(Tag.INEXACT, "an irrational number has no exact decimal");
    }
    for (long precision = context.getPrecision() * 10L / 3 + 40; ; precision *= 2) {
      Ball ball = enclose(real, new BallArithmetic(precision, budget));
      BigDecimal low = Decimals.round(ball.lower(), context, budget);
      if (ball.certainSign() != 0
          && low.compareTo(Decimals.round(ball.upper(), context, budget)) == 0) {
        return low;
      }
    }
  }
}
