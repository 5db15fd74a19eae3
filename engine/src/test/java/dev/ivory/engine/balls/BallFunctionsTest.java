package dev.ivory.engine.balls;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ch.obermuhlner.math.big.BigDecimalMath;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Decimals;
import dev.ivory.internal.integers.Dyadic;
import dev.ivory.internal.integers.Quotient;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/**
 * Each function's ball holds big-math's value for every number of the argument's ball, and is
 * tight.
 */
class BallFunctionsTest {
  private static final MathContext PEER = new MathContext(330);

  private static BigDecimal decimal(Dyadic value) {
    return requireNonNull(Decimals.exact(Quotient.of(value, Budget.UNLIMITED), Budget.UNLIMITED));
  }

  private static void check(
      Random random,
      int largest,
      boolean positive,
      BiFunction<BallFunctions, Ball, Ball> ours,
      UnaryOperator<BigDecimal> peer) {
    int precision = 8 + random.nextInt(200);
    BigInteger middle = new BigInteger(random.nextInt(120), random).add(BigInteger.valueOf(64));
    boolean exact = random.nextBoolean();
    BigInteger radius =
        exact ? BigInteger.ZERO : new BigInteger(random.nextInt(middle.bitLength() - 5), random);
    int magnitude =
        random.nextBoolean() ? random.nextInt(5) - 1 : random.nextInt(largest + 60) - 60;
    Ball x =
        new Ball(
            positive || random.nextBoolean() ? middle : middle.negate(),
            radius,
            (long) magnitude - middle.bitLength());
    Ball ball = ours.apply(new BallFunctions(new BallArithmetic(precision, Budget.UNLIMITED)), x);
    for (Dyadic point : List.of(x.lower(), x.centre().lower(), x.upper())) {
      assertHolds(ball, peer.apply(decimal(point)));
    }
    assertTrue(!exact || ball.isAccurateTo(precision - 8L), () -> x + " gives " + ball);
  }

  private static void assertHolds(Ball ball, BigDecimal value) {
    assertTrue(
        decimal(ball.lower()).compareTo(value) <= 0 && value.compareTo(decimal(ball.upper())) <= 0,
        () -> ball + " misses " + value);
  }

  @Property(seed = "1", tries = 200)
  void exp(@ForAll Random random) {
    check(random, 9, false, BallFunctions::exp, x -> BigDecimalMath.exp(x, PEER));
  }

  @Property(seed = "2", tries = 200)
  void ln(@ForAll Random random) {
    check(random, 200, true, BallFunctions::ln, x -> BigDecimalMath.log(x, PEER));
  }

  @Property(seed = "3", tries = 200)
  void sin(@ForAll Random random) {
    MathContext wide = new MathContext(500);
    BigDecimal turn = BigDecimalMath.pi(wide).multiply(BigDecimal.valueOf(2));
    check(random, 300, false, BallFunctions::sin, x -> BigDecimalMath.sin(x.remainder(turn), PEER));
  }

  @Property(seed = "4", tries = 100)
  @net.jqwik.api.Tag("slow")
  void atan(@ForAll Random random) {
    check(random, 60, false, BallFunctions::atan, x -> BigDecimalMath.atan(x, PEER));
  }

  @Property(seed = "5", tries = 100)
  void root(@ForAll Random random) {
    BigInteger index = new BigInteger(random.nextInt(70), random).add(BigInteger.TWO);
    check(
        random,
        200,
        true,
        (functions, x) -> functions.root(x, index),
        x ->
            BigDecimalMath.exp(
                    BigDecimalMath.log(x, PEER).divide(new BigDecimal(index), PEER), PEER)
                .round(new MathContext(300)));
  }

  @Property(seed = "6", tries = 200)
  void sinesOfRationalAngles(@ForAll Random random) {
    int bottom = 7 + 6 * random.nextInt(100);
    int top = 1 + random.nextInt(bottom - 1) + bottom * (random.nextInt(9) - 4);
    int precision = 8 + random.nextInt(200);
    Ball ball =
        new BallFunctions(new BallArithmetic(precision, Budget.UNLIMITED))
            .sinOfPiTimes(Quotient.of(top, bottom));
    BigDecimal angle =
        BigDecimalMath.pi(PEER)
            .multiply(BigDecimal.valueOf(top))
            .divide(BigDecimal.valueOf(bottom), PEER);
    assertHolds(ball, BigDecimalMath.sin(angle, PEER));
    assertTrue(ball.isAccurateTo(precision - 8L));
  }

  @Test
  void wideAndHugeArgumentsGiveNoFalseBall() {
    BallFunctions functions = new BallFunctions(new BallArithmetic(64, Budget.UNLIMITED));
    Ball aboutZero = Ball.within(-3);
    assertHolds(functions.atan(aboutZero), new BigDecimal("0.1243"));
    assertHolds(functions.sin(Ball.within(9)), BigDecimal.ONE);
    assertThrows(BallArithmetic.TooWide.class, () -> functions.ln(aboutZero));
    assertThrows(BallArithmetic.TooWide.class, () -> functions.exp(Ball.within(50)));
    Ball fromMinusOneDown =
        new Ball(BigInteger.valueOf(-(1L << 50) - 1), BigInteger.valueOf(1L << 50), 0);
    assertThrows(BallArithmetic.TooWide.class, () -> functions.exp(fromMinusOneDown));
    assertThrows(Failure.class, () -> functions.exp(Ball.of(1L << 50)));
    Ball tiny = functions.exp(Ball.of(-(1L << 50)));
    assertTrue(tiny.certainSign() == 0 && tiny.magnitude() < -1_000_000);
  }

  @Property(seed = "7", tries = 100)
  void pi(@ForAll Random random) {
    int precision = 8 + random.nextInt(3000);
    Ball ball = Pi.enclose(new BallArithmetic(precision, Budget.UNLIMITED));
    assertHolds(ball, BigDecimalMath.pi(new MathContext(3000)));
    assertTrue(ball.isAccurateTo(precision - 8L));
  }
}
