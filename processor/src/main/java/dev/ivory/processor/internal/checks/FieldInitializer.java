package dev.ivory.processor.internal.checks;

import dev.ivory.engine.Mismatch;
import dev.ivory.engine.Site;
import dev.ivory.engine.Written;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.processor.internal.scopes.Declarations;
import javax.lang.model.element.VariableElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** The initialiser of a field before attribution. Messages go to the field's annotation. */
record FieldInitializer(
    VariableElement field, Site site, Declarations declarations, Reporter reporter)
    implements Initializer {
  @Override
  public @Nullable Object constant() {
    return field.getConstantValue();
  }

  /**
   * Without attribution a name may be misread, so the reading of a constant must give its value.
   */
  @Override
  public @Nullable Written read() {
    Object constant = constant();
    Written read =
        declarations.host.isStub(field) && constant == null
            ? null
            : declarations.valuesForChecks.of(field);
    return constant == null
            || (read instanceof Written.Single single && single.value().equals(constant))
        ? read
        : null;
  }

  @Override
  public void report(Mismatch mismatch, Diagnostic.Kind gravest) {
    boolean isPlaceholder =
        declarations.host.isStub(field)
            && !(constant() instanceof Number number && number.doubleValue() != 0);
    report(
        isPlaceholder
            ? new Failure(
                Tag.UNCHECKED,
                "kapt shows only a placeholder for this initialiser, so it is not checked")
            : mismatch.failure(),
        gravest);
  }

  @Override
  public void report(Failure failure, Diagnostic.Kind gravest) {
    reporter.add(site, failure, gravest);
  }
}
