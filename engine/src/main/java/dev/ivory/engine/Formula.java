package dev.ivory.engine;

import dev.ivory.engine.objects.ValueText;
import dev.ivory.engine.worksheet.DefinitionHead;
import dev.ivory.engine.worksheet.DefinitionScope;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The text of a field, a check, an assertion or a definition, and the names that it sees.
 *
 * @param name empty for an assertion, and for a definition whose head cannot be read
 * @param site null for one that this compilation does not hold, whose errors fall to its users
 * @param target what its variable asks of the value
 */
public record Formula(
    String id,
    @Nullable Site site,
    String name,
    String text,
    boolean isDefinition,
    Target target,
    Scope scope) {
  /** What a formula's value is for. */
  public enum Target {
    /** Pure numbers, or no variable. */
    EXACT,
    /** Primitive numbers, which need no normal form. */
    ROUNDED,
    /** A variable that may hold durations. */
    TIMED
  }

  /** What compilers hand over for an annotation's value that they cannot work out yet. */
  public static final String UNRESOLVED = "<error>";

  public static Formula of(Site site, String name, String text, Target target, Scope scope) {
    return new Formula(site.id(), site, name, text, false, target, scope);
  }

  public static Formula definition(Site site, String text, Scope scope) {
    DefinitionHead head = DefinitionHead.of(text);
    return new Formula(
        site.id(), site, head == null ? "" : head.name(), text, true, Target.EXACT, scope);
  }

  /** Whether a text starts as a definition does. */
  public static boolean hasHead(String text) {
    return DefinitionHead.of(text) != null;
  }

  /** A built-in constant, as a formula that a name can refer to. */
  public static Formula builtIn(String name) {
    return new Formula(
        "#" + name,
        null,
        name,
        name,
        false,
        Target.EXACT,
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
        Target.TIMED,
        new DefinitionScope(List.of(), unknown -> null));
  }

  /** This field, with members for the objects in its value. */
  public Formula withMembers(Shape shape) {
    Scope field =
        new Scope() {
          @Override
          public @Nullable Referent find(String used) {
            return used.equals(ValueText.FIELD)
                ? Referent.of(Referent.Kind.FIELD, Formula.this)
                : null;
          }

          @Override
          public @Nullable Formula definition(String used) {
            return null;
          }
        };
    String shaped = ValueText.shaped(id, shape.text());
    return new Formula("#" + shaped, null, name, shaped, false, target, field);
  }

  /**
   * Where the objects in a value are, and which members each argument of their constructors
   * becomes.
   */
  public record Shape(String text) {
    /** Of a type that holds no objects. */
    public static final Shape PLAIN = new Shape("0");

    public Shape listed() {
      return new Shape("[" + text + "]");
    }

    public Shape asParameter(List<String> members) {
      return new Shape("[" + ValueText.quoted(String.join(" ", members)) + "," + text + "]");
    }

    /** A class is an empty text, and then the parameters of each constructor. */
    public static Shape ofClass(List<List<Shape>> constructors) {
      return new Shape(
          constructors.stream()
              .map(
                  parameters ->
                      parameters.stream()
                          .map(Shape::text)
                          .collect(Collectors.joining(",", ",[", "]")))
              .collect(Collectors.joining("", "[\"\"", "]")));
    }
  }

  /** Whether its value goes to a Java variable, which has no units. */
  public boolean isForVariable() {
    return !name.isEmpty();
  }

  /** The same formula, where nobody else will report its errors. */
  public Formula withoutSite() {
    return new Formula(id, null, name, text, isDefinition, target, scope);
  }
}
