package dev.ivory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** Rational arithmetic and rounding, against Commons Numbers and the JDK. */
class RationalTest {
  private static void assertAgrees(BigFraction expected, Rational actual) {
    int sign = expected.getDenominator().signum();
    assertEquals(expected.getNumerator().multiply(BigInteger.valueOf(sign)), actual.bigNumerator());
    assertEquals(expected.getDenominator().abs(), actual.bigDenominator());
    Rational rebuilt = Rational.of(expected.getNumerator(), expected.getDenominator());
    assertEquals(rebuilt, actual);
    assertEquals(rebuilt.hashCode(), actual.hashCode());
  }

  private static Rational any(Random random) {
    return Rational.of(RandomValues.integer(random), RandomValues.nonZeroInteger(random));
  }

  private static BigFraction peer(Rational value) {
    return BigFraction.of(value.bigNumerator(), value.bigDenominator());
  }

  @Property(seed = "1", tries = 20_000)
  void arithmeticAgreesWithCommons(@ForAll Random random) {
    Rational a = any(random);
    Rational b = any(random);
    assertAgrees(peer(a).add(peer(b)), a.add(b));
    assertAgrees(peer(a).subtract(peer(b)), a.subtract(b));
    assertAgrees(peer(a).multiply(peer(b)), a.multiply(b));
    int order = peer(a).subtract(peer(b)).signum();
    assertEquals(order, Integer.signum(a.compareTo(b)));
    assertEquals(order < 0 ? a : b, a.min(b));
    assertEquals(order > 0 ? a : b, a.max(b));
    assertAgrees(peer(a).abs(), a.abs());
    if (!b.isZero()) {
      int exponent = random.nextInt(9) - 4;
      assertAgrees(peer(a).divide(peer(b)), a.divide(b));
      assertAgrees(peer(b).pow(exponent), b.pow(exponent));
      Rational gcd = a.gcd(b);
      assertTrue(gcd.signum() > 0 && a.divide(gcd).isInteger() && b.divide(gcd).isInteger());
      assertEquals(BigInteger.ONE, a.divide(gcd).bigNumerator().gcd(b.divide(gcd).bigNumerator()));
    }
  }

  @Property(seed = "2", tries = 5000)
  void longPartsAreReduced(@ForAll Random random) {
    long top = RandomValues.integer(random).longValue();
    long bottom = RandomValues.integer(random).longValue();
    if (bottom == 0) {
      assertThrows(ArithmeticException.class, () -> Rational.of(top, bottom));
    } else {
      assertAgrees(BigFraction.of(top, bottom), Rational.of(top, bottom));
    }
  }

  @Property(seed = "3", tries = 20_000)
  void roundingAgreesWithCommonsAndBigDecimal(@ForAll Random random) {
    Rational value =
        any(random)
            .multiply(Rational.of(2).pow(random.nextBoolean() ? 0 : random.nextInt(2400) - 1200));
    assertEquals(peer(value).doubleValue(), value.doubleValue());
    assertEquals(peer(value).floatValue(), value.floatValue());
    BigDecimal top = new BigDecimal(value.bigNumerator());
    BigDecimal bottom = new BigDecimal(value.bigDenominator());
    assertEquals(top.divide(bottom, 0, RoundingMode.FLOOR).toBigInteger(), value.floor());
    assertEquals(top.divide(bottom, 0, RoundingMode.CEILING).toBigInteger(), value.ceil());
    assertEquals(top.divide(bottom, 0, RoundingMode.DOWN).longValue(), value.longValue());
    MathContext context =
        new MathContext(1 + random.nextInt(30), RoundingMode.valueOf(random.nextInt(7)));
    assertEquals(top.divide(bottom, context), value.toBigDecimal(context));
  }

  @Property(seed = "4", tries = 5000)
  void tiesGoToEvenAndNearTiesDoNot(@ForAll Random random) {
    double low = Math.abs(Double.longBitsToDouble(random.nextLong() >>> random.nextInt(14)));
    Assume.that(low < Double.MAX_VALUE);
    double high = Math.nextUp(low);
    assertEquals(Rational.from(new BigDecimal(low)), Rational.from(low));
    Rational tie = Rational.from(low).add(Rational.from(high)).divide(Rational.of(2));
    Rational nudge = tie.divide(Rational.of(3).pow(35 + random.nextInt(100)));
    assertEquals((Double.doubleToLongBits(low) & 1) == 0 ? low : high, tie.doubleValue());
    assertEquals(high, tie.add(nudge).doubleValue());
    assertEquals(-low, nudge.subtract(tie).doubleValue());
    assertEquals((float) low, Rational.from(low).floatValue());
  }

  @Test
  void roundsToHalfPrecision() {
    assertEquals(Rational.of(65_504), Rational.of(65_519).toBinary(11, 5));
    assertThrows(ArithmeticException.class, () -> Rational.of(65_520).toBinary(11, 5));
    assertEquals(Rational.ZERO, Rational.of(1, 1 << 25).toBinary(11, 5));
    assertEquals(Rational.of(1, 1 << 23), Rational.of(3, 1 << 25).toBinary(11, 5));
    assertEquals(Rational.of(2), Rational.of(7, 4).toBinary(1, 2));
    assertThrows(ArithmeticException.class, () -> Rational.ONE.toBinary(0, 5));
    assertThrows(ArithmeticException.class, () -> Rational.ONE.toBinary(5, 1));
  }

  @Test
  void refusesWhatHasNoValue() {
    assertThrows(ArithmeticException.class, Rational.ZERO::reciprocal);
    assertThrows(ArithmeticException.class, () -> Rational.ZERO.pow(-1));
    assertThrows(
        ArithmeticException.class, () -> Rational.of(1, 3).toBigDecimal(MathContext.UNLIMITED));
    assertThrows(IllegalArgumentException.class, () -> Rational.from(Double.NaN));
    assertEquals(Rational.MINUS_ONE, Rational.MINUS_ONE.pow(Integer.MIN_VALUE + 1));
    assertEquals(Rational.ONE, Rational.ZERO.pow(0));
  }
}
