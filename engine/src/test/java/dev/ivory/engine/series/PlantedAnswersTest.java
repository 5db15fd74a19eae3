package dev.ivory.engine.series;

import static dev.ivory.engine.Evaluated.assertHolds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.Radical;
import dev.ivory.Rational;
import dev.ivory.engine.Evaluated;
import dev.ivory.internal.failure.Tag;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Equations, roots, series and bounds whose answers are known beforehand. */
class PlantedAnswersTest {
  /** Each rises from 0 to 1. */
  private static final List<String> RISING =
      List.of(
          "exp(#)",
          "ln(1 + #)",
          "sin(#)",
          "tan(#)",
          "atan(#)",
          "√#",
          "∛(# - 1/2)",
          "#^5",
          "-1/(1 + #)",
          "erf(#)",
          "-erfc(#)",
          "sinh(#)",
          "asin(#)",
          "2^#",
          "-cos(#)");

  private static String rising(Random random) {
    return RISING.get(random.nextInt(RISING.size()));
  }

  private static String inside(Random random) {
    return "(" + (1 + random.nextInt(995)) + "/997)";
  }

  private static Object outcome(String expression) {
    return Evaluated.of("double", expression).outcome();
  }

  @Property(seed = "1", tries = 60)
  void solveFindsThePlantedPoint(@ForAll Random random) {
    String f = "f(x) = " + (rising(random) + " + " + rising(random) + " + #").replace("#", "x");
    String point = inside(random);
    assertHolds(
        "abs(solve(x, 0, 1, f(x) = f(P)) - P) < 1e-70 && abs(solve(x, 0, 1, f(P) = f(x)) - P) < 1e-20",
        f,
        "P = " + point + "*π/4");
    assertEquals(
        Tag.DOMAIN, Evaluated.of("double", "solve(x, 0, 1, f(x) = f(1) + 1e-25)", f).outcome());
  }

  @Property(seed = "2", tries = 30)
  void solveSeesASecondSolutionHoweverClose(@ForAll Random random) {
    String product =
        "(x - %s)*(x - %<s - 2^-%d)*exp(x)".formatted(inside(random), 12 + random.nextInt(100));
    assertTrue(
        Evaluated.of("double", "solve(x, 0, 1, " + product + " = 0)")
            .failures()
            .get(0)
            .getMessage()
            .contains("several"));
    assertEquals(
        Tag.DOMAIN,
        outcome(
            "solve(x, 0, 1, (x - %s)^2 = -2^-%d)".formatted(inside(random), random.nextInt(100))));
  }

  @Test
  void solveAtEndsPolesAndTangents() {
    assertHolds(
        "solve(x, 0, 1, sin(x) = 0) = 0 && solve(x, 0, 1, x^3 = 1) = 1 && solve(x, 2, 2, x = 2) = 2 && solve(x, 0, 1, 2x = 1) = 1/2");
    assertEquals(Tag.DOMAIN, outcome("solve(x, 0, π, sin(x) = 0)"));
    assertEquals(
        "the equation has no solution in this interval",
        Evaluated.of("double", "solve(x, 1, 3, sin(x) = 0)").failures().get(0).getMessage());
    assertTrue(Set.of(Tag.DOMAIN, Tag.UNDECIDED).contains(outcome("solve(x, 1, 2, tan(x) = 0)")));
    assertEquals(Tag.UNDECIDED, outcome("solve(x, 0, 1, cos(3x - 1) = 1)"));
  }

  @Property(seed = "7", tries = 15)
  void solveFindsAMultipleRootOfAPolynomial(@ForAll Random random) {
    String point = "P = " + inside(random) + List.of("", "/√2", "*π/4").get(random.nextInt(3));
    String factor = "(x^2 - 2P*x + P^2)*(x - P)^" + random.nextInt(4);
    assertHolds("abs(solve(x, 0, 1, " + factor + "*(x^2 + x + 3) = 0) - P) < 1e-50", point);
    assertEquals(
        Tag.DOMAIN,
        Evaluated.of("double", "solve(x, 0, 2, " + factor + "*(7x - 9)^2 = 0)", point).outcome());
  }

