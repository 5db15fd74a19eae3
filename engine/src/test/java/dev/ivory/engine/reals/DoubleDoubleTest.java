package dev.ivory.engine.reals;

import static dev.ivory.engine.Evaluated.assertHolds;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.Radical;
import dev.ivory.engine.Evaluated;
import dev.ivory.engine.balls.BallFunctions;
import dev.ivory.engine.balls.DoubleDouble;
import dev.ivory.engine.balls.DoubleDoubleFunctions;
import dev.ivory.engine.functions.FullLanguage;
import dev.ivory.engine.proofs.Proofs;
import dev.ivory.engine.series.FullNumbers;
import dev.ivory.internal.evaluation.Expression;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Decimals;
import dev.ivory.internal.integers.Dyadic;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fast path in pairs of doubles, held against the balls. */
class DoubleDoubleTest {
  private static final BallArithmetic BALLS = new BallArithmetic(400, Budget.UNLIMITED);
  private static final BallFunctions FUNCTIONS = new BallFunctions(BALLS);

  private static Ball point(double value) {
    return Ball.of(Dyadic.of(value).significand()).shift(Dyadic.of(value).exponent());
  }

  private static Ball end(DoubleDouble x, int side) {
    return BALLS.add(BALLS.add(point(x.high()), point(x.low())), point(side * x.radius()));
  }

  private static void assertHolds(DoubleDouble estimate, Ball exact) {
    assertTrue(
        !estimate.isUsable()
            || (BALLS.subtract(exact, end(estimate, -1)).certainSign() >= 0
                && BALLS.subtract(exact, end(estimate, 1)).certainSign() <= 0),
        estimate::toString);
  }

  private static DoubleDouble estimate(Random random, int largest) {
    double high =
        Math.scalb(
            1 + random.nextDouble(),
            random.nextBoolean() ? random.nextInt(4) - 2 : random.nextInt(largest + 40) - 40);
    return new DoubleDouble(
            high,
            Math.ulp(high) * (random.nextDouble() - 0.5),
            random.nextBoolean() ? 0 : Math.scalb(high, -1 - random.nextInt(100)))
        .times(random.nextBoolean() ? 1 : -1);
  }

  @Test
  void theConstantsHoldTheirValues() {
    assertHolds(DoubleDoubleFunctions.PI, FUNCTIONS.pi());
    assertHolds(DoubleDoubleFunctions.LN_TWO, FUNCTIONS.ln(Ball.of(2)));
  }

