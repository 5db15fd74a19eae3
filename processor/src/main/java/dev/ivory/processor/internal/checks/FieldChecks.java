package dev.ivory.processor.internal.checks;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Check;
import dev.ivory.engine.Field;
import dev.ivory.engine.Result;
import dev.ivory.engine.Site;
import dev.ivory.engine.Worksheet;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.processor.internal.hosts.Host;
import dev.ivory.processor.internal.model.Annotations;
import dev.ivory.processor.internal.model.MoreElements;
import dev.ivory.processor.internal.scopes.CompiledTypes;
import dev.ivory.processor.internal.scopes.Declarations;
import dev.ivory.processor.internal.scopes.Owner;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.tools.Diagnostic;

/** Finds the initialisers to check among the fields of types that are not attributed. */
public final class FieldChecks {
  private final CompiledTypes types;
  private final Declarations declarations;
  private final Worksheet worksheet;
  private final Reporter reporter;
  private final boolean showsOnlyConstants;

  public FieldChecks(CompiledTypes types, Worksheet worksheet, Reporter reporter) {
    this.types = types;
    this.declarations = types.declarations;
    this.worksheet = worksheet;
    this.reporter = reporter;
    this.showsOnlyConstants =
        declarations.host.checkTime() == Host.CheckTime.LAST_ROUND_WITHOUT_TREES;
  }

  /** Checks a final primitive or string with {@code @Ivory}, and gives false if it is wrong. */
  public boolean checkConstant(Result result, Owner owner) {
    Site site = requireNonNull(result.field().formula().site());
    VariableElement variable = (VariableElement) requireNonNull(types.element(site));
    Object value = variable.getConstantValue();
    if (value == null
        && isNeverAttributed(variable)
        && (!isShown(variable) || checkIvoryField(variable) == InitializerCheck.Outcome.UNREAD)) {
      warnUnread(site, "write " + owner.constant(result.field()));
    }
    return value == null
        || value.equals(result.constant())
        || checkIvoryField(variable) != InitializerCheck.Outcome.WRONG;
  }

  /**
   * Checks a type's fields with {@code @IvoryCheck}, and the others that {@link #checkConstant}
   * leaves.
   */
  public void checkFields(TypeElement type) {
    for (VariableElement variable : declarations.members.fields(type).values()) {
      if (Annotations.has(variable, Annotations.IVORY) && !declarations.host.isStub(variable)) {
        types.reread();
        Field field = requireNonNull(declarations.field(variable));
        boolean isDealtWith =
            field.isChecked() && (showsOnlyConstants || variable.getConstantValue() != null);
        if (!isDealtWith
            && declarations.hasOwnInitializer(variable)
            && checkIvoryField(variable) == InitializerCheck.Outcome.UNREAD) {
          noteUnread(requireNonNull(field.formula().site()));
        }
      }
      if (Annotations.has(variable, Annotations.CHECK)) {
        check(variable);
      }
    }
  }

  private void check(VariableElement variable) {
    types.reread();
    Check check = requireNonNull(declarations.check(variable));
    Site site = requireNonNull(check.formula().site());
    if (InitializerCheck.run(
            check, new FieldInitializer(variable, site, declarations, reporter), worksheet)
        != InitializerCheck.Outcome.UNREAD) {
      return;
    }
    if (isNeverAttributed(variable) && isShown(variable)) {
      reporter.add(site, new Failure(Tag.UNCHECKED, InitializerCheck.UNREADABLE));
    } else if (isNeverAttributed(variable)) {
      warnUnread(site, "a build with javac checks it");
    } else {
      noteUnread(site);
    }
  }

  private InitializerCheck.Outcome checkIvoryField(VariableElement variable) {
    types.reread();
    Field field = requireNonNull(declarations.field(variable));
    Site site = requireNonNull(field.formula().site());
    return InitializerCheck.run(
        field, new FieldInitializer(variable, site, declarations, reporter), worksheet);
  }

  /** Says so if a top-level type has checks in its code, where the model does not show them. */
  public void noteHiddenChecks(TypeElement top) {
    if (declarations.hiddenChecks(top) > 0) {
      note(
          types.site(top),
          "the checks inside this type's code are judged only when javac compiles it");
    }
  }

  private boolean isShown(VariableElement variable) {
    return declarations.source(MoreElements.declaring(variable)) != null;
  }

  private boolean isNeverAttributed(VariableElement variable) {
    return showsOnlyConstants || declarations.host.isStub(variable);
  }

  private void warnUnread(Site site, String cure) {
    reporter.add(
        site,
        new Failure(
            Tag.UNCHECKED,
            "the initialiser is no constant, and cannot be read with this compiler, so it is not checked; "
                + cure));
  }

  private void noteUnread(Site site) {
    note(site, "this initialiser is checked only when javac compiles its class");
  }

  /** No warning, since right code that built under -Werror must go on building. */
  private void note(Site site, String text) {
    reporter.add(site, new Failure(Tag.UNCHECKED, text), Diagnostic.Kind.NOTE);
  }
}
