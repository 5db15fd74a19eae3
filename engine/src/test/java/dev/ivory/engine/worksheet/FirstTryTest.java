package dev.ivory.engine.worksheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.engine.Calculator;
import dev.ivory.engine.Constant;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.Written;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Holds the first tries to the evaluator, which gets the same formulas inside a list. */
class FirstTryTest {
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

  private static Object outcome(String formula, String type) {
    return outcome(formula, FieldType.of(type, 1));
  }

  private static Object outcome(String formula, FieldType type) {
    Calculator calculator = new Calculator(List.of());
    Constant constant = calculator.fit(formula, type, 0).constant();
    return constant != null ? constant : calculator.failures().get(0).tag();
  }

  @Test
  void aTableHasTheEvaluatorsValuesAndErrors() {
    Random random = new Random(1);
    int values = 0;
    for (int k = 0; k < 1500; k++) {
      String table = "table(k, " + random.nextInt(-2, 3) + ", 5, " + body(random, 3) + ")";
      String type = k % 2 == 0 ? "double" : "float";
      Object expected = outcome("join(" + table + ")", type);
      assertEquals(expected, outcome(table, type), table);
      values += expected instanceof Constant ? 1 : 0;
    }
    assertTrue(values > 500, "tables with a value: " + values);
  }

  @Test
  void zerosAndTiesGoToTheEvaluator() {
    assertEquals(outcome("[1, 0, -1]", "double"), outcome("table(k, 0, 2, cos(π*k/2))", "double"));
    assertEquals(
        outcome("[2^24, 2^24 + 2, 2^24 + 4]", "float"),
        outcome("table(k, 1, 3, 2^24 + sqrt(k^2))", "float"));
  }

  @Test
  void aNumberHasTheEvaluatorsValueOrError() {
    Random random = new Random(2);
    int values = 0;
    for (int k = 0; k < 3000; k++) {
      String formula = body(random, 3).replace("k", "5");
      FieldType type = FieldType.of(k % 2 == 0 ? "double" : "float", 0);
      Object expected = outcome("[" + formula + "][0]", type);
      assertEquals(expected, outcome(formula, type), formula);
      if (expected instanceof Constant.Floating right && k % 2 == 0) {
        values++;
        assertTrue(passes(formula, right.value()), formula);
        assertFalse(passes(formula, Math.nextUp(right.value())), formula);
      }
    }
    assertTrue(values > 500, "formulas with a value: " + values);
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
