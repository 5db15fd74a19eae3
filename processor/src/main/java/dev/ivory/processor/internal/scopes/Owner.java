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
    List<Field> fields,
    List<Assertion> assertions,
    List<Formula> definitions) {
  /** A comparison that must be true. */
  public record Assertion(Formula formula, String message) {}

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
    return new Site(
        module,
        qualifiedName(),
        chosenName != null ? Site.Kind.CLASS : Site.Kind.FIELD,
        chosenName != null ? "" : fields.get(0).name());
  }

  private String qualify(String simpleName) {
    return packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
  }
}
