package dev.ivory.engine.special;

import dev.ivory.engine.balls.BallFunctions;
import dev.ivory.engine.balls.Intervals;
import dev.ivory.engine.reals.Computable;
import dev.ivory.engine.reals.Elementary;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Integers;
import dev.ivory.internal.integers.Quotient;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The logarithm of Γ for a positive number, by Stirling's series, and Γ through that. */
public final class Gamma implements Computable {
  static final Gamma LOGARITHM = new Gamma();
  private static final Value HALF = Value.Exact.of(1, 2);

  /** Up to here, an integer or a half has its exact value. */
  private static final int LARGEST_EXACT_BITS = 17;

  /** Up to here, other rationals are moved next to zero, so that Γ(x + 1) = x·Γ(x) is plain. */
  private static final int LARGEST_SHIFTED_BITS = 8;

  /** A proof multiplies out at most so many factors between two values of Γ. */
  private static final int LONGEST_STRIDE_BITS = 10;

  private Gamma() {}

  public static Value gamma(Value number, RealNumbers numbers) {
    Value x = numbers.simplified(number);
    if (numbers.sign(x) <= 0) {
      Elementary.require(
          numbers.toInteger(x) == null, "gamma has a pole at zero and at each negative integer");
      return reflected(x, numbers);
    }
    Quotient rational = Value.Exact.rational(x);
    if (rational == null || !isShifted(rational, numbers)) {
      return numbers.exp(numbers.computed(LOGARITHM, List.of(x)));
    }
    Budget budget = numbers.budget();
    BigInteger whole = rational.floor(budget);
    if (rational.isInteger()) {
      return Value.Exact.of(Integers.factorial(whole.subtract(BigInteger.ONE), budget));
    }
    Value rest = numbers.subtract(x, Value.Exact.of(whole));
    return numbers.multiply(rising(rest, whole.intValue(), numbers), belowOne(rest, numbers));
  }

  private static Value belowOne(Value x, RealNumbers numbers) {
    int side = numbers.compare(x, HALF);
    if (side == 0) {
      return numbers.root(numbers.pi(), BigInteger.TWO);
    }
    return side > 0 ? reflected(x, numbers) : numbers.exp(numbers.computed(LOGARITHM, List.of(x)));
  }

  private static boolean isShifted(Quotient x, RealNumbers numbers) {
    boolean known = x.denominator().compareTo(BigInteger.TWO) <= 0;
    return x.isSmall()
        && x.floor(numbers.budget()).bitLength()
            <= (known ? LARGEST_EXACT_BITS : LARGEST_SHIFTED_BITS);
  }

  /** Γ(x)·Γ(1 - x) = π/sin(πx). */
  private static Value reflected(Value x, RealNumbers numbers) {
    Value sine = numbers.sin(numbers.multiply(numbers.pi(), x));
    return numbers.divide(
        numbers.pi(), numbers.multiply(sine, gamma(numbers.subtract(Value.Exact.ONE, x), numbers)));
  }

  public static Value lnGamma(Value number, RealNumbers numbers) {
    Value x = numbers.simplified(number);
    Elementary.require(numbers.sign(x) > 0, "lnGamma needs a positive number");
    Quotient rational = Value.Exact.rational(x);
    boolean small =
        rational != null
            && rational.isSmall()
            && rational.floor(numbers.budget()).bitLength() <= LARGEST_SHIFTED_BITS;
    return small ? numbers.ln(gamma(x, numbers)) : numbers.computed(LOGARITHM, List.of(x));
  }

  @Override
  public Object identity() {
    return Gamma.class;
  }

  /** By Γ(x + 1) = x·Γ(x), and the reflection formula where the two add up to an integer. */
  @Override
  public @Nullable Value through(Value x, Value y, Value atY, RealNumbers numbers) {
    BigInteger stride = smallInteger(numbers.subtract(x, y), numbers);
    if (stride != null) {
      Value logarithm =
          numbers.ln(rising(stride.signum() > 0 ? y : x, Math.abs(stride.intValue()), numbers));
      return stride.signum() > 0 ? numbers.add(atY, logarithm) : numbers.subtract(atY, logarithm);
    }
    // Both are positive, and no integers: else their difference would have been one too.
    BigInteger sum = smallInteger(numbers.add(x, y), numbers);
    if (sum == null) {
      return null;
    }
    Value product =
        numbers.multiply(
            numbers.pi(),
            rising(numbers.subtract(Value.Exact.ONE, y), sum.intValue() - 1, numbers));
    return numbers.subtract(
        numbers.ln(numbers.divide(product, numbers.sin(numbers.multiply(numbers.pi(), y)))), atY);
  }

  private static @Nullable BigInteger smallInteger(Value x, RealNumbers numbers) {
    Quotient rational = Value.Exact.rational(numbers.simplified(x));
    return rational != null
            && rational.isInteger()
            && rational.numerator().bitLength() <= LONGEST_STRIDE_BITS
        ? rational.numerator()
        : null;
  }

  /** x·(x + 1)…, of so many factors. */
  private static Value rising(Value x, int count, RealNumbers numbers) {
    List<Value> factors = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      factors.add(numbers.add(x, Value.Exact.of(k, 1)));
    }
    return numbers.product(factors);
  }

  /**
   * ln Γ(y) = (y - 1/2)·ln y - y + ln(2π)/2 + Σ B(2k)/(2k(2k - 1)·y^(2k - 1)), and Γ(x) is Γ(y)
   * over x(x + 1)…(y - 1). The whole ball goes through, so its radius needs no argument.
   */
  @Override
  public Ball enclose(List<Ball> operands, BallArithmetic outer) {
    BallArithmetic balls = outer.withPrecision(outer.precision() + 48);
    BallFunctions functions = new BallFunctions(balls);
    Ball y = operands.get(0);
    if (y.certainSign() <= 0) {
      throw new BallArithmetic.TooWide();
    }
    Ball rising = Ball.ONE;
    while (Intervals.compare(y.centre(), Ball.of(EulerMaclaurin.start(balls))) < 0) {
      rising = balls.multiply(rising, y);
      y = balls.add(y, Ball.ONE);
    }
    Ball inverse = balls.divide(Ball.ONE, y);
    Ball inverseSquare = balls.multiply(inverse, inverse);
    Ball sum =
        EulerMaclaurin.corrections(
            inverse.shift(-1),
            k ->
                balls.divide(
                    balls.multiply(inverseSquare, Ball.of(k * (2L * k - 1))),
                    Ball.of((k + 1) * (2L * k + 1))),
            balls);
    Ball main =
        balls.subtract(balls.multiply(balls.subtract(y, Ball.ONE.shift(-1)), functions.ln(y)), y);
    Ball constant = functions.ln(balls.divide(balls.sqrt(functions.pi().shift(1)), rising));
    return outer.add(main, balls.add(sum, constant));
  }
}
