package dev.ivory.engine.proofs;

import dev.ivory.engine.balls.Lattice;
import dev.ivory.engine.balls.Pi;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Radicals;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Exact values that the digits of a real suggest. None counts until it is proven. */
public final class Guesses {
  /** The indices of the roots that people write. */
  private static final int[] POWERS = {1, 2, 3, 4, 5, 6, 8, 12};

  /** Enough for integers of about 70 bits, and then of about 380. */
  private static final int[] BITS = {192, 1024};

  private Guesses() {}

  /**
   * Zero, a root of a rational, a rational multiple of π, or the root of a quadratic in x or x².
   */
  public static List<Value> simple(LongFunction<Ball> x, RealNumbers numbers) {
    Budget budget = numbers.budget();
    List<Value> guesses = new ArrayList<>();
    for (int k = 0; k < BITS.length && guesses.isEmpty(); k++) {
      int bits = BITS[k];
      BallArithmetic balls = new BallArithmetic(bits + 64L, budget);
      Ball ball = x.apply(balls.precision());
      if (ball.certainSign() == 0) {
        return List.of(Value.Exact.ZERO);
      }
      for (int n = 0; n < POWERS.length && guesses.isEmpty(); n++) {
        BigInteger index = BigInteger.valueOf(POWERS[n]);
        Form power = inSpan(balls.pow(ball, index), List.of(Form.ONE), bits, budget);
        if (power != null) {
          Value size =
              numbers.root(
                  Value.Exact.of(Radicals.signum(power, budget) < 0 ? power.negate() : power),
                  index);
          guesses.add(ball.certainSign() < 0 ? numbers.negate(size) : size);
        }
      }
      Form multiple =
          inSpan(balls.divide(ball, Pi.enclose(balls)), List.of(Form.ONE), bits, budget);
      if (multiple != null) {
        guesses.add(numbers.multiply(Value.Exact.of(multiple), numbers.pi()));
      }
      for (int n = 1; n <= 2 && guesses.isEmpty(); n++) {
        Ball power = balls.pow(ball, BigInteger.valueOf(n));
        BigInteger[] quadratic =
            Lattice.relation(List.of(balls.multiply(power, power), power, Ball.ONE), bits, budget);
        Value root = quadratic == null ? null : root(quadratic, power, balls, numbers);
        if (root != null && (n == 1 || numbers.sign(root) > 0)) {
          guesses.add(
              n == 1
                  ? root
                  : numbers.multiply(
                      numbers.root(root, BigInteger.TWO), Value.Exact.of(ball.certainSign(), 1)));
        }
      }
    }
    return guesses;
  }

  /** The root of a quadratic that lies on the side of x, if it is real. */
  private static @Nullable Value root(
      BigInteger[] quadratic, Ball x, BallArithmetic balls, RealNumbers numbers) {
    BigInteger twice = quadratic[0].shiftLeft(1);
    BigInteger discriminant =
        quadratic[1].pow(2).subtract(twice.multiply(quadratic[2]).shiftLeft(1));
    int side = balls.add(balls.multiply(Ball.of(twice), x), Ball.of(quadratic[1])).certainSign();
    if (discriminant.signum() <= 0) {
      return null;
    }
    Value root =
        numbers.multiply(
            numbers.root(Value.Exact.of(discriminant), BigInteger.TWO), Value.Exact.of(side, 1));
    return numbers.divide(
        numbers.subtract(root, Value.Exact.of(quadratic[1])), Value.Exact.of(twice));
  }

  /** A sum of rational multiples of real forms that agrees with x to so many bits, or null. */
  static @Nullable Form inSpan(Ball x, List<Form> basis, int bits, Budget budget) {
    BallArithmetic balls = new BallArithmetic(bits + 64L, budget);
    List<Ball> numbers = new ArrayList<>(List.of(x));
    for (Form form : basis) {
      numbers.add(Radicals.enclose(form, balls));
    }
    BigInteger[] relation = Lattice.relation(numbers, bits, budget);
    if (relation == null) {
      return null;
    }
    List<Form> terms = new ArrayList<>();
    for (int k = 1; k < relation.length; k++) {
      terms.add(
          basis
              .get(k - 1)
              .multiply(Form.of(Quotient.of(relation[k].negate(), relation[0], budget)), budget));
    }
    Form sum = Form.sum(terms, budget);
    return balls.subtract(x, Radicals.enclose(sum, balls)).certainSign() == 0 ? sum : null;
  }
}
