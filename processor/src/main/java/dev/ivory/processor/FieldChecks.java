package dev.ivory.processor;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.ivory.engine.Check;
import dev.ivory.engine.Field;
import dev.ivory.engine.Finding;
import dev.ivory.engine.Result;
import dev.ivory.engine.Site;
import dev.ivory.engine.Worksheet;
import dev.ivory.engine.Written;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.processor.internal.scopes.Annotations;
import dev.ivory.processor.internal.scopes.Declarations;
import dev.ivory.processor.internal.scopes.Members;
import dev.ivory.processor.internal.scopes.Owner;
import dev.ivory.processor.internal.scopes.VariableMeanings;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Holds the initialisers of fields to their formulas, as far as they show without attribution. */
final class FieldChecks {
  private static final String NOT_SHOWN =
      "this initialiser is checked only when javac compiles its class";

  private final Round round;
  private final Declarations declarations;
  private final Worksheet worksheet;
  private final Reporter reporter;

  FieldChecks(Round round, Worksheet worksheet, Reporter reporter) {
    this.round = round;
    this.declarations = round.declarations;
    this.worksheet = worksheet;
    this.reporter = reporter;
  }

  /** Whether it is in a stub of Kotlin's, which is never attributed. */
  static boolean isStub(Element element) {
    return Annotations.has(Members.topLevel(element), Annotations.KOTLIN);
  }

  /** Compares a final primitive or string with {@code @Ivory}, and gives false if it differs. */
  boolean literal(Result result, Owner owner, boolean treesAreWatched) {
    Site site = requireNonNull(result.field().formula().site());
    VariableElement variable = (VariableElement) requireNonNull(round.element(site));
    Object value = variable.getConstantValue();
    if (value == null) {
      if (!treesAreWatched || isStub(variable)) {
        reporter.add(
            site, unchecked("write " + owner.generatedName() + "." + result.field().name()));
      }
      return true;
    }
    if (requireNonNull(result.constant()).is(value)) {
      return true;
    }
    round.reread();
    Field field = requireNonNull(declarations.field(variable));
    return compare(
        new Check(field.formula(), field.ulps(), 0, 0),
        requireNonNullElse(read(variable), signed(value)),
        variable);
  }

  /**
   * Judges the checks on a type's fields.
   *
   * @param warns whether one that cannot be read gets the released warning, and not just a note
   */
  void checks(TypeElement type, boolean warns) {
    for (VariableElement variable : declarations.members.fields(type).values()) {
      if (Annotations.has(variable, Annotations.IVORY) && !isStub(variable)) {
        ownInitializer(variable, warns);
      }
      if (!Annotations.has(variable, Annotations.CHECK)) {
        continue;
      }
      round.reread();
      Check check = requireNonNull(declarations.check(variable));
      Site site = requireNonNull(check.formula().site());
      Object value = variable.getConstantValue();
      Written read = read(variable);
      Written written = read == null && value != null ? Written.Single.unseen(value) : read;
      boolean passes = compare(check, written, variable);
      if (written == null && warns) {
        reporter.add(site, unchecked("a build with javac checks it"));
      } else if (written == null) {
        reporter.note(site, NOT_SHOWN);
      } else if (passes
          && read == null
          && value instanceof Number number
          && number.longValue() < 0
          && worksheet.check(check, signed(value)) != null) {
        reporter.note(
            site,
            "this is right only as a bit pattern, and this compiler does not show whether it is one or has overflowed");
      }
    }
  }

  /** Any initialiser of an {@code @Ivory} field that {@link #literal} does not deal with. */
  private void ownInitializer(VariableElement variable, boolean isWarned) {
    round.reread();
    Field field = requireNonNull(declarations.field(variable));
    if ((field.isChecked() && (isWarned || variable.getConstantValue() != null))
        || !declarations.hasOwnInitializer(variable)) {
      return;
    }
    Site site = requireNonNull(field.formula().site());
    Written written = read(variable);
    Finding finding =
        written == null
            ? null
            : worksheet.check(new Check(field.formula(), field.ulps(), 0, field.digits()), written);
    if (written == null) {
      reporter.note(site, NOT_SHOWN);
    } else if (finding != null) {
      reporter.warn(site, finding.failure());
    }
  }

  /** Says so if a top-level type has checks in its code. */
  void noteHiddenChecks(TypeElement top) {
    if (declarations.hiddenChecks(top) > 0) {
      reporter.note(
          round.site(top),
          "the checks inside this type's code are judged only when javac compiles it");
    }
  }

  /** A stub's initialisers are placeholders, and the reading of a constant must give its value. */
  private @Nullable Written read(VariableElement variable) {
    Object value = variable.getConstantValue();
    Written read =
        isStub(variable) && value == null
            ? null
            : new VariableMeanings(declarations, requireNonNull(Members.enclosing(variable)), false)
                .initializer(variable);
    return value == null || (read instanceof Written.Single single && single.value().equals(value))
        ? read
        : null;
  }

  private static Written signed(Object value) {
    return new Written.Single(value, 10, null, "", Set.of(), -1);
  }

  private boolean compare(Check check, @Nullable Written written, VariableElement variable) {
    Finding finding = worksheet.check(check, written);
    if (finding != null) {
      boolean isPlaceholder =
          isStub(variable)
              && !(variable.getConstantValue() instanceof Number number
                  && number.doubleValue() != 0);
      reporter.add(
          requireNonNull(check.formula().site()),
          isPlaceholder
              ? new Failure(
                  Tag.UNCHECKED,
                  "kapt shows only a placeholder for this initialiser, so it is not checked")
              : finding.failure());
    }
    return finding == null;
  }

  private static Failure unchecked(String cure) {
    return new Failure(
        Tag.UNCHECKED,
        "the initialiser is no constant, and this compiler shows no other, so it is not checked; "
            + cure);
  }
}
