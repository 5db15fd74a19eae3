package dev.ivory.engine.roots;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ivory.engine.Evaluated;
import dev.ivory.engine.FieldType;
import dev.ivory.internal.integers.Budget;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Roots of polynomials of so high a degree that sampling costs less than halving. */
class SampledRootsTest {
  /** Halving alone takes about a twentieth of the budget for each. */
  @ParameterizedTest
  @CsvSource({
    "'32x - 64 - k + 1/3', 30",
    "'256x - 64 - k + 1/3', 30",
    "'1024x^2 - (64 + k + 1/3)^2', 60"
  })
  void samplingTellsEvenlySpreadRootsApart(String factor, int count) {
    assertEquals(
        count,
        Evaluated.of(
                FieldType.of("int", 0),
                "length(realRoots((x^200 + 1)*product(table(k, 1, 30, " + factor + "))))",
                0,
                Budget.times(1).share(40))
            .outcome());
  }

  /** Some of them lie on the samples' grid. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "T(40) # table(k, 0, 39, -cos((2k + 1)*π/80))",
        "substitute(T(31), x, x/8 - 2) # table(k, 0, 30, 16 - 8cos((2k + 1)*π/62))",
        "(x^30 + 1)*product(x - R) # R",
        "(x^30 + √2)*product(x + 1000R) # reverse(-1000R)"
      })
  void manyRootsAreAllFound(String polynomial, String roots) {
    assertRoots(
        roots,
        polynomial,
        "T(n) = n < 2 ? x^n : 2x*T(n - 1) - T(n - 2)",
        "R = [-7/3, 1/1000, 2, 9/4, 19/8, 5/2, 8/3, 3, 29/7, 30/7, 31/7, 33/7]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "table(k, 1, 5, (64 + k + 1/3)/32)",
        "table(k, 1, 6, (k + 1/3)/8)",
        "table(k, 1, 7, 1000k + 1/3)",
        "table(k, 1, 8, 2 + k/8)",
        "table(k, 1, 4, -3 + k/7)",
        "table(k, 1, 6, 4 + k^2/37)",
        "join(table(k, 1, 5, -3 + k/7), table(k, -5, -1, 3 + k/7))"
      })
  void eachRootIsWhereItWasPlanted(String roots) {
    assertRoots(roots, "(x^60 + 1)*product(x - R)", "R = " + roots);
  }

  private static void assertRoots(String roots, String polynomial, String... definitions) {
    assertArrayEquals(
        Evaluated.of("double[]", roots, definitions).doubles(),
        Evaluated.of("double[]", "realRoots(" + polynomial + ")", definitions).doubles());
  }
}
