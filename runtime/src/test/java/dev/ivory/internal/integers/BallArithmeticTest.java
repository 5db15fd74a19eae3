package dev.ivory.internal.integers;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;

/** Each result holds the exact result for the ends of its operands, at any precision. */
class BallArithmeticTest {
  private static final Budget FREE = Budget.UNLIMITED;

  private static Ball ball(Random random) {
    BigInteger middle = new BigInteger(random.nextInt(random.nextBoolean() ? 12 : 600), random);
    BigInteger radius =
        new BigInteger(
            random.nextBoolean() ? random.nextInt(2) : random.nextInt(4 + middle.bitLength()),
            random);
    return new Ball(
        random.nextBoolean() ? middle : middle.negate(),
        radius,
        random.nextInt(random.nextBoolean() ? 4 : 300) - 2L);
  }

  private static BigFraction exact(Dyadic value) {
    return BigFraction.of(value.significand())
        .multiply(BigFraction.of(2).pow((int) value.exponent()));
  }

  private static List<BigFraction> ends(Ball ball) {
    return List.of(exact(ball.lower()), exact(ball.upper()));
  }

  private static void assertHolds(Ball ball, BigFraction value) {
    assertTrue(
        value.subtract(ends(ball).get(0)).signum() >= 0
            && value.subtract(ends(ball).get(1)).signum() <= 0);
  }

  @Property(seed = "80", tries = 4000)
  void arithmeticEncloses(@ForAll Random random) {
    BallArithmetic balls =
        new BallArithmetic(2 + random.nextInt(random.nextBoolean() ? 100 : 1200), FREE);
    Ball a = ball(random);
    Ball b = ball(random);
    int exponent = random.nextInt(5);
    for (BigFraction x : ends(a)) {
      assertHolds(balls.trim(a), x);
      assertHolds(a.asError(), x.negate());
      assertHolds(balls.pow(a, BigInteger.valueOf(exponent)), x.pow(exponent));
      assertTrue(x.abs().compareTo(BigFraction.of(2).pow((int) a.magnitude())) < 0);
      assertTrue(a.certainSign() == 0 || a.certainSign() == x.signum());
      for (BigFraction y : ends(b)) {
        assertHolds(balls.subtract(a, b), x.subtract(y));
        assertHolds(balls.multiply(a, b), x.multiply(y));
        if (b.certainSign() != 0) {
          assertHolds(balls.divide(a, b), x.divide(y));
        } else {
          assertThrows(BallArithmetic.TooWide.class, () -> balls.divide(a, b));
        }
      }
    }
  }

  @Property(seed = "81", tries = 1500)
  void rootsEnclose(@ForAll Random random) {
    int precision = 4 + random.nextInt(200);
    BallArithmetic balls = new BallArithmetic(precision, FREE);
    Ball x = ball(random);
    int index = 2 + random.nextInt(random.nextBoolean() ? 1 : 12);
    if (x.certainSign() <= 0) {
      assertThrows(BallArithmetic.TooWide.class, () -> balls.root(x, index));
      return;
    }
    Ball root = balls.root(x, index);
    BigFraction low = ends(root).get(0);
    assertTrue(low.signum() <= 0 || low.pow(index).compareTo(ends(x).get(0)) <= 0);
    assertTrue(ends(root).get(1).pow(index).compareTo(ends(x).get(1)) >= 0);
    assertTrue(x.radius().signum() != 0 || root.isAccurateTo(precision - 6L));
  }
}
