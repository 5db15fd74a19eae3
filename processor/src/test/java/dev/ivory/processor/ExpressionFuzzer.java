package dev.ivory.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import dev.ivory.Radical;
import dev.ivory.Ratio;
import dev.ivory.engine.Evaluated;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.Result;
import dev.ivory.engine.functions.FullLanguage;
import dev.ivory.generator.ClassContent;
import dev.ivory.generator.GeneratedClass;
import dev.ivory.generator.StoredText;
import dev.ivory.internal.evaluation.Expression;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Jazzer's target. Any text gives a value or a tagged failure; the reader and the processor agree;
 * and every exact value reads back from both of its texts.
 */
public final class ExpressionFuzzer {
  /** Spending a whole budget takes seconds, and a small one runs out in the same places. */
  private static final int BUDGET_SHARE = 200;

  private static final List<String> ATOMS =
      List.of(
          "0 1 2 3 4 5 6 7 8 12 97 1000 1/2 0.1 1e-400 1e400 0x1p-53 9223372036854775807 √2 √3 ∛2 x y k i i₁ h₀ h₁ d₀ d₁ π e K [1,2] [[1,2],[3,k]] 'm' 'km/h' 2'rpm' 'Hz' 'deg' 'degC' 'bt709_luma' 'kg·m²/(s^2)' 1'in'in'ft'"
              .split(" "));
  private static final List<String> PIECES =
      Stream.concat(
              ATOMS.stream(),
              Stream.of(
                  " ", "\n", "\u0305", "(", ")", "(", ")", "[", "]", ",", ".", ";", "_", "²", "⁻",
                  "₁", "½", "*", "**", "<=", "Math.", "f", "d", "L", "E", "V", "{", "}", "?", ":",
                  "!", "&&", "F", "K", "0b1", "'", " in ", "mi", "degF", "^-"))
          .toList();
  private static final List<String> SPELLINGS = List.copyOf(FullLanguage.INSTANCE.spellings());
  private static final List<String> TYPES =
      List.of(
          "double",
          "float",
          "long",
          "boolean",
          "java.lang.Object",
          "java.lang.String",
          "java.math.BigDecimal");

  private ExpressionFuzzer() {}

  /** Called by Jazzer. */
  public static void fuzzerTestOneInput(FuzzedDataProvider data) {
    FieldType type = FieldType.of(data.pickValue(TYPES), data.consumeInt(0, 7) / 7);
    int digits = type.name().equals("java.math.BigDecimal") ? data.consumeInt(0, 30) : 0;
    String[] definitions = {
      "K = " + tree(data, data.consumeInt(0, 2)), "F(k, x) = " + tree(data, data.consumeInt(0, 3))
    };
    String text = data.consumeInt(0, 3) == 0 ? soup(data) : tree(data, 6);
    try {
      Result result = Evaluated.of(type, text, digits, smallBudget(), definitions).result();
      assertTrue(
          GeneratedClass.source(
                  new ClassContent(
                      "",
                      "IvoryA",
                      "A",
                      false,
                      List.of(result),
                      new StoredText(new TreeMap<>()),
                      List.of()))
              .contains(" = "));
      check(text);
    } catch (RuntimeException | Error finding) {
      throw new IllegalStateException(
          type.simpleName() + " " + digits + " " + text + " " + List.of(definitions), finding);
    }
  }

  private static Budget smallBudget() {
    return Budget.times(1).share(BUDGET_SHARE);
  }

  /** Pieces of the language and stray characters, in any order. */
  private static String soup(FuzzedDataProvider data) {
    StringBuilder text = new StringBuilder();
    while (data.remainingBytes() > 0) {
      int choice = data.consumeInt(0, 255);
      text.append(
          choice >= 250
              ? String.valueOf(data.consumeChar())
              : choice >= 180 ? data.pickValue(SPELLINGS) : PIECES.get(choice % PIECES.size()));
    }
    return text.toString();
  }

  /** Well-formed text, which gets past the reader. */
  private static String tree(FuzzedDataProvider data, int depth) {
    int choice = depth == 0 ? 0 : data.consumeInt(0, 15);
    if (choice < 5) {
      return data.pickValue(ATOMS);
    }
    if (choice == 15) {
      String form =
          data.pickValue(List.of("table k", "solve x", "taylor x", "maxAbs x", "if", "F"));
      String last = form.equals("F") ? "" : " " + tree(data, depth - 1);
      return "("
          + form
          + " "
          + tree(data, depth / 2)
          + " "
          + tree(data, depth / 2)
          + (form.startsWith("solve") ? " (= 1" + last + ")" : last)
          + ")";
    }
    String name =
        choice < 11 ? "+-×/^√".substring(choice - 5, choice - 4) : data.pickValue(SPELLINGS);
    StringBuilder text = new StringBuilder("(").append(name);
    for (int count = choice < 10 ? 2 : data.consumeInt(1, 4); count > 0; count--) {
      text.append(' ').append(tree(data, depth - 1));
    }
    return text.append(')').toString();
  }

  private static void check(String text) {
    Budget budget = smallBudget();
    try {
      Expression.evaluateExact(text, budget);
    } catch (Failure failure) {
      if (failure.tag() == Tag.LIMIT) {
        return;
      }
    }
    Ratio value;
    try {
      value = Ratio.parse(text);
    } catch (IllegalArgumentException | ArithmeticException documented) {
      assertTrue(documented.getMessage().startsWith("[ivory:"), documented::toString);
      return;
    }
    String list = value.toSExpression();
    if (list.length() > 5000) {
      return;
    }
    assertEquals(value, Ratio.parse(value.toString()));
    assertEquals(value, Ratio.parse(list));
    Object exact =
        Evaluated.of(FieldType.of("java.lang.String", 0), text, 0, smallBudget()).outcome();
    assertTrue(exact == Tag.LIMIT || exact.equals(value.toString()), exact::toString);
    Object rounded = Evaluated.of(FieldType.of("double", 0), text, 0, smallBudget()).outcome();
    if (value instanceof Radical real && rounded instanceof Double floating) {
      assertEquals(real.doubleValue(), floating);
    }
  }
}