  @Property(seed = "8", tries = 15)
  @net.jqwik.api.Tag("slow")
  void aRemovableSingularityIsCrossed(@ForAll Random random) {
    String[] definitions = {
      "A = " + inside(random), "P = " + inside(random) + "*π/4", "f(x) = (exp(x - A) - 1)/(x - A)"
    };
    assertHolds(
        "abs(solve(x, 0, 1, f(x) = f(P)) - P) < 1e-50 && solve(x, 0, 1, f(x) = 1) = A",
        definitions);
    assertHolds("abs(maxAbs(x, 0, 1, sin(x - A)/(x - A)) - 1) < 1e-30", definitions);
    assertEquals(
        Tag.UNDECIDED,
        Evaluated.of("double", "maxAbs(x, 0, 1, f(x)/(x - A))", definitions).outcome());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exp(x)",
        "x*exp(x)",
        "cosh(x)",
        "x^1000",
        "x^x",
        "exp(exp(x/20))",
        "exp(-x^2)",
        "besselI(0, x)"
      })
  void solveCopesWithAHugeFunction(String function) {
    assertHolds("abs(solve(x, 1, 10^6, f(x) = f(70π)) - 70π) < 1e-30", "f(x) = " + function);
  }

  @Property(seed = "9", tries = 8)
  void rootsThatShareARealPartAreInOrder(@ForAll Random random) {
    String[] definitions = {
      "A = " + (random.nextInt(9) - 4) + "/3" + (random.nextBoolean() ? " + √2" : ""),
      "H = table(k, 1, 3, √(4k + " + random.nextInt(4) + "))",
      "Z = join([A - 1], A - i*reverse(H), [A], A + i*H)"
    };
    assertHolds(
        "max(abs(roots((x - A + 1)*(x - A)*product((x - A)^2 + H^2)) - Z)) < 1e-60", definitions);
  }

  @Property(seed = "3", tries = 20)
  void rootsComeBackInOrder(@ForAll Random random) {
    List<Radical> reals = new ArrayList<>();
    while (reals.size() < 3 + random.nextInt(3)) {
      Radical root =
          Radical.parse(
              (random.nextInt(41) - 20)
                  + "/"
                  + (1 + random.nextInt(8))
                  + (random.nextInt(4) == 0 ? " + √2" : ""));
      reals.addAll(
          random.nextInt(3) > 0
              ? List.of(root)
              : List.of(
                  root,
                  root.add(
                      random.nextBoolean()
                          ? Rational.ZERO
                          : Rational.of(2).pow(-random.nextInt(150)))));
    }
    Collections.sort(reals);
    String[] definitions = {
      "R = " + reals,
      "P = product(x - R)",
      "Z = [25 - √3*i, 25 + √3*i, 26 - %s*i, 26 + %<s*i]".formatted(inside(random))
    };
    assertHolds("max(abs(realRoots(P*(x^2 + 1)) - R)) < 1e-90", definitions);
    assertHolds("max(abs(roots(P*product(x - Z)) - join(R, Z))) < 1e-60", definitions);
  }

  @Test
  void rootsWithANormalFormGetIt() {
    assertEquals(
        Evaluated.of("dev.ivory.Radical[]", "[-√2 - √3, √2 - √3, √3 - √2, √2 + √3]").outcome(),
        Evaluated.of("dev.ivory.Radical[]", "realRoots(x^4 - 10x^2 + 1)").outcome());
    assertEquals(
        Evaluated.of("dev.ivory.Rational[]", "[-7/3, 0, 1/5, 4]").outcome(),
        Evaluated.of("dev.ivory.Rational[]", "roots(x*(3x + 7)*(5x - 1)*(x - 4))").outcome());
  }

  @Property(seed = "4", tries = 40)
  void aSeriesPredictsNearbyValues(@ForAll Random random) {
    String f =
        "f(x) = "
            + rising(random)
                .replace("#", "(1/8 + sin(" + rising(random).replace("#", "x") + ")^2/4)");
    assertHolds(
        "abs(dot(taylor(x, 1/3, 4, f(x)), table(k, 0, 4, 1e-12^k)) - f(1/3 + 1e-12)) < 1e-52", f);
  }

  @Property(seed = "5", tries = 40)
  void noSpikeIsTooNarrow(@ForAll Random random) {
    String spike = (random.nextBoolean() ? "exp(-(W*(x - P))^2)" : "1/(1 + (W*(x - P))^2)");
    String[] definitions = {
      "P = " + inside(random),
      "W = 2^" + (8 + random.nextInt(50)),
      "SIGN = " + (random.nextBoolean() ? 1 : -1)
    };
    assertHolds(
        "abs(maxAbs(x, 0, 1, SIGN*(3*" + spike + " + cos(x - P))) - 4) < 1e-40", definitions);
    assertHolds("maxAbs(x, 0, 1, x + SIGN*3*" + spike + ") > 2", definitions);
  }

  @Property(seed = "6", tries = 40)
  void theBoundIsAtAnEndOrATurn(@ForAll Random random) {
    String f = "f(x) = " + rising(random).replace("#", "x") + " - " + inside(random);
    assertHolds("abs(maxAbs(x, 0, 1, f(x)) - max(abs(f(0)), abs(f(1)))) < 1e-30", f);
    assertHolds("abs(maxAbs(x, 0, 9, x*exp(-x/P)) - P/e) < 1e-50", "P = " + inside(random));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "maxAbs(x, -1, 1, sin(x)/x) = 1",
        "maxAbs(x, 0, 3, sin(x)) > 1 - 1e-20 && maxAbs(x, 0, 3, sin(x)) < 1 + 1e-20",
        "1 - 1e-70 < maxAbs(x, 0, 3, sin(x)) && 1 + 1e-70 > maxAbs(x, 0, 3, sin(x))",
        "maxAbs(x, 0, 1, x^2 - 1 + x/2^300) = 1 && maxAbs(x, 0, 1, 1 - x^2 + x/2^300) > 1",
        "maxAbs(x, 0, 7, sin(x) - 2^-500) = 1 + 2^-500 && maxAbs(x, 0, 7, sin(x) + 2^-500) = 1 + 2^-500",
        "roots(x^2*(x - 1)^3*(x + 2)*(x^2 + 4)^2) = [-2, -2i, -2i, 0, 0, 2i, 2i, 1, 1, 1]",
        "sign(re(roots(x^3 - 2)[1])) = -1 && length(realRoots((√2 - 1)^40*x^3 - x - 1)) = 3",
        "abs(re(roots((x^2 + 1)*((x - 2^-150)^2 + 1) + 2^-900)[3])*2^150 - 1) < 1e-9",
        "table(k, 0, 4, realRoots(x^6 - 9x^4 + 14x^2 + x - 2)[k] < realRoots(x^6 - 9x^4 + 14x^2 + x - 2)[5 - k]) = [true, true, true, false, false]",
        "realRoots((x + √2)^2*(x - √3)*(x^2 + 1)) = [-√2, -√2, √3] && realRoots(x^3 - x) = [-1, 0, 1]",
        "realRoots((3x - 1)*(x^4 - 2))[1] = 1/3 && realRoots((3x - 1)*(x^4 - 2) + 1e-90)[1] > 1/3",
        "maxAbs(x, -1, 1, 4x^3 - 3x) = 1",
        "maxAbs(x, -1, 1, √(1 - x^2)) = 1",
        "maxAbs(x, -1, 2, x^3 - 3x - 1) = 3",
        "abs(maxAbs(x, -1/2, 1, (exp(x) - 1 - x)/x^2) - (e - 2)) < 1e-30",
        "taylor(x, 0, 4, x/(exp(x) - 1)) = [1, -1/2, 1/12, 0, -1/720]",
        "taylor(x, 0, 2, ∛(x^3 + x^4)) = [0, 1, 1/3]",
        "taylor(x, 0, 3, erf(x))*√π = [0, 2, 0, -2/3]",
        "taylor(x, 0, 1, 1/x - 1/sin(x)) = [0, -1/6]",
        "taylor(x, 0, 3, ∛(x^3)^2 + 1/x - 1/sin(x)) = [0, -1/6, 1, -7/360]",
        "maxAbs(x, 0, 1, sin(x)/x) = 1 && maxAbs(x, -1, 0, sin(x)/x) = 1 && maxAbs(x, 0, 1, x) = 1",
        "maxAbs(x, 1/3, 1, √(3x - 1)) = √2 && maxAbs(x, 0, 1/3, √(1 - 3x)) = 1",
        "maxAbs(x, 1/3, 1, 1 - (x - 1/3)^2 + (x - 1/3)/2^300) > 1"
      })
  void knownAnswers(String comparison) {
    assertHolds(comparison);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "maxAbs(x, 1, 2, tan(x))",
        "maxAbs(x, -1, 1, 1/x)",
        "maxAbs(x, -1, 1, √x)",
        "maxAbs(x, -1, 1, √(x^2 - 1e-20))",
        "maxAbs(x, 0, 1, ln(x))",
        "taylor(x, 0, 2, √(x^2))[0]"
      })
  void whatHasNoAnswerIsRefused(String expression) {
    assertTrue(Set.of(Tag.DOMAIN, Tag.UNDECIDED).contains(outcome(expression)));
  }
}
