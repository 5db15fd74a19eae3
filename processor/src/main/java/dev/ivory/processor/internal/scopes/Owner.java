package dev.ivory.processor.internal.scopes;

import dev.ivory.engine.Field;
import dev.ivory.engine.Formula;
import dev.ivory.engine.Site;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type and its Ivory annotations.
 *
 * @param module empty outside a named one
 * @param nesting the simple names from the top-level type down to this one
 * @param chosenName the value of {@code @IvoryClass}
 * @param fields sorted by name, since compilers hand them over in orders of their own
 */
public record Owner(
    String module,
    String packageName,
    List<String> nesting,
    @Nullable String chosenName,
    Sharing sharing,
    List<Field> fields,
    List<Assertion> assertions,
    List<Formula> definitions) {
  /** A comparison that must be true. */
  public record Assertion(Formula formula, String message) {}

  /** Who can use what it shares. */
  public enum Sharing {
    NONE,
    PACKAGE,
    PUBLIC
  }

  public boolean hasGeneratedClass() {
    return !fields.isEmpty() || sharing != Sharing.NONE;
  }

  /** Whether its generated class is. */
  public boolean isPublic() {
    boolean isPublic = sharing == Sharing.PUBLIC;
    for (Field field : fields) {
      isPublic |= field.isPublic();
    }
    return isPublic;
  }

  @Nullable Formula definition(String name) {
    for (Formula definition : definitions) {
      if (definition.name().equals(name)) {
        return definition;
      }
    }
    return null;
  }

  /** The expression for a field's generated constant. */
  public String constant(Field field) {
    return generatedName() + "." + field.name() + (field.type().holdsObjects() ? "()" : "");
  }

  /** The name within its package. */
  public String name() {
    return nesting.size() == 1 ? nesting.get(0) : String.join(".", nesting);
  }

  public String qualifiedName() {
    return qualify(name());
  }

  public String generatedName() {
    return chosenName != null ? chosenName : "Ivory" + String.join("_", nesting);
  }

  public String qualifiedGeneratedName() {
    return qualify(generatedName());
  }

  /** The annotation that names the generated class, or else one that calls for it. */
  public Site generatedSite() {
    return chosenName != null || fields.isEmpty()
        ? new Site(module, qualifiedName(), Site.Kind.CLASS, "")
        : new Site(module, qualifiedName(), Site.Kind.FIELD, fields.get(0).name());
  }

  private String qualify(String simpleName) {
    return packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
  }
}
