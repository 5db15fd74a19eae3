package dev.ivory.engine.minimax;

import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A problem's functions at one point of its interval.
 *
 * @param target its value, and perhaps its slope and half its curvature
 * @param base the same
 */
record Sample(Ball x, List<Ball> target, List<Ball> base) {
  /** The same point's entries in the system of equations, one for each power. */
  List<Ball> row(List<Integer> steps, BallArithmetic balls) {
    List<Ball> row = new ArrayList<>(List.of(base.get(0)));
    for (int k = 1; k < steps.size(); k++) {
      row.add(balls.multiply(row.get(k - 1), power(steps.get(k) - steps.get(k - 1), balls)));
    }
    return row;
  }

  private Ball power(int exponent, BallArithmetic balls) {
    return exponent == 1 ? x : balls.pow(x, BigInteger.valueOf(exponent));
  }

  /** The weighted error of a polynomial, with as many derivatives as this sample has. */
  List<Ball> error(List<Integer> steps, List<Ball> coefficients, BallArithmetic balls) {
    int length = Math.min(target.size(), base.size());
    Ball[] sum = new Ball[length];
    Arrays.fill(sum, Ball.ZERO);
    for (int k = steps.size() - 1; k >= 0; k--) {
      sum[0] = balls.add(sum[0], coefficients.get(k));
      balls.budget().spend(1, k == 0 ? 0 : steps.get(k) - steps.get(k - 1));
      for (int power = k == 0 ? 0 : steps.get(k - 1); power < steps.get(k); power++) {
        for (int order = length - 1; order >= 0; order--) {
          sum[order] =
              order == 0
                  ? balls.multiply(sum[0], x)
                  : balls.add(balls.multiply(sum[order], x), sum[order - 1]);
        }
      }
    }
    List<Ball> error = new ArrayList<>(target.subList(0, length));
    for (int order = 0; order < length; order++) {
      for (int part = 0; part <= order; part++) {
        error.set(
            order,
            balls.subtract(error.get(order), balls.multiply(base.get(part), sum[order - part])));
      }
    }
    return error;
  }
}
