package dev.ivory.engine.types;

import dev.ivory.engine.FieldType;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Kind;
import org.jspecify.annotations.Nullable;

/** One of the runtime's six types, or {@code Object}, which becomes the narrowest that fits. */
final class ExactType extends ValueType {
  private static final String OBJECT = "java.lang.Object";

  private final Kind widest;

  private ExactType(FieldType declared, Kind widest) {
    super(declared);
    this.widest = widest;
  }

  static @Nullable ExactType named(FieldType type) {
    for (Kind kind : Kind.values()) {
      if (type.name().equals("dev.ivory." + kind.typeName())) {
        return new ExactType(type, kind);
      }
    }
    return type.name().equals(OBJECT) ? new ExactType(type, Kind.RATIO) : null;
  }

  @Override
  Object fit(Value value, Fitter fitter) {
    Form form = normalForm(number(value), fitter.numbers);
    if (!widest.holds(form.kind())) {
      throw misfit(
          Summaries.described(value, "this value", fitter.numbers)
              + ", which is a "
              + form.kind().typeName());
    }
    fitter.noteKind(form.kind());
    fitter.countOutput(6 * form.bytes());
    for (int term = 0; term < form.top().size(); term++) {
      fitter.countDigits(form.top().coefficient(term).bitLength());
    }
    fitter.countDigits(form.bottom().bits());
    return form;
  }

  static Form normalForm(Value number, RealNumbers numbers) {
    try {
      return numbers.exact(number);
    } catch (Failure failure) {
      throw failure.tag() == Tag.INEXACT && numbers.isReal(number)
          ? new Failure(
              Tag.INEXACT,
              failure.getMessage() + "; a double, a float or a BigDecimal with digits can round it")
          : failure;
    }
  }

  @Override
  public boolean holdsOnlyNumbers() {
    return !declared.name().equals(OBJECT);
  }

  @Override
  public boolean needsNormalForm() {
    return true;
  }
}
