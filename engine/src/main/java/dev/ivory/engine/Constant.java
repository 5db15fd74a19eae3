package dev.ivory.engine;

import dev.ivory.internal.normal.Form;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

/** A value in the shape of its field's type. */
public sealed interface Constant {
  /** Whether it is just this boxed primitive or string. */
  default boolean is(Object value) {
    if (this instanceof Floating floating) {
      return ((Number) value).doubleValue() == floating.value;
    }
    if (this instanceof Whole whole) {
      return whole.value.longValue()
          == (value instanceof Character letter ? letter : ((Number) value).longValue());
    }
    return value.equals(this instanceof Text text ? text.value : ((Logical) this).value);
  }

  /** A double, or a float widened to one. */
  record Floating(double value) implements Constant {}

  record Whole(BigInteger value) implements Constant {}

  record Decimal(BigDecimal value) implements Constant {}

  record Logical(boolean value) implements Constant {}

  record Text(String value) implements Constant {}

  record Exact(Form value) implements Constant {}

  record Array(List<Constant> items) implements Constant {}
}
