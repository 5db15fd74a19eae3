package dev.ivory.engine;

import dev.ivory.internal.normal.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is generated for one field.
 *
 * @param type the type that the constant is declared with
 * @param constant a boxed primitive, a big number, a string, a duration, a {@code Form}, a {@link
 *     NewObject}, or a list of constants; null for a field that has an error or depends on one
 * @param summary the value in words for the Javadoc, or empty
 */
public record Result(Field field, FieldType type, @Nullable Object constant, String summary) {
  /** A call of a constructor, with a constant for each parameter. */
  public record NewObject(List<FieldType> parameters, List<Object> arguments) {}

  public static Result failed(Field field) {
    // A Rational can be assigned to whatever the missing value could.
    return new Result(field, field.type().narrowedTo(Kind.RATIONAL), null, "");
  }
}
