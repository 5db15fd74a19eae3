package dev.ivory.engine.special;

import static dev.ivory.engine.Evaluated.assertHolds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.engine.Evaluated;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.balls.Intervals;
import dev.ivory.engine.reals.Computable;
import dev.ivory.engine.series.SmoothFunction;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Dyadic;
import dev.ivory.internal.integers.Quotient;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The special functions beside apfloat, which works at several times the precision. */
class SpecialFunctionsTest {
  private static final int DIGITS = 24;
  private static final int PEER_DIGITS = 80;

  private static BigDecimal ours(String expression, int digits) {
    Evaluated evaluated =
        Evaluated.of(FieldType.of("java.math.BigDecimal", 0), expression, digits, Budget.times(1));
    assertEquals(List.of(), evaluated.failures(), expression);
    return (BigDecimal) evaluated.outcome();
  }

  private static void assertAgrees(String function, BigDecimal x, UnaryOperator<Apfloat> peer) {
    BigDecimal expected =
        new BigDecimal(peer.apply(new Apfloat(x, PEER_DIGITS)).toString())
            .round(new MathContext(DIGITS));
    assertEquals(
        expected.stripTrailingZeros(),
        ours(function + (function.contains("(") ? "" : "(") + x + ")", DIGITS).stripTrailingZeros(),
        function + " " + x);
  }

  /** Ordinary, tiny, or next to an integer, where the poles and zeros are. */
  private static BigDecimal argument(Random random, int largest) {
    BigDecimal fraction =
        BigDecimal.valueOf(10L * random.nextInt(100_000) + 1, 6)
            .multiply(BigDecimal.valueOf(random.nextBoolean() ? 1 : -1));
    return switch (random.nextInt(4)) {
      case 0 -> fraction.movePointLeft(random.nextInt(40));
      case 1 ->
          fraction.movePointLeft(random.nextInt(30)).add(BigDecimal.valueOf(random.nextInt(9) - 5));
      case 2 -> fraction.add(BigDecimal.valueOf(random.nextInt(5) - 2));
      default -> fraction.add(BigDecimal.valueOf(random.nextInt(2 * largest) - largest));
    };
  }

  @Property(seed = "1", tries = 40)
  void gamma(@ForAll Random random) {
    BigDecimal x = argument(random, 600);
    assertAgrees("gamma", x, ApfloatMath::gamma);
    assertAgrees(
        "lnGamma",
        x.abs()
            .movePointRight(random.nextBoolean() ? 0 : random.nextInt(5))
            .add(new BigDecimal("1e-35")),
        y -> ApfloatMath.log(ApfloatMath.gamma(y)));
  }

  @Property(seed = "2", tries = 8)
  @net.jqwik.api.Tag("slow")
  void zeta(@ForAll Random random) {
    // The peer overflows still nearer to an integer.
    assertAgrees("zeta", argument(random, 40).add(new BigDecimal("1e-9")), ApfloatMath::zeta);
  }

  @Property(seed = "3", tries = 20)
  @net.jqwik.api.Tag("slow")
  void errorFunctions(@ForAll Random random) {
    BigDecimal x = argument(random, 25);
    assertAgrees("erf", x, ApfloatMath::erf);
    assertAgrees("erfc", x, ApfloatMath::erfc);
  }

  @Property(seed = "5", tries = 12)
  @net.jqwik.api.Tag("slow")
  void inverseErrorFunction(@ForAll Random random) {
    BigDecimal near = BigDecimal.valueOf(1 + random.nextInt(999_999), 6 + random.nextInt(3) * 9);
    BigDecimal x = random.nextBoolean() ? near : near.subtract(BigDecimal.ONE);
    assertAgrees("erfinv", x, ApfloatMath::inverseErf);
  }

