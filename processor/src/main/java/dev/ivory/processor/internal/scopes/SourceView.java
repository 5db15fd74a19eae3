package dev.ivory.processor.internal.scopes;

import dev.ivory.engine.Written;
import java.util.List;
import java.util.function.Function;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** What only the source shows, and the compiler's model does not. */
interface SourceView {
  /**
   * The imports of a type's file, as {@code a.B}, {@code a.*}, {@code static a.B.C} or {@code
   * module a}; or null.
   */
  @Nullable List<String> imports(TypeElement type);

  /** The simple and qualified names in a field's initialiser, as far as they are shown. */
  List<String> namesIn(VariableElement field);

  /** Whether initialisers can be read. */
  boolean showsInitializers();

  /** The value of a field's initialiser, given those of the constants that it names; or null. */
  @Nullable Written initializer(
      VariableElement field, Function<String, @Nullable Object> constants);
}
