package dev.ivory.engine.special;

import dev.ivory.engine.balls.BallFunctions;
import dev.ivory.engine.balls.Intervals;
import dev.ivory.engine.reals.Computable;
import dev.ivory.engine.reals.Elementary;
import dev.ivory.engine.series.FullNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.integers.Dyadic;
import dev.ivory.internal.integers.Integers;
import java.math.BigInteger;
import java.util.List;

/** Riemann's ζ of a real number. Balls are needed only for positive ones. */
public final class Zeta implements Computable {
  /** Up to here, an integer's value comes from a Bernoulli number. */
  private static final int LARGEST_EXACT_BITS = 11;

  Zeta() {}

  public static Value of(Value number, FullNumbers numbers) {
    Value s = numbers.simplified(number);
    int sign = numbers.sign(s);
    Elementary.require(numbers.compare(s, Value.Exact.ONE) != 0, "zeta has a pole at 1");
    BigInteger integer = s instanceof Value.Exact || sign <= 0 ? numbers.toInteger(s) : null;
    if (integer != null && sign < 0 && !integer.testBit(0)) {
      return Value.Exact.ZERO;
    }
    if (integer != null
        && integer.bitLength() <= LARGEST_EXACT_BITS
        && (sign <= 0 || !integer.testBit(0))) {
      return atInteger(integer.intValue(), numbers);
    }
    if (sign > 0) {
      return numbers.computed(new Zeta(), List.of(s));
    }
    // ζ(s) = (2π)^s/π·sin(πs/2)·Γ(1 - s)·ζ(1 - s).
    Value mirrored = numbers.subtract(Value.Exact.ONE, s);
    Elementary elementary = new Elementary(numbers);
    Value scale = numbers.exp(numbers.multiply(s, numbers.ln(elementary.piTimes(2, 1))));
    Value sine = numbers.sin(numbers.multiply(s, elementary.piTimes(1, 2)));
    return numbers.divide(
        numbers.product(
            List.of(scale, sine, Gamma.gamma(mirrored, numbers), of(mirrored, numbers))),
        numbers.pi());
  }

  private static Value atInteger(int n, FullNumbers numbers) {
    Value bernoulli =
        Value.Exact.of(
            numbers
                .remembered(Bernoulli.class, Bernoulli::new)
                .of(n > 0 ? n : 1 - n, numbers.budget()));
    if (n <= 0) {
      return n == 0 ? bernoulli : numbers.divide(bernoulli, Value.Exact.of(n - 1L, 1));
    }
    Value factor =
        numbers.divide(
            numbers.multiply(bernoulli, Value.Exact.of(n % 4 == 0 ? -1 : 1, 2)),
            Value.Exact.of(Integers.factorial(BigInteger.valueOf(n), numbers.budget())));
    return numbers.multiply(
        factor, numbers.pow(new Elementary(numbers).piTimes(2, 1), BigInteger.valueOf(n)));
  }

  @Override
  public Object identity() {
    return Zeta.class;
  }

  /**
   * ζ(s) = Σ k⁻ˢ for k &lt; n, plus n⁻ˢ·(n/(s - 1) + 1/2 + Σ B(2k)·s(s + 1)…(s + 2k - 2)/((2k)!·
   * n^(2k - 1))). For s ≥ 3 the terms after the first add up to under 2^(1 - s).
   */
  @Override
  public Ball enclose(List<Ball> operands, BallArithmetic outer) {
    BallArithmetic balls = outer.withPrecision(outer.precision() + 48);
    Ball s = operands.get(0);
    if (s.certainSign() <= 0) {
      throw new BallArithmetic.TooWide();
    }
    if (Intervals.compare(Intervals.lower(s), Ball.of(balls.precision())) > 0) {
      return outer.add(Ball.ONE, Ball.within(1 - balls.precision()));
    }
    int n = (int) EulerMaclaurin.start(balls);
    balls.budget().allowBytes(n * (100 + balls.precision() / 8));
    Ball[] powers = new Ball[n + 1];
    Ball sum = Ball.ONE;
    for (int k = 2; k <= n; k++) {
      int factor = 2;
      while (k % factor != 0) {
        factor = factor * factor > k ? k : factor + 1;
      }
      powers[k] =
          factor < k ? balls.multiply(powers[factor], powers[k / factor]) : power(k, s, balls);
      sum = balls.add(sum, k < n ? powers[k] : powers[k].shift(-1));
    }
    Ball tail = balls.divide(balls.multiply(powers[n], Ball.of(n)), balls.subtract(s, Ball.ONE));
    Ball corrections =
        EulerMaclaurin.corrections(
            balls.divide(balls.multiply(powers[n], s), Ball.of(2L * n)),
            k ->
                balls.divide(
                    balls.multiply(
                        balls.add(s, Ball.of(2L * k - 1)), balls.add(s, Ball.of(2L * k))),
                    balls.multiply(Ball.of((2L * k + 1) * (2L * k + 2)), Ball.of((long) n * n))),
            balls);
    return outer.add(sum, balls.add(tail, corrections));
  }

  private static Ball power(int base, Ball s, BallArithmetic balls) {
    Dyadic exact = s.lower();
    if (s.radius().signum() == 0 && exact.exponent() >= 0) {
      return balls.divide(Ball.ONE, balls.pow(Ball.of(base), exact.floor(balls.budget())));
    }
    BallFunctions functions = new BallFunctions(balls);
    return functions.exp(balls.multiply(s, functions.ln(Ball.of(base))).negate());
  }
}
