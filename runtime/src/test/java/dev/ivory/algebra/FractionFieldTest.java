package dev.ivory.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.Polynomial;
import dev.ivory.Ratio;
import dev.ivory.Rational;
import dev.ivory.Term;
import java.math.BigInteger;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fraction fields and homomorphisms over the given rings. */
class FractionFieldTest {
  private static final FractionField<BigInteger, Rational> Q = Rings.rationals();
  private static final FractionField<Polynomial, Fraction<Polynomial>> OVER_Z =
      FractionField.over(Rings.integerPolynomials());
  private static final FractionField<Polynomial, Fraction<Polynomial>> OVER_Q =
      FractionField.over(Rings.rationalPolynomials());

  private static Polynomial nonZeroPolynomial(Random random) {
    return Polynomial.ofTerms(
        Term.of(random.nextInt(7) - 3L),
        Term.of(random.nextInt(7) - 3L).timesIndeterminate("y", random.nextInt(2)),
        Term.of(random.nextBoolean() ? 2 : -3).timesIndeterminate("x", 1 + random.nextInt(2)));
  }

  private static Fraction<Polynomial> overQ(String top, String bottom) {
    return OVER_Q.fraction(Polynomial.parse(top), Polynomial.parse(bottom));
  }

  @Property(seed = "60", tries = 200)
  void fractionsOfPolynomialsAgreeWithRatios(@ForAll Random random) {
    FractionField<Polynomial, Fraction<Polynomial>> field = random.nextBoolean() ? OVER_Z : OVER_Q;
    Polynomial shared = nonZeroPolynomial(random);
    Fraction<Polynomial> a =
        field.fraction(nonZeroPolynomial(random), shared.multiply(nonZeroPolynomial(random)));
    Fraction<Polynomial> b = field.fraction(nonZeroPolynomial(random), shared);
    Function<Fraction<Polynomial>, Ratio> asRatio = f -> f.numerator().divide(f.denominator());
    assertEquals(asRatio.apply(a).add(asRatio.apply(b)), asRatio.apply(field.add(a, b)));
    assertEquals(asRatio.apply(a).divide(asRatio.apply(b)), asRatio.apply(field.divide(a, b)));
    assertEquals(a, field.subtract(field.add(a, b), b));
    assertEquals(a.hashCode(), field.multiply(field.divide(a, b), b).hashCode());
    assertEquals(field.zero(), field.subtract(a, a));
    assertEquals(field.one(), field.multiply(field.pow(a, -2), field.pow(a, 2)));
    assertEquals(asRatio.apply(a), Ratio.parse(a.toString()));
  }

  @Property(seed = "61", tries = 500)
  void inducedMapsKeepSumsAndProducts(@ForAll Random random) {
    GcdDomain<BigInteger> target = Rings.integersModulo(101);
    Homomorphism<Rational, BigInteger> map = Q.induced(Homomorphism.fromIntegers(target));
    Rational a = Rational.of(random.nextInt(), 1 + random.nextInt(100));
    Rational b = Rational.of(random.nextInt(), 1 + random.nextInt(100));
    assertEquals(target.add(map.apply(a), map.apply(b)), map.apply(Q.add(a, b)));
    assertEquals(target.multiply(map.apply(a), map.apply(b)), map.apply(Q.multiply(a, b)));
    assertEquals(target.of(a.bigNumerator()), Q.embedding().andThen(map).apply(a.bigNumerator()));
  }

  @Test
  void aPartialMapSaysWhereItFails() {
    Homomorphism<Rational, BigInteger> map =
        Q.induced(Homomorphism.fromIntegers(Rings.integersModulo(3)));
    assertEquals(BigInteger.TWO, map.apply(Rational.of(1, 2)));
    assertEquals(
        "1/3 has no image in Z/3: its denominator goes to 0, which has no inverse",
        assertThrows(ArithmeticException.class, () -> map.apply(Rational.of(1, 3))).getMessage());
    assertThrows(IllegalArgumentException.class, () -> map.andThen(Q.embedding()));
  }

  @Test
  void unitsFoolNothing() {
    assertEquals(OVER_Q.one(), overQ("22/7", "22/7"));
    assertTrue(OVER_Q.isInteger(overQ("x/2", "x/4")));
    assertTrue(OVER_Q.isRational(overQ("22", "7")));
    assertFalse(OVER_Q.isInteger(overQ("22", "7")));
    assertFalse(OVER_Q.isRational(overQ("1", "x")));
    assertEquals(Polynomial.parse("x + 1/2"), OVER_Q.denominator(overQ("1", "-2x - 1")));
  }

  @ParameterizedTest
  @CsvSource({
    "x, 1, x",
    "-1, x^2, -1/x²",
    "x + 1, 2, (x + 1)/2",
    "-2x, y - 1, -2x/(y - 1)",
    "1, 2x, 1/(2x)",
    "1, x*y, 1/(x·y)",
    "x*y, x_1, x·y/x₁"
  })
  void printsWithoutNeedlessParentheses(String top, String bottom, String text) {
    assertEquals(text, OVER_Z.fraction(Polynomial.parse(top), Polynomial.parse(bottom)).toString());
  }

  @ParameterizedTest
  @CsvSource({
    "x, 2x + 3, x/(2x + 3)",
    "1, 2x, 1/(2x)",
    "x/2 + 1/3, 5x^2 - 1, (3x + 2)/(30x² - 6)",
    "x, 2, x/2",
    "-3, 4x + 2, -3/(4x + 2)"
  })
  void printsOverTheRationalsWithoutNestedFractions(String top, String bottom, String text) {
    assertEquals(text, overQ(top, bottom).toString());
  }

  @Test
  void knowsItsBaseRing() {
    assertSame(Rings.integers(), Q.base());
    assertSame(Rings.integerPolynomials(), OVER_Z.base());
    assertTrue(Q.isFractionField() && OVER_Q.isFractionField());
    assertFalse(Rings.integers().isFractionField());
    assertEquals("2/3", FractionField.over(Q).fraction(Q.of(2), Q.of(3)).toString());
    assertEquals(
        "-2/3",
        FractionField.over(Rings.integers())
            .fraction(BigInteger.valueOf(4), BigInteger.valueOf(-6))
            .toString());
  }

  @Test
  void refusesWhatIsNotItsOwn() {
    String message =
        assertThrows(IllegalArgumentException.class, () -> OVER_Z.add(OVER_Z.one(), OVER_Q.one()))
            .getMessage();
    assertTrue(message.startsWith("fractions of different fields do not mix"), message);
    assertNotEquals(OVER_Z.one(), OVER_Q.one());
    assertThrows(
        IllegalArgumentException.class, () -> OVER_Z.fraction(Rational.of(1, 2), Rational.ONE));
    assertThrows(IllegalArgumentException.class, () -> overQ("√2", "1"));
    assertThrows(IllegalArgumentException.class, () -> Rings.integersModulo(4));
    assertThrows(
        IllegalArgumentException.class, () -> Rings.integersModulo(3).negate(BigInteger.TEN));
    assertThrows(ArithmeticException.class, () -> overQ("1", "0"));
    assertThrows(
        ArithmeticException.class,
        () -> Rings.integers().divideExact(BigInteger.ONE, BigInteger.TWO));
  }
}
