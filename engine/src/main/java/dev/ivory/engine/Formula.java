package dev.ivory.engine;

import dev.ivory.engine.worksheet.DefinitionHead;
import dev.ivory.engine.worksheet.DefinitionScope;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The text of a field, a check, an assertion or a definition, and the names that it sees.
 *
 * @param name empty for an assertion, and for a definition whose head cannot be read
 * @param site null for one that this compilation does not hold, whose errors fall to its users
 * @param forRounding whether its variable holds primitive numbers, which need no normal form
 */
public record Formula(
    String id,
    @Nullable Site site,
    String name,
    String text,
    boolean isDefinition,
    boolean forRounding,
    Scope scope) {
  /** What compilers hand over for an annotation's value that they cannot work out yet. */
  public static final String UNRESOLVED = "<error>";

  public static Formula of(Site site, String name, String text, boolean forRounding, Scope scope) {
    return new Formula(site.id(), site, name, text, false, forRounding, scope);
  }

  public static Formula definition(Site site, String text, Scope scope) {
    DefinitionHead head = DefinitionHead.of(text);
    return new Formula(site.id(), site, head == null ? "" : head.name(), text, true, false, scope);
  }

  /** A built-in constant, as a formula that a name can refer to. */
  public static Formula builtIn(String name) {
    return new Formula(
        "#" + name,
        null,
        name,
        name,
        false,
        false,
        new DefinitionScope(List.of(), unknown -> null));
  }

  /** The value of a variable that is no plain number. */
  public static Formula ofValue(String name, String text) {
    return new Formula(
        "#" + text,
        null,
        name,
        text,
        false,
        false,
        new DefinitionScope(List.of(), unknown -> null));
  }

  /** Whether its value goes to a Java variable, which has no units. */
  public boolean isForVariable() {
    return !name.isEmpty();
  }

  /** The same formula, where nobody else will report its errors. */
  public Formula withoutSite() {
    return new Formula(id, null, name, text, isDefinition, forRounding, scope);
  }
}
