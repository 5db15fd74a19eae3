package dev.ivory.engine.reals;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.Radical;
import dev.ivory.Rational;
import dev.ivory.engine.Evaluated;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.functions.FullLanguage;
import dev.ivory.engine.proofs.Proofs;
import dev.ivory.engine.series.FullNumbers;
import dev.ivory.internal.evaluation.Expression;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.BinaryFormat;
import dev.ivory.internal.integers.Budget;
import java.math.BigDecimal;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Questions that sit on a boundary, or next to one, without a compiler in between. */
class DecisionsTest {
  /** They are past the range of estimates, and their forms come only once a ball is at a tie. */
  @Test
  void anExactValueNextToATieRoundsToItsSide() {
    assertArrayEquals(
        new double[] {Math.nextUp(0x1p1000), Math.nextUp(0x1p1000), 265.0 / 64},
        Evaluated.of(
                "double[]",
                "[2^1000*(1 + 2^-53 + √2/2^400), 2^1000*(1 + 3/2^53 - √2/2^400), binary(π + 1, 11, 5)]")
            .doubles());
  }

  /** Written with exponentials, the other factors have too many terms for a proof. */
  @Test
  void anAlgebraicZeroDecidesAnyProduct() {
    String zero = "(√(2 + √2)*√(2 - √2) - √2)*sin(1)^5000*product(table(k, 1, 30, sin(√k)))";
    Evaluated.assertHolds("binary(" + zero + ", 53, 30) = 0");
  }

