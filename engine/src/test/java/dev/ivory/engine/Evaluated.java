package dev.ivory.engine;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ivory.engine.worksheet.DefinitionScope;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.integers.Budget;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

/**
 * One field taken through the processor's own stages without a compiler, for tests that need
 * thousands of them.
 */
public record Evaluated(GeneratedContent generated, List<Failure> failures) {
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
    DefinitionScope scope = new DefinitionScope(List.of(definitions));
    Formula formula =
        Formula.of(
            new Site("", "A", Site.Kind.FIELD, "V"),
            "V",
            expression,
            type.isPrimitiveNumber(),
            scope);
    Field field = new Field(formula, type, false, false, false, digits, 0);
    Owner owner = new Owner("", "", List.of("A"), null, List.of(field), List.of(), scope.all());
    List<Failure> failures = new ArrayList<>();
    Settings settings =
        new Settings(
            () -> budget, false, (site, failure) -> failures.add(failure), new HashSet<>());
    return new Evaluated(new Worksheet(settings).generate(List.of(owner)).get(0), failures);
  }

  public static void assertHolds(String comparison, String... definitions) {
    Evaluated evaluated = of("boolean", comparison, definitions);
    assertEquals(
        new Constant.Logical(true),
        evaluated.outcome(),
        () -> comparison + List.of(definitions) + evaluated.failures);
  }

  /** The constant, or the tag of the failure. */
  public Object outcome() {
    return failures.isEmpty()
        ? requireNonNull(generated.results().get(0).constant())
        : failures.get(0).tag();
  }

  /** The items of a flat array. */
  public List<Constant> items() {
    assertEquals(List.of(), failures);
    return ((Constant.Array) outcome()).items();
  }

  public long[] longs() {
    return items().stream()
        .mapToLong(item -> ((Constant.Whole) item).value().longValue())
        .toArray();
  }

  public double[] doubles() {
    return items().stream().mapToDouble(item -> ((Constant.Floating) item).value()).toArray();
  }
}
