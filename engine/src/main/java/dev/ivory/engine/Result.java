package dev.ivory.engine;

import dev.ivory.internal.normal.Kind;
import org.jspecify.annotations.Nullable;

/**
 * What is generated for one field.
 *
 * @param type the type that the constant is declared with
 * @param constant a boxed primitive, a big number, a string, a {@code Form}, or a list of
 *     constants; null for a field that has an error or depends on one
 * @param summary the value in words for the Javadoc, or empty
 */
public record Result(Field field, FieldType type, @Nullable Object constant, String summary) {
  public static Result failed(Field field) {
    // A Rational can be assigned to whatever the missing value could.
    return new Result(field, field.type().narrowedTo(Kind.RATIONAL), null, "");
  }
}
