package dev.ivory.processor;

import dev.ivory.internal.normal.Form;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

/** A value in the shape of its field's type. */
sealed interface Constant {
  /** A double, or a float widened to one. */
  record Floating(double value) implements Constant {}

  record Whole(BigInteger value) implements Constant {}

  record Decimal(BigDecimal value) implements Constant {}

  record Logical(boolean value) implements Constant {}

  record Text(String value) implements Constant {}

  record Exact(Form value) implements Constant {}

  record Array(List<Constant> items) implements Constant {}
}