  @Test
  void aHiddenZeroInARatioIsNoDivisor() {
    assertEquals(
        Tag.DIVISION_BY_ZERO,
        Evaluated.of("boolean", "1/((sin(1)^2 + cos(1)^2 - 1)*x/(x + π)) = 1").outcome());
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 100, 300, 1000, 10_000})
  void runningOutOfBudgetProvesNothing(int parts) {
    Object outcome =
        Evaluated.of(
                FieldType.of("boolean", 0),
                "π*(√(2 + √2 + (√2 - 1)^60000)*√(2 - √2) - √2) = 0",
                0,
                Budget.times(1).share(parts))
            .outcome();
    assertTrue(Set.of(Tag.LIMIT, Tag.UNDECIDED, false).contains(outcome));
  }

  /** Equals 1, though no normal form shows it. */
  private static final String ONE = "(√(2 + √2)*√(2 - √2)/√2)";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "floor(3*#) = 3",
        "floor(3*# - 2^-300) = 2",
        "ceil(3*#) = 3",
        "ceil(3*# + 2^-300) = 4",
        "floor(2^200*#) = 2^200",
        "rint(5*#/2) = 2",
        "double(1 + #/2^53) = 1",
        "double(1 + 3*#/2^53) = 1 + 2^-51",
        "double(1 + #/2^53 + 2^-400) = 1 + 2^-52",
        "double(1 + 3*#/2^53 - 2^-400) = 1 + 2^-52",
        "double(-1 - 3*#/2^53) = -1 - 2^-51",
        "double(# - 1) = 0",
        "double(2^1024*# - 2^970 - 1) = 2^1024 - 2^971",
        "double(1 + 2^970 - 2^1024*#) = 2^971 - 2^1024",
        "double(#/2^1075) = 0",
        "double(#/2^1075 + 2^-1500) = 2^-1074",
        "double(# - 1 + 2^-1000) = 2^-1000",
        "binary(π*(# - 1), 53, 30) = 0",
        "π*# = π",
        "π*# + 2^-500 > π",
        "(x + π)*# = x + π",
        "(x + π)*# ≠ x",
        "1/(# - 1 + 2^-2000) > 2^1999",
        "√(2^2000 + 1 + √2) > 2^1000",
        "root(1 + √2/2^300, 7) > 1",
        "(√(2 + √2) - 1)^4000 > 0",
        "(√(2 + √2) + 1)^-500 - (√(2 + √2) + 1)^-501 > 0",
        "(2cos(π/7) - 1)^3000*# + 1 - # > 0",
        "cos(π/10^5) < #",
        "√(1 + √2)/3^500 + 1 > #",
        "exp(-5000) + 1 > #",
        "exp(-30000) + 1 > 1",
        "exp(-10^20) < 1e-300",
        "π/(1 + √2 + √3 + √5 + √7 + √11 + √13 + √17 + √19)*(1 + √2 + √3 + √5 + √7 + √11 + √13 + √17 + √19) = π"
      })
  void holds(String comparison) {
    assertEquals(true, Evaluated.of("boolean", comparison.replace("#", ONE)).outcome());
  }

  @ParameterizedTest
  @CsvSource({
    "#/4, 0.2",
    "7*#/20, 0.4",
    "#/4 + 2^-300, 0.3",
    "7*#/20 - 2^-300, 0.3",
    "# - 1, 0",
    "-#/4, -0.2"
  })
  void decimalTiesGoToEven(String expression, BigDecimal expected) {
    FieldType type = FieldType.of("java.math.BigDecimal", 0);
    assertEquals(
        expected, Evaluated.of(type, expression.replace("#", ONE), 1, Budget.times(1)).outcome());
  }

  @ParameterizedTest
  @CsvSource({
    "gamma(1/3)*gamma(5/6) = 2^(1/3)*√π*gamma(2/3), UNDECIDED",
    "floor(gamma(1/3)*gamma(5/6)/(2^(1/3)*√π*gamma(2/3))) = 1, UNDECIDED",
    "1/(# - 1) = 1, DIVISION_BY_ZERO",
    "double(exp(710)) = 1, RANGE",
    "double(2^1024*# - 2^970) = 1, RANGE",
    "double(2^2000*#*(1 + 2^-53)) = 1, RANGE",
    "exp(10^20) > 1, LIMIT",
    "floor(exp(10^9)) = 1, LIMIT"
  })
  @org.junit.jupiter.api.Tag("slow")
  void refuses(String comparison, Tag tag) {
    assertEquals(tag, Evaluated.of("boolean", comparison.replace("#", ONE)).outcome());
  }

  /** Each amount of cancellation leaves the first ball with another number of good bits. */
  @Test
  void cancellationCostsNoDigit() {
    FieldType decimal = FieldType.of("java.math.BigDecimal", 0);
    for (int lost = 20; lost < 140; lost++) {
      String text = ONE + " - 1 + π/2^" + lost;
      assertEquals(Math.scalb(Math.PI, -lost), Evaluated.of("double", text).outcome());
      assertEquals(
          new BigDecimal("3.14159265358979323846264338328"),
          Evaluated.of(decimal, "(" + text + ")*2^" + lost, 30, Budget.times(1)).outcome());
    }
  }

  @Test
  void theBoundHoldsWhereItIsTightest() {
    // The conjugates of √2 - 1 are below 2², and it has one besides itself.
    assertEquals(3, boundOfExact("√2 - 1").bits());
    for (int n = 1; n < 60; n++) {
      String unit = "(√2 - 1)^" + n;
      assertTrue(
          Radical.parse(unit).compareTo(Rational.of(2).pow((int) -boundOfExact(unit).bits())) >= 0,
          unit);
    }
  }

  private static SeparationBound boundOfExact(String text) {
    Budget budget = Budget.times(1);
    return new SeparationBound(
        Real.of((Value.Exact) Expression.evaluateExact(text, budget)), budget);
  }

  /** Units of number fields come about as close to zero as the bound allows. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(√(2 + √2) - 1)^40",
        "(√(1 + √2) - √2)^-30/7^50",
        "1/(1 + √(3 + √7))^60",
        "∛(1 + √2/10^30) - 1",
        "(2cos(3π/7))^90",
        "cos(π/101) - cos(π/103)",
        "√(10^40 + √2) - 10^20",
        "root(1/(10^50 + √(1 + √5)), 3)",
        "√(1 + √2)/10^60*(1/10^70 + √(1 + √3)/10^90)"
      })
  void noNonZeroValueLiesBelowItsSeparationBound(String expression) {
    Budget budget = Budget.times(1);
    FullNumbers numbers = new FullNumbers(new Atoms(new Proofs()), budget, false);
    Value value = FullLanguage.evaluate(expression, numbers);
    long bits = new SeparationBound((Real) value, budget).bits();
    assertTrue(bits > 0 && numbers.round(value, new BinaryFormat(53, 30)).magnitude() > -bits);
  }
}
