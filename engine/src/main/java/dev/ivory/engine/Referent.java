package dev.ivory.engine;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.objects.ValueText;
import dev.ivory.internal.integers.Budget;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a user's name stands for: a formula, a plain value, or nothing that can be used.
 *
 * @param spelling a name that means it and nothing else, such as {@code Orbit.e}
 * @param refusal why it has neither a formula nor a value
 * @param hides the spelling of an outer {@code @Ivory} field that it hides, or empty
 * @param classes the other classes that it comes from, outside the JDK
 */
public record Referent(
    Kind kind,
    String spelling,
    @Nullable Formula formula,
    @Nullable Written value,
    String refusal,
    String hides,
    List<Source> classes) {
  /** How it stands towards the built-in names. */
  public enum Kind {
    /** An {@code @Ivory} field of the formula's class or of one around it, which hides them. */
    FIELD,
    /** Hides them, functions too. */
    DEFINITION,
    /** A checked variable in a check, which hides all but functions. */
    CHECKED,
    /** Any other static number, which must not differ from a built-in constant of its name. */
    NUMBER,
    /** Hides none. */
    OTHER,
    /** A variable whose initialiser the compiler does not show. */
    UNSEEN
  }

  /** A class by its canonical name, and whether the formula's package can name it. */
  public record Source(String packageName, String name, boolean isAccessible) {}

  public static Referent of(Kind kind, Formula formula) {
    return new Referent(kind, formula.name(), formula, null, "", "", List.of());
  }

  /** A compile-time constant of Java's. */
  public static Referent ofConstant(Kind kind, String spelling, Object value) {
    Written.Single written = Written.Single.unseen(value);
    return written.exact(Budget.UNLIMITED) == null
        ? requireNonNull(ofValue(kind, spelling, written, true))
        : new Referent(kind, spelling, null, written, "", "", List.of());
  }

  /** Any other value that Java holds, or null if no formula can hold it. */
  public static @Nullable Referent ofValue(
      Kind kind, String spelling, Written value, boolean showsPrivate) {
    String text = ValueText.of(value, showsPrivate);
    return text == null ? null : of(kind, Formula.ofValue(spelling, text));
  }

  public static Referent refused(Kind kind, String spelling, String refusal) {
    return new Referent(kind, spelling, null, null, refusal, "", List.of());
  }

  public Referent hiding(String outerField) {
    return new Referent(kind, spelling, formula, value, refusal, outerField, classes);
  }

  public Referent from(List<Source> sources) {
    return new Referent(kind, spelling, formula, value, refusal, hides, sources);
  }
}
