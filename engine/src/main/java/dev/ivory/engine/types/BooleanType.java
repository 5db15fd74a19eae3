package dev.ivory.engine.types;

import dev.ivory.engine.FieldType;
import dev.ivory.internal.evaluation.Value;

/** {@code boolean}, which takes a comparison. */
final class BooleanType extends ValueType {
  BooleanType(FieldType declared) {
    super(declared);
  }

  @Override
  Object fit(Value value, Fitter fitter) {
    if (!(value instanceof Value.Truth)) {
      throw misfit(value);
    }
    return value == Value.Truth.TRUE;
  }

  @Override
  public boolean holdsOnlyNumbers() {
    return false;
  }
}
