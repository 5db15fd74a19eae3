package dev.ivory.engine.special;

import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import java.math.BigInteger;

/**
 * The Bernoulli numbers, from the tangent numbers, which need only integers (Brent and Harvey, Fast
 * computation of Bernoulli, tangent and secant numbers, 2011).
 */
public final class Bernoulli {
  private BigInteger[] tangents = {};

  public Quotient of(int index, Budget budget) {
    if (index < 2 || index % 2 == 1) {
      return switch (index) {
        case 0 -> Quotient.ONE;
        case 1 -> Quotient.of(-1, 2);
        default -> Quotient.ZERO;
      };
    }
    return Quotient.of(top(index / 2, budget), bottom(index / 2), budget);
  }

  /** B(2k), without the gcd that a fraction would cost. */
  Ball even(int k, BallArithmetic balls) {
    return balls.divide(balls.trim(Ball.of(top(k, balls.budget()))), Ball.of(bottom(k)));
  }

  private BigInteger top(int k, Budget budget) {
    if (k > tangents.length) {
      extend(Math.max(k, tangents.length * 3 / 2 + 8), budget);
    }
    return tangents[k - 1].multiply(BigInteger.valueOf(k % 2 == 1 ? 2L * k : -2L * k));
  }

  private static BigInteger bottom(int k) {
    return BigInteger.ONE.shiftLeft(2 * k).subtract(BigInteger.ONE).shiftLeft(2 * k);
  }

  private void extend(int count, Budget budget) {
    long bits = 2L * count * (Integer.SIZE - Integer.numberOfLeadingZeros(count));
    budget.spend((long) count * count / 2, 100 + bits / 16);
    BigInteger[] numbers = new BigInteger[count];
    numbers[0] = BigInteger.ONE;
    for (int k = 1; k < count; k++) {
      numbers[k] = numbers[k - 1].multiply(BigInteger.valueOf(k));
    }
    for (int k = 1; k < count; k++) {
      for (int j = k; j < count; j++) {
        numbers[j] =
            numbers[j - 1]
                .multiply(BigInteger.valueOf(j - k))
                .add(numbers[j].multiply(BigInteger.valueOf(j - k + 2L)));
      }
    }
    tangents = numbers;
  }
}
