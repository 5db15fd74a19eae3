package dev.ivory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The laws of algebra, over all six types. */
class TowerLawsTest {
  private static void assertIdentical(Ratio expected, Ratio actual) {
    assertEquals(expected, actual);
    assertEquals(expected.hashCode(), actual.hashCode());
    assertEquals(expected.toString(), actual.toString());
    assertEquals(expected.getClass(), actual.getClass());
  }

  @Property(seed = "10", tries = 1000)
  void ringLawsHold(@ForAll Random random) {
    Ratio a = RandomValues.any(random);
    Ratio b = RandomValues.any(random);
    Ratio c = RandomValues.any(random);
    assertIdentical(a.add(b), b.add(a));
    assertIdentical(a.add(b).add(c), a.add(b.add(c)));
    assertIdentical(a.multiply(b).multiply(c), a.multiply(b.multiply(c)));
    assertIdentical(a.multiply(b.add(c)), a.multiply(b).add(a.multiply(c)));
    assertIdentical(b.add(c).multiply(a), b.multiply(a).add(c.multiply(a)));
    assertIdentical(Rational.ZERO, a.subtract(a));
    assertIdentical(a.multiply(a).multiply(a), a.pow(3));
    assertIdentical(a, a.numerator().divide(a.denominator()));
  }

  @Property(seed = "9", tries = 1000)
  void squaresAgreeWithProductsOfDifferentFactors(@ForAll Random random) {
    Ratio a = RandomValues.any(random);
    assertIdentical(a.multiply(a.add(Rational.ONE)).subtract(a), a.pow(2));
  }

  @Property(seed = "8", tries = 300)
  void powersOfAPrimeAgreeWithItsRoots(@ForAll Random random) {
    int index = 1 + random.nextInt(6);
    int power = random.nextInt(17) - 8;
    assertIdentical(
        Rational.of(7).root(index).pow(power),
        Radical.ofTerms(Term.of(1).timesRoot(7, power, index)));
  }

  @Property(seed = "11", tries = 300)
  void radicalsFormAField(@ForAll Random random) {
    Radical a = RandomValues.radical(random);
    Radical b = RandomValues.radical(random);
    Assume.that(!a.isZero());
    assertIdentical(a.multiply(b), b.multiply(a));
    assertIdentical(Rational.ONE, a.multiply(a.reciprocal()));
    assertIdentical(b, b.divide(a).multiply(a));
    assertIdentical(Rational.ONE, a.pow(-2).multiply(a.pow(2)));
  }

  @Property(seed = "12", tries = 1000)
  void inversesWorkOnBothSides(@ForAll Random random) {
    Ratio x = random.nextBoolean() ? RandomValues.geometric(random) : RandomValues.ratio(random);
    Ratio inverse;
    try {
      inverse = x.reciprocal();
    } catch (ArithmeticException zeroDivisor) {
      assertTrue(x.isZero() || isSingular((Geometric) x), x::toString);
      return;
    }
    assertIdentical(Ratio.parse(inverse.toString()), inverse);
    assertIdentical(Rational.ONE, x.multiply(inverse));
    assertIdentical(Rational.ONE, inverse.multiply(x));
  }

  /** Whether x's powers, from the first up, can be combined to 0 but not to 1, by elimination. */
  private static boolean isSingular(Geometric x) {
    List<Geometric> echelon = new ArrayList<>();
    for (Geometric power = x; ; power = power.multiply(x)) {
      Geometric rest = reduce(power, echelon);
      if (rest.isZero()) {
        return !reduce(Rational.ONE, echelon).isZero();
      }
      echelon.add(rest);
    }
  }

  private static Geometric reduce(Geometric value, List<Geometric> echelon) {
    for (Geometric row : echelon) {
      String[] pivot = row.terms().get(0).units().toArray(String[]::new);
      value = value.subtract(row.multiply(value.coefficient(pivot).divide(row.coefficient(pivot))));
    }
    return value;
  }

  @Property(seed = "13", tries = 40)
  void invertsInSixAndMoreDimensions(@ForAll Random random) {
    Polynomial x =
        RandomValues.sum(random, 8, "h₀", "h₁", "h₂", "h₃", "i₁", "i₂", "i₃", "d₀")
            .add(Rational.of(101));
    assertIdentical(Rational.ONE, x.multiply(x.reciprocal()));
    assertIdentical(Rational.ONE, x.reciprocal().multiply(x));
  }

  @Property(seed = "14", tries = 500)
  void commonFactorsCancel(@ForAll Random random) {
    Polynomial a = RandomValues.polynomial(random);
    Polynomial b = RandomValues.polynomial(random);
    Polynomial c = RandomValues.polynomial(random);
    Assume.that(!b.isZero() && !c.isZero());
    assertIdentical(a.divide(b), a.multiply(c).divide(b.multiply(c)));
    assertTrue(a.divide(b).denominator().terms().get(0).coefficient().signum() > 0);
  }

  @Property(seed = "15", tries = 300)
  void substitutionKeepsSumsAndProducts(@ForAll Random random) {
    Ratio a = RandomValues.ratio(random);
    Ratio b = RandomValues.ratio(random);
    // A new indeterminate in the value keeps it off every pole.
    Ratio value = RandomValues.sum(random, 1, "x", "y", "√2").add(Polynomial.parse("t"));
    UnaryOperator<Ratio> at = ratio -> ratio.substitute("x", value);
    assertIdentical(at.apply(a).add(at.apply(b)), at.apply(a.add(b)));
    assertIdentical(at.apply(a).multiply(at.apply(b)), at.apply(a.multiply(b)));
  }

  @ParameterizedTest
  @CsvSource({
    "1/(x + √2), √2, √2/4",
    "1/(x + √2)^2, √2, 1/8",
    "1/(x + √2), √2 + d₀, 1/(2√2 + d₀)",
    "1/(x + i), i, -i/2",
    "1/(x + ∛2 + y), -y, 1/∛2",
    "x^3, 2 + d₀, 8 + 12d₀",
    "x^2*h₀, h₀, h₀",
    "y/(y + 1), h₀, y/(y + 1)",
    "1/x, 1/x, x"
  })
  void substitutes(String target, String value, String expected) {
    assertIdentical(Ratio.parse(expected), Ratio.parse(target).substitute("x", Ratio.parse(value)));
  }

  @ParameterizedTest
  @CsvSource({"1/(x - √2), √2", "1/x, d₀", "1/(x + 1), h₀", "x*h₀, h₁"})
  void refusesPolesAndValuesThatDoNotCommute(String target, String value) {
    assertThrows(
        ArithmeticException.class, () -> Ratio.parse(target).substitute("x", Ratio.parse(value)));
  }
}
