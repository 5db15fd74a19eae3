package dev.ivory.engine.types;

import dev.ivory.engine.FieldType;
import dev.ivory.internal.evaluation.Text;
import dev.ivory.internal.evaluation.Value;
import java.util.ArrayList;
import java.util.List;

/** An array or a {@code List}, which takes a list. */
final class ArrayOf extends ValueType {
  private final ValueType item;

  ArrayOf(FieldType declared, ValueType item) {
    super(declared);
    this.item = item;
  }

  @Override
  Object fit(Value value, Fitter fitter) {
    if (!(value instanceof Value.Items items)
        || (Text.in(value) != null && item instanceof StringType)) {
      throw misfit(value);
    }
    List<Object> constants = new ArrayList<>(items.values().size());
    for (Value entry : items.values()) {
      constants.add(fitter.fitItem(constants.size(), entry, item));
    }
    return constants;
  }

  @Override
  public boolean holdsOnlyNumbers() {
    return false;
  }

  @Override
  public boolean needsNormalForm() {
    return item.needsNormalForm();
  }
}