  @Property(seed = "6", tries = 16)
  void besselFunctions(@ForAll Random random) {
    int order = random.nextInt(random.nextBoolean() ? 3 : 40);
    BigDecimal x = argument(random, 900).abs();
    Apfloat n = new Apfloat(order, PEER_DIGITS);
    assertAgrees("besselJ(" + order + ", ", x, y -> ApfloatMath.besselJ(n, y));
    assertAgrees("besselI(" + order + ", ", x, y -> ApfloatMath.besselI(n, y));
  }

  /** The peer's value must lie in a coarse ball, on both sides of each change of method. */
  @Property(seed = "7", tries = 40)
  @net.jqwik.api.Tag("slow")
  void coarseBallsHoldThePeersValues(@ForAll Random random) {
    int order = random.nextInt(random.nextBoolean() ? 3 : 12);
    Apfloat n = new Apfloat(order, PEER_DIGITS);
    BigInteger radius = BigInteger.valueOf(random.nextBoolean() ? 0 : random.nextInt(9));
    Ball x =
        new Ball(BigInteger.valueOf(4096 + random.nextInt(4000)), radius, -3L - random.nextInt(10));
    BallArithmetic coarse = new BallArithmetic(8 + random.nextInt(40), Budget.UNLIMITED);
    assertEncloses(new Bessel(order, false), x, coarse, y -> ApfloatMath.besselJ(n, y));
    assertEncloses(new Bessel(order, true), x, coarse, y -> ApfloatMath.besselI(n, y));
    assertEncloses(
        InverseErrorFunction.OF_ERF,
        new Ball(x.middle(), radius, -13L - random.nextInt(3)),
        coarse,
        ApfloatMath::inverseErf);
  }

  private static void assertEncloses(
      SmoothFunction function, Ball x, BallArithmetic balls, UnaryOperator<Apfloat> peer) {
    Ball ball = function.over(x, balls);
    for (Dyadic end : List.of(x.lower(), x.upper())) {
      BigDecimal value =
          new BigDecimal(peer.apply(new Apfloat(decimal(end), PEER_DIGITS)).toString());
      assertTrue(
          decimal(ball.lower()).compareTo(value) <= 0
              && value.compareTo(decimal(ball.upper())) <= 0,
          () -> function + " " + x);
    }
  }

  private static BigDecimal decimal(Dyadic x) {
    Quotient exact = Quotient.of(x, Budget.UNLIMITED);
    return new BigDecimal(exact.numerator()).divide(new BigDecimal(exact.denominator()));
  }

