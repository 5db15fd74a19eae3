package dev.ivory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Best fractions by brute force, and derivatives and grades by their laws. */
class AddedMethodsTest {
  @Test
  void theBestFractionIsTheNearestOfAll() {
    Random random = new Random(1);
    for (int k = 0; k < 300; k++) {
      Radical x =
          Radical.parse(
              (random.nextInt(200) - 100)
                  + "/"
                  + (1 + random.nextInt(60))
                  + (k % 2 == 0 ? "" : " + √" + k));
      int bound = 1 + random.nextInt(40);
      Rational best = Rational.of(x.floor());
      for (int bottom = 1; bottom <= bound; bottom++) {
        for (int step = 0; step <= 1; step++) {
          Rational next =
              Rational.of(x.multiply(Rational.of(bottom)).floor().longValue() + step, bottom);
          best = x.subtract(next).abs().compareTo(x.subtract(best).abs()) < 0 ? next : best;
        }
      }
      assertEquals(best, x.bestFraction(bound), x + " " + bound);
    }
    assertThrows(IllegalArgumentException.class, () -> Rational.ONE.bestFraction(0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"7", "x^5*y + √2*x", "1/(x + √2)", "(x^2 + ∛2)/(x*y - 3)^2"})
  void theDerivativeIsWhatADualUnitGives(String text) {
    Ratio f = Ratio.parse(text);
    assertEquals(
        f.substitute("x", Ratio.parse("x + d₀")).subtract(f),
        f.derivative("x").multiply(Ratio.parse("d₀")));
  }

  @Test
  void gradesWedgesAndReversion() {
    Geometric u = Geometric.parse("2h₁ + √3*h₂ - i₁");
    Geometric v = Geometric.parse("h₁/2 + 5d₀ + 7i₁");
    Geometric mixed = Geometric.parse("3 + h₁ + 2h₁*h₂ + √2*h₁*h₂*h₃");
    assertEquals(u.multiply(v).subtract(v.multiply(u)).divide(Rational.of(2)), u.wedge(v));
    assertEquals(u.multiply(v).grade(2), u.wedge(v));
    assertEquals(mixed.wedge(u).wedge(v), mixed.wedge(u.wedge(v)));
    assertEquals(u.reversion().multiply(mixed.reversion()), mixed.multiply(u).reversion());
    assertEquals(Geometric.parse("3 + h₁ - 2h₁*h₂ - √2*h₁*h₂*h₃"), mixed.reversion());
    assertEquals(
        mixed, IntStream.range(0, 5).mapToObj(mixed::grade).reduce(Rational.ZERO, Geometric::add));
  }
}