  @Property(seed = "1", tries = 1500)
  void everyStepHoldsTheBallsValue(@ForAll Random random) {
    DoubleDouble x = estimate(random, 9);
    DoubleDouble y = estimate(random, 45);
    DoubleDouble positive = y.times(Math.signum(y.high()));
    int n = 2 + random.nextInt(12);
    int side = random.nextBoolean() ? 1 : -1;
    Ball other = end(y, random.nextBoolean() ? 1 : -1);
    assertHolds(x.add(y), BALLS.add(end(x, side), other));
    assertHolds(x.multiply(y), BALLS.multiply(end(x, side), other));
    assertHolds(y.reciprocal(), BALLS.divide(Ball.ONE, other));
    assertHolds(x.pow(n), BALLS.pow(end(x, side), BigInteger.valueOf(n)));
    assertHolds(DoubleDoubleFunctions.exp(x), FUNCTIONS.exp(end(x, side)));
    assertHolds(DoubleDoubleFunctions.sin(y, 0), FUNCTIONS.sin(other));
    assertHolds(DoubleDoubleFunctions.atan(y), FUNCTIONS.atan(other));
    assertHolds(DoubleDoubleFunctions.ln(positive), FUNCTIONS.ln(end(positive, side)));
    assertHolds(
        DoubleDoubleFunctions.root(positive, n),
        FUNCTIONS.root(end(positive, side), BigInteger.valueOf(n)));
    BigInteger integer =
        new BigInteger(random.nextInt(200), random).multiply(BigInteger.valueOf(side));
    assertHolds(DoubleDouble.of(integer), Ball.of(integer));
    long dividend = random.nextLong() >> random.nextInt(11, 63);
    long divisor = 1 + (random.nextLong() >>> random.nextInt(12, 63));
    assertHolds(
        DoubleDouble.quotient((double) dividend, (double) divisor),
        BALLS.divide(Ball.of(dividend), Ball.of(divisor)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exp(-300.7)",
        "exp(1/3)",
        "ln(1e-30)",
        "ln(3)",
        "sin(10^6)",
        "sin(-2)",
        "atan(-7)",
        "atan(1/9)",
        "root(π, 7)",
        "1/π^5",
        "π + 2^(3/7)*√3/5",
        "π*3^200/7^100"
      })
  void ordinaryValuesGetATightEstimate(String text) {
    Budget budget = Budget.times(1);
    FullNumbers numbers = new FullNumbers(new Atoms(new Proofs()), budget, true);
    Real real = (Real) FullLanguage.evaluate(text, numbers);
    DoubleDouble estimate = requireNonNull(real.estimate());
    assertTrue(estimate.radius() < Math.abs(estimate.high()) * 0x1p-70, estimate::toString);
    assertHolds(estimate, numbers.enclose(real, 400));
    DoubleDouble ofForm =
        requireNonNull(
            StepEstimator.known(
                Real.of((Value.Exact) Expression.evaluateExact("(1 - 2^(3/7)*√3)/5", budget)),
                budget));
    assertEquals(Radical.parse("(1 - 2^(3/7)*√3)/5").doubleValue(), ofForm.nearest(false));
  }

  @Test
  void theEndsOfTheRangeAreSafe() {
    DoubleDouble tiny = DoubleDouble.of(0x1.0000000000001p-600);
    assertHolds(tiny.multiply(tiny), BALLS.multiply(end(tiny, 0), end(tiny, 0)));
    assertHolds(tiny.times(0x1p-460), end(tiny, 0).shift(-460));
    for (DoubleDouble unusable :
        List.of(
            DoubleDouble.of(0x1p950),
            new DoubleDouble(1, Double.NaN, 0),
            new DoubleDouble(1, 0, Double.NaN),
            DoubleDoubleFunctions.exp(DoubleDouble.of(-800)),
            DoubleDoubleFunctions.sin(DoubleDouble.of(0x1p60), 0),
            DoubleDoubleFunctions.ln(new DoubleDouble(1, 0, 0.9)))) {
      assertFalse(unusable.isUsable(), unusable::toString);
    }
    assertEquals(
        List.of(Double.NaN, Double.NaN, 0x1p200, 0x1p-200),
        List.of(
            DoubleDouble.of(0x1p200).nearest(true),
            DoubleDouble.of(0x1p-140).nearest(true),
            DoubleDouble.of(0x1p200).nearest(false),
            DoubleDouble.of(0x1p-200).nearest(false)));
    assertEquals(Double.NaN, DoubleDouble.of(3).floor());
    assertEquals(0, DoubleDouble.of(0).certainSign());
    assertNull(new DoubleDouble(2.5, -0x1p-60, 0).nearest(1));
    assertTrue(
        DoubleDouble.of(1).widened(0x1p-60, true).widened(0x1p-120, true).radius() > 0x1p-60);
  }

  @Test
  void itSettlesOrdinaryRoundingsAndNoTies() {
    assertEquals(Math.E, DoubleDoubleFunctions.exp(DoubleDouble.ONE).nearest(false));
    assertEquals(
        (float) Math.sqrt(2), DoubleDoubleFunctions.root(DoubleDouble.of(2), 2).nearest(true));
    assertEquals(-4, DoubleDoubleFunctions.PI.times(-1).floor());
    for (DoubleDouble doubtful :
        List.of(
            new DoubleDouble(1, 0x1p-53, 0),
            new DoubleDouble(1, -0x1p-54, 0),
            new DoubleDouble(1.5, 0x1p-54, 0x1p-54),
            DoubleDouble.of(0x1p-1060))) {
      assertEquals(Double.NaN, doubtful.nearest(false));
    }
    assertEquals(Double.NaN, DoubleDouble.of(1 + 0x1p-24).nearest(true));
    assertEquals(Double.NaN, new DoubleDouble(1.5 + 0x1p-24, 0x1p-70, 0).nearest(true));
    assertNull(new DoubleDouble(1000, -4e-17, 0).nearest(20));
    assertNull(DoubleDouble.of(9.99).nearest(2));
    assertEquals(Double.NaN, new DoubleDouble(3, -0x1p-60, 0).floor());
    assertEquals(Double.NaN, new DoubleDouble(3.25, 0, 0.3).floor());
    assertEquals(0, new DoubleDouble(1, -0x1p-54, 1 - 0x1p-53).certainSign());
  }

  @Property(seed = "2", tries = 1000)
  void itsDecimalsAreThoseOfItsEnds(@ForAll Random random) {
    DoubleDouble x =
        random.nextInt(5) > 0
            ? estimate(random, 200)
            : new DoubleDouble(
                1000, Math.scalb(random.nextDouble() - 0.5, -45 - random.nextInt(20)), 0);
    int digits = 1 + random.nextInt(22);
    BigDecimal nearest = x.nearest(digits);
    for (int side = -1; side <= 1 && nearest != null; side += 2) {
      assertEquals(
          Decimals.round(end(x, side).lower(), new MathContext(digits), Budget.UNLIMITED), nearest);
    }
    assertEquals(
        new BigDecimal("-3.1415926535897932385"), DoubleDoubleFunctions.PI.times(-1).nearest(20));
  }

  /** A tie between two doubles, moved by ever less, is as hard to round as a value can be. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "ln(exp(#))",
        "tan(atan(#))",
        "∛(#*π)^3/π",
        "2^(log2(#) + √2)/2^√2",
        "1/(1/(# + e) + 0) - e"
      })
  void valuesNextToATieRoundToTheirSide(String identity) {
    for (int side = -1; side <= 1; side += 2) {
      double[] expected = new double[81];
      Arrays.fill(expected, side > 0 ? Math.nextUp(1.25) : 1.25);
      assertArrayEquals(
          expected,
          Evaluated.of(
                  "double[]",
                  "table(k, 60, 140, "
                      + identity.replace("#", "(1.25 + 2^-53 + " + side + "/2^k)")
                      + ")")
              .doubles());
    }
  }
}