  @Test
  @Tag("slow")
  void aThousandDigitsFitTheBudget() {
    Apfloat third = new Apfloat(1, 1100).divide(new Apfloat(3));
    Map.of(
            "EulerGamma",
            ApfloatMath.euler(1100),
            "gamma(1/3)",
            ApfloatMath.gamma(third),
            "erf(1/3)",
            ApfloatMath.erf(third))
        .forEach(
            (text, peer) ->
                assertEquals(
                    new BigDecimal(peer.toString()).round(new MathContext(1000)),
                    ours(text, 1000),
                    text));
    // Apéry's series gains a digit in under two terms.
    assertEquals(
        ours("5/2*sum(table(n, 1, 1700, (-1)^(n - 1)/(n^3*binomial(2n, n))))", 1000),
        ours("zeta(3)", 1000));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 < lnGamma(10^30) - ((10^30 - 1/2)*ln(10^30) - 10^30 + ln(2π)/2) < 1/(12*10^30)",
        "0 < zeta(5000) - 1 - 2^-5000 < 2*3^-5000",
        "1 - 1e-8 < erfc(10^4)*10^4*√π*exp(10^8) < 1",
        "abs(zeta(1 + 1e-80) - 1e80 - EulerGamma) < 1e-80",
        "gamma(7/2) = 15√π/8 && gamma(-1/2) = -2√π && gamma(6) = 120",
        "gamma(300) = 299! && gamma(601/2) = 600!/(4^300*300!)*√π && lnGamma(4) = ln(6)",
        "gamma(200 + 1/3) = (199 + 1/3)*gamma(199 + 1/3) && gamma(10^5 + 1/3) > 1 && gamma(10^7) > 1",
        "zeta(-2sin(1)^2 - 2cos(1)^2) = 0 && 0.99 < zeta(10^9) < 1.01 && bernoulli(7) = 0",
        "zeta(4) = π^4/90 && zeta(6) = π^6/945 && zeta(0) = -1/2 && zeta(-3) = 1/120 && zeta(-4) = 0",
        "1.20205 < zeta(2 + gamma(1/3)*gamma(5/6)/(2^(1/3)*√π*gamma(2/3))) < 1.20206",
        "gamma(e + 3) = e*(e + 1)*(e + 2)*gamma(e) && gamma(√2 - 3)*(√2 - 3) = gamma(√2 - 2)",
        "gamma(1/π)*gamma(1 - 1/π) = π/sin(1) && lnGamma(10^9 + π + 1) - lnGamma(10^9 + π) = ln(10^9 + π)",
        "gamma(π + 2) != π*(π + 1 + 1e-90)*gamma(π)",
        "besselJ(-3, 2) = besselJ(3, -2) && besselI(-2, -5) = besselI(2, 5) && besselJ(0, 0) = 1",
        "abs(sum(n, -60, 60, besselJ(n, 7)^2) - 1) < 1e-80 && abs(sum(n, -70, 70, besselI(n, 3)) - exp(3)) < 1e-80",
        "abs(erfc(erfinv(1 - 1e-900))/1e-900 - 1) < 1e-90 && erfinv(-1/3) = -erfinv(1/3)",
        "taylor(x, 0, 4, besselJ(0, x)) = [1, 0, -1/4, 0, 1/64] && taylor(x, 0, 3, erfinv(x)) = √π*[0, 1/2, 0, π/24]",
        "erf(-2) = -erf(2) && erfc(1/3) = 1 - erf(1/3) && erf(0) = 0"
      })
  @Tag("slow")
  void extremesAndKnownValues(String comparison) {
    assertHolds(comparison);
  }

  @Test
  void aBallThatReachesZeroIsTooWide() {
    List<Ball> aroundZero = List.of(new Ball(BigInteger.ONE, BigInteger.TWO, -40));
    for (Computable function : List.of(Gamma.LOGARITHM, new Zeta())) {
      assertThrows(
          BallArithmetic.TooWide.class,
          () -> function.enclose(aroundZero, new BallArithmetic(64, Budget.UNLIMITED)));
    }
  }

  /** A ball of low precision shows a bound that is too small, which rounding would hide. */
  @Property(seed = "4", tries = 150)
  void coarseBallsHoldFineOnes(@ForAll Random random) {
    Ball x =
        new Ball(
            BigInteger.valueOf(4096 + random.nextInt(60_000)),
            BigInteger.valueOf(random.nextBoolean() ? 0 : random.nextInt(40)),
            -12L - random.nextInt(4));
    for (Computable function :
        List.of(
            ErrorFunction.ERF, ErrorFunction.ERFC, Gamma.LOGARITHM, new Zeta(), new EulerGamma())) {
      Ball argument =
          function instanceof Zeta
              ? x.shift(Intervals.compare(x.centre(), Ball.ONE.shift(-1)) < 0 ? 0 : 2)
              : function instanceof ErrorFunction && random.nextBoolean() ? x.negate() : x;
      Ball coarse =
          function.enclose(
              List.of(argument), new BallArithmetic(8 + random.nextInt(60), Budget.UNLIMITED));
      for (Ball end : List.of(Intervals.lower(argument), Intervals.upper(argument))) {
        Ball fine = function.enclose(List.of(end), new BallArithmetic(200, Budget.UNLIMITED));
        assertEquals(
            0,
            new BallArithmetic(900, Budget.UNLIMITED).subtract(coarse, fine).certainSign(),
            () -> function + " " + argument);
      }
    }
  }
}
