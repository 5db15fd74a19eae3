package dev.ivory.engine.balls;

import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Integers;
import java.math.BigInteger;

/**
 * π by the Chudnovskys' series (1988), summed by binary splitting: π = 426880·√10005/S, where S is
 * the sum of (-1)^k·(6k)!·(13591409 + 545140134k)/((3k)!·k!³·640320^(3k)).
 */
public final class Pi {
  private static final BigInteger CUBE_OVER_24 = BigInteger.valueOf(640_320L * 640_320 * 26_680);

  /** Most questions need no more. It is free of charge, so no answer depends on what ran before. */
  private static final Ball COMMON = compute(new BallArithmetic(640, Budget.UNLIMITED));

  private Pi() {}

  /** The terms from one index to another are T/Q times those before, whose product P carries on. */
  private record Split(BigInteger p, BigInteger q, BigInteger t) {}

  public static Ball enclose(BallArithmetic arithmetic) {
    return arithmetic.trim(
        arithmetic.precision() <= 600
            ? COMMON
            : compute(arithmetic.withPrecision(arithmetic.precision() + 16)));
  }

  /**
   * The terms alternate, the first is below 2²⁴, and each is below 2⁻⁴⁵ of the one before. So the
   * tail after n of them is below 2^(24 - 45n).
   */
  private static Ball compute(BallArithmetic balls) {
    long terms = balls.precision() / 45 + 2;
    Split split = split(0, terms, balls.budget());
    Ball partial = balls.divide(balls.trim(Ball.of(split.t())), balls.trim(Ball.of(split.q())));
    Ball sum = balls.add(partial, Ball.within(24 - 45 * terms));
    return balls.divide(balls.multiply(Ball.of(426_880), balls.sqrt(Ball.of(10_005))), sum);
  }

  private static Split split(long from, long to, Budget budget) {
    if (to - from == 1) {
      budget.spend(500);
      BigInteger p = BigInteger.ONE;
      BigInteger q = BigInteger.ONE;
      if (from > 0) {
        p =
            BigInteger.valueOf((5 - 6 * from) * (2 * from - 1))
                .multiply(BigInteger.valueOf(6 * from - 1));
        q = BigInteger.valueOf(from).pow(3).multiply(CUBE_OVER_24);
      }
      return new Split(p, q, p.multiply(BigInteger.valueOf(13_591_409 + 545_140_134 * from)));
    }
    Split left = split(from, (from + to) / 2, budget);
    Split right = split((from + to) / 2, to, budget);
    return new Split(
        Integers.multiply(left.p(), right.p(), budget),
        Integers.multiply(left.q(), right.q(), budget),
        Integers.multiply(left.t(), right.q(), budget)
            .add(Integers.multiply(left.p(), right.t(), budget)));
  }
}
