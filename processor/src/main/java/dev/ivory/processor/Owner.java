package dev.ivory.processor;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type and its Ivory annotations, as plain data.
 *
 * @param nesting the simple names from the top-level type down to this one
 * @param chosenName the value of {@code @IvoryClass}
 * @param fields sorted by name, since compilers hand them over in orders of their own
 */
record Owner(
    String packageName,
    List<String> nesting,
    @Nullable String chosenName,
    List<Field> fields,
    List<Assertion> assertions) {
  record Assertion(String expression, String message) {}

  /** The name within its package. */
  String name() {
    return String.join(".", nesting);
  }

  String qualifiedName() {
    return qualify(name());
  }

  String generatedName() {
    return chosenName != null ? chosenName : "Ivory" + String.join("_", nesting);
  }

  String qualifiedGeneratedName() {
    return qualify(generatedName());
  }

  /** Whether it is the other type, or one around it. */
  boolean encloses(Owner other) {
    return nesting.size() <= other.nesting.size()
        && nesting.equals(other.nesting.subList(0, nesting.size()));
  }

  private String qualify(String simpleName) {
    return packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
  }
}
