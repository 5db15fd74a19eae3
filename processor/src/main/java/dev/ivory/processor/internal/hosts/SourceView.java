package dev.ivory.processor.internal.hosts;

import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** What only the source shows, and the compiler's model does not. */
public interface SourceView {
  /**
   * The imports of a type's file, as {@code a.B}, {@code a.*}, {@code static a.B.C} or {@code
   * module a}; or null.
   */
  @Nullable List<String> imports(TypeElement type);

  /** The simple and qualified names in a field's initialiser, as far as they are shown. */
  List<String> namesIn(VariableElement field);

  /** The text of a field's initialiser, as far as it is shown; or nothing. */
  String initializerText(VariableElement field);

  /** The tree of a type, or null if there is no source that can be parsed. */
  @Nullable ClassSource source(TypeElement type);

  /** How often a top-level type's source has a check, whether or not the model shows it. */
  int checksIn(TypeElement type);
}
