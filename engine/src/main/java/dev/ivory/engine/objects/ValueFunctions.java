package dev.ivory.engine.objects;

import dev.ivory.internal.evaluation.Operation;
import org.jspecify.annotations.Nullable;

/**
 * The functions that only the formulas of {@link ValueText} call. Stored formulas hold their names,
 * which therefore never change.
 */
public final class ValueFunctions {
  static final String VALUE = "Ivory$value";

  private ValueFunctions() {}

  public static @Nullable Operation named(String name) {
    Operation.Meaning meaning =
        switch (name) {
          case VALUE -> in -> in.get(0);
          default -> null;
        };
    return meaning == null
        ? null
        : Operation.of(name, 1, Operation.MANY, meaning).with(Operation.Dimensions.KEPT);
  }
}
