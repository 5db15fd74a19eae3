package dev.ivory.engine;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.integers.Budget;
import java.util.List;

/** One field taken through the engine without a compiler, for tests that need thousands of them. */
public record Evaluated(Result result, List<Failure> failures) {
  /** The type is a qualified name, with brackets for its dimensions. */
  public static Evaluated of(String type, String expression, String... definitions) {
    String name = type.replace("[]", "");
    return of(
        FieldType.of(name, (type.length() - name.length()) / 2),
        expression,
        0,
        Budget.times(1),
        definitions);
  }

  public static Evaluated of(
      FieldType type, String expression, int digits, Budget budget, String... definitions) {
    Calculator calculator = new Calculator(List.of(definitions), () -> budget);
    return new Evaluated(
        calculator.fit(expression, type, new Field.Rounding(digits, null, null)),
        calculator.failures());
  }

  public static void assertHolds(String comparison, String... definitions) {
    Evaluated evaluated = of("boolean", comparison, definitions);
    assertEquals(
        true, evaluated.outcome(), () -> comparison + List.of(definitions) + evaluated.failures);
  }

  /** The constant, or the tag of the failure. */
  public Object outcome() {
    return failures.isEmpty() ? requireNonNull(result.constant()) : failures.get(0).tag();
  }

  /** The items of a flat array. */
  public List<?> items() {
    assertEquals(List.of(), failures);
    return (List<?>) outcome();
  }

  public long[] longs() {
    return items().stream()
        .mapToLong(item -> item instanceof Character letter ? letter : ((Number) item).longValue())
        .toArray();
  }

  public double[] doubles() {
    return items().stream().mapToDouble(item -> ((Number) item).doubleValue()).toArray();
  }
}
