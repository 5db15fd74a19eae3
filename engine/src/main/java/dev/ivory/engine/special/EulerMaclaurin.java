package dev.ivory.engine.special;

import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import java.util.function.IntFunction;

/**
 * The corrections in the Euler-Maclaurin formula. If the function's even derivatives all have one
 * sign, what is left after any of them is smaller than the next (Graham, Knuth and Patashnik,
 * Concrete Mathematics, 9.5). That holds for the logarithm, and for x⁻ˢ with s > 0.
 */
final class EulerMaclaurin {
  private EulerMaclaurin() {}

  /** From here on, under a fifth of the precision in corrections is enough. */
  static long start(BallArithmetic balls) {
    return balls.precision() / 3 + 8;
  }

  /**
   * The sum of B(2k)·t(k) for k from 1, to an absolute error of about 2^-precision.
   *
   * @param ratio gives t(k + 1)/t(k)
   */
  static Ball corrections(Ball first, IntFunction<Ball> ratio, BallArithmetic balls) {
    Bernoulli bernoulli = new Bernoulli();
    Ball sum = Ball.ZERO;
    Ball factor = first;
    for (int k = 1; ; k++) {
      Ball term = balls.multiply(bernoulli.even(k, balls), factor);
      if (term.magnitude() < -balls.precision() || k > balls.precision() / 4) {
        return balls.add(sum, term.asError());
      }
      sum = balls.add(sum, term);
      factor = balls.multiply(factor, ratio.apply(k));
    }
  }
}
