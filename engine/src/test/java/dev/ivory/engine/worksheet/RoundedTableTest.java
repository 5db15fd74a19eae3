package dev.ivory.engine.worksheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.engine.Calculator;
import dev.ivory.engine.Constant;
import dev.ivory.engine.FieldType;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * Holds the first try at a table to the evaluator, which gets the same table inside a call of join.
 */
class RoundedTableTest {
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
    Calculator calculator = new Calculator(List.of());
    Constant constant = calculator.fit(formula, FieldType.of(type, 1), 0).constant();
    return constant != null ? constant : calculator.failures().get(0).tag();
  }

  @Test
  void itGivesTheEvaluatorsValuesAndErrors() {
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
}
