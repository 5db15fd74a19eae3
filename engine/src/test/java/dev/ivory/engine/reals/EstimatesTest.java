package dev.ivory.engine.reals;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.engine.Calculator;
import dev.ivory.engine.Evaluated;
import dev.ivory.engine.Written;
import dev.ivory.engine.functions.FullLanguage;
import dev.ivory.engine.series.FullNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Budget;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Holds what is rounded from estimates to numbers that try every form at once and shed nothing. */
class EstimatesTest {
  private static final List<String> LEAVES =
      List.of(
          "k", "k", "k/7", "π", "2", "0", "-3", "1/3", "2.2", "-1/2", "√2", "i", "1e300", "[1, 2]");
  private static final List<String> SHAPES =
      List.of(
          "(# + #)",
          "(# - #)",
          "(#*#)",
          "(#/(#))",
          "(#)^(#)",
          "(#)^2",
          "(#)^-3",
          "(#)^(2/3)",
          "(#)^-0.123456789012",
          "(-#)",
          "sqrt(#)",
          "exp(#)",
          "ln(#)",
          "sin(#)",
          "cos(π*#)",
          "atan(#)",
          "abs(#)");

  private static String body(Random random, int depth) {
    if (depth == 0) {
      return LEAVES.get(random.nextInt(LEAVES.size()));
    }
    String text = SHAPES.get(random.nextInt(SHAPES.size()));
    while (text.contains("#")) {
      text = text.replaceFirst("#", body(random, random.nextInt(depth)));
    }
    return text;
  }

  @Test
  void aTableHasTheSameValuesWithoutEstimates() {
    Random random = new Random(1);
    int values = 0;
    for (int k = 0; k < 1000; k++) {
      String table = "table(k, " + random.nextInt(-2, 3) + ", 5, " + body(random, 3) + ")";
      Evaluated evaluated = Evaluated.of("double[]", table);
      if (evaluated.failures().isEmpty()) {
        values++;
        FullNumbers numbers = FullNumbers.alone(Budget.times(1), false);
        double[] fromBalls =
            ((Value.Items) FullLanguage.evaluate(table, numbers))
                .values().stream()
                    .mapToDouble(
                        entry -> numbers.round(numbers.simplified(entry), 45).doubleValue())
                    .toArray();
        assertArrayEquals(fromBalls, evaluated.doubles(), table);
      }
    }
    assertTrue(values > 300, "tables with a value: " + values);
  }

  @Test
  void zerosAndTiesAreDecidedExactly() {
    assertArrayEquals(
        new double[] {1, 0, -1}, Evaluated.of("double[]", "table(k, 0, 2, cos(π*k/2))").doubles());
    assertArrayEquals(
        new double[] {0x1p24, 0x1p24 + 2, 0x1p24 + 4},
        Evaluated.of("float[]", "table(k, 1, 3, 2^24 + sqrt(k^2))").doubles());
  }

  @Test
  void parenthesesCostALongTableNothing() {
    double[] table =
        Evaluated.of("double[]", "(table(k, 1, 65536, sin(k/7)*exp(-k/50000) + sqrt(k + 1/3)))")
            .doubles();
    for (int k = 1; k <= table.length; k++) {
      assertEquals(
          Math.sin(k / 7.0) * Math.exp(-k / 5e4) + Math.sqrt(k + 1 / 3.0), table[k - 1], 1e-11);
    }
  }

  @Test
  void anEntryThatHasShedItsStepsIsStillExact() {
    String roots = "T = table(k, 1, 30000, sqrt(k + 1/3)*π/(2π))";
    assertEquals(3 * 29_999 + 1, Evaluated.of("int", "12*T[29998]^2", roots).outcome());
    assertEquals(0.0, Evaluated.of("double", "T[29999]*2 - sqrt(90001/3)", roots).outcome());
  }

  @Test
  void aCheckPassesOnlyTheNearestDouble() {
    Random random = new Random(2);
    int values = 0;
    for (int k = 0; k < 600; k++) {
      String formula = body(random, 3).replace("k", "5");
      if (Evaluated.of("double", formula).outcome() instanceof Double right) {
        values++;
        assertTrue(passes(formula, right), formula);
        assertFalse(passes(formula, Math.nextUp(right)), formula);
      }
    }
    assertTrue(values > 200, "formulas with a value: " + values);
  }

  private static boolean passes(String formula, Object written) {
    Calculator calculator = new Calculator(List.of());
    return calculator.check(formula, Written.Single.unseen(written)) == null
        && calculator.failures().isEmpty();
  }

  @Test
  void aFloorPassesOnlyItsOwnInteger() {
    long root = BigInteger.valueOf(5).shiftLeft(64).sqrt().longValue();
    assertTrue(passes("floor(2^32*√5)", root));
    assertFalse(passes("floor(2^32*√5)", root + 1));
    assertFalse(passes("floor(√5^2)", 4));
  }
}
