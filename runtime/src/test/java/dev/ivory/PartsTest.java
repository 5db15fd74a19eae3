package dev.ivory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Taking values apart, and building them without text. */
class PartsTest {
  @Property(seed = "20", tries = 500)
  void termsRebuildTheValue(@ForAll Random random) {
    Polynomial value =
        RandomValues.any(random).numerator().divide(RandomValues.smallRational(random));
    List<Term> rebuilt = new ArrayList<>();
    for (Term term : value.terms()) {
      Term copy = Term.of(term.coefficient());
      for (Map.Entry<BigInteger, Rational> root : term.roots().entrySet()) {
        copy = copy.timesRoot(root.getKey(), root.getValue());
      }
      for (Map.Entry<String, Integer> power : term.indeterminates().entrySet()) {
        copy = copy.timesIndeterminate(power.getKey(), power.getValue());
      }
      for (String unit : term.units()) {
        copy = copy.timesUnit(unit);
      }
      assertEquals(term, copy);
      rebuilt.add(copy);
    }
    Collections.shuffle(rebuilt, random);
    assertEquals(value, Polynomial.ofTerms(rebuilt.toArray(Term[]::new)));
  }

  @Test
  void termsAreAlwaysInNormalForm() {
    assertEquals("2", Term.of(1).timesRoot(2, 1, 2).timesRoot(2, 2, 4).toString());
    assertEquals("√2/4", Term.of(1).timesRoot(2, 3, -2).toString());
    assertEquals("-h₀·h₁", Term.of(1).timesUnit("h_1").timesUnit("h₀").toString());
    assertEquals(Rational.ZERO, Term.of(1).timesUnit("d_0").timesUnit("d_0").coefficient());
    assertInstanceOf(Rational.class, Geometric.ofTerms(Term.of(1).timesUnit("i").timesUnit("i")));
  }

  @Test
  void refusesPartsThatAreNone() {
    Term one = Term.of(1);
    for (long composite :
        new long[] {-3, 0, 1, 4, 561, 3_215_031_751L, 3_825_123_056_546_413_051L}) {
      assertThrows(IllegalArgumentException.class, () -> one.timesRoot(composite, 1, 2));
    }
    for (String name : List.of("", "e", "i", "h_0", "X", "xy", "x_", "x_01")) {
      assertThrows(IllegalArgumentException.class, () -> one.timesIndeterminate(name, 1));
    }
    assertThrows(IllegalArgumentException.class, () -> one.timesIndeterminate("x", -1));
    assertThrows(IllegalArgumentException.class, () -> one.timesUnit("h"));
    assertThrows(IllegalArgumentException.class, () -> Radical.ofTerms(one.timesUnit("i")));
    assertThrows(IllegalArgumentException.class, () -> Rational.ONE.coefficient("i", "i"));
  }

  @Test
  void aNaturalPowerStaysAPolynomial() {
    Polynomial line = Polynomial.parse("x + 1");
    assertEquals(Polynomial.parse("x² + 2x + 1"), line.naturalPow(2));
    assertEquals(Rational.ONE, line.naturalPow(0));
    assertThrows(ArithmeticException.class, () -> line.naturalPow(-1));
  }

  @Test
  void givesCoefficients() {
    Complex z = Complex.parse("(1 + √3 + 4i)/2");
    assertEquals(Radical.parse("(1 + √3)/2"), z.real());
    assertEquals(Rational.of(2), z.imaginary());
    assertEquals(Complex.parse("(1 + √3 - 4i)/2"), z.conjugate());
    assertEquals(Rational.of(-3), Geometric.parse("1 + 3h₀*h₁").coefficient("h_1", "h_0"));
    assertEquals(
        "[1/2, 0, y + √2]", Polynomial.parse("(y + √2)*x^2 + 1/2").coefficients("x").toString());
    assertEquals(List.of(), Rational.ZERO.coefficients("x"));
  }
}
