package dev.ivory.engine.special;

import dev.ivory.engine.balls.BallFunctions;
import dev.ivory.engine.reals.Computable;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import java.util.List;

/** Euler's constant: γ = H(n) - ln n - 1/2n + Σ B(2k)/(2k·n^2k). */
public final class EulerGamma implements Computable {
  EulerGamma() {}

  public static Value of(RealNumbers numbers) {
    return numbers.computed(new EulerGamma(), List.of());
  }

  @Override
  public Object identity() {
    return EulerGamma.class;
  }

  @Override
  public Ball enclose(List<Ball> operands, BallArithmetic outer) {
    BallArithmetic balls = outer.withPrecision(outer.precision() + 32);
    long n = 4 * EulerMaclaurin.start(balls);
    Ball sum = balls.divide(Ball.ONE, Ball.of(2 * n));
    for (long k = 1; k < n; k++) {
      sum = balls.add(sum, balls.divide(Ball.ONE, Ball.of(k)));
    }
    Ball square = Ball.of(n * n);
    Ball corrections =
        EulerMaclaurin.corrections(
            balls.divide(Ball.ONE, square).shift(-1),
            k -> balls.divide(Ball.of(k), balls.multiply(square, Ball.of(k + 1L))),
            balls);
    return outer.add(balls.subtract(sum, new BallFunctions(balls).ln(Ball.of(n))), corrections);
  }
}
