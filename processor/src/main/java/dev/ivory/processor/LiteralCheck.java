package dev.ivory.processor;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Integers;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Compares a final primitive's or string's own initialiser with its exact value. */
final class LiteralCheck {
  private LiteralCheck() {}

  /** What is wrong with the initialiser's value, which is null if it is no constant. */
  static @Nullable Failure check(
      Owner owner, Field field, Constant right, @Nullable Object literal) {
    Span place = Span.all(field.expression());
    if (literal == null) {
      return new Failure(
          Tag.UNCHECKED,
          "the initialiser is no constant, so it is not checked; write "
              + owner.generatedName()
              + "."
              + field.name(),
          place);
    }
    String difference = difference(field, right, literal);
    return difference == null
        ? null
        : new Failure(
            Tag.MISMATCH,
            "the initialiser is "
                + difference
                + "; write "
                + Literals.primitive(right, field.type()),
            place);
  }

  private static @Nullable String difference(Field field, Constant right, Object literal) {
    if (right instanceof Constant.Floating floating) {
      double written = ((Number) literal).doubleValue();
      if (!Double.isFinite(written)) {
        return "not finite";
      }
      BigInteger steps = rank(written, field).subtract(rank(floating.value(), field)).abs();
      return isTolerated(steps, field)
          ? null
          : steps + (Integers.isOne(steps) ? " ulp off" : " ulps off");
    }
    if (right instanceof Constant.Whole whole) {
      BigInteger distance =
          BigInteger.valueOf(((Number) literal).longValue()).subtract(whole.value()).abs();
      return isTolerated(distance, field) ? null : distance + " off";
    }
    Object value =
        right instanceof Constant.Text text ? text.value() : ((Constant.Logical) right).value();
    return value.equals(literal) ? null : "not the value";
  }

  private static boolean isTolerated(BigInteger distance, Field field) {
    return distance.compareTo(BigInteger.valueOf(field.ulps())) <= 0;
  }

  /** The place of a number among those of its format, counted from zero. */
  private static BigInteger rank(double value, Field field) {
    long magnitude =
        field.type().element() == FieldType.Scalar.FLOAT
            ? Float.floatToIntBits((float) Math.abs(value))
            : Double.doubleToLongBits(Math.abs(value));
    return BigInteger.valueOf(value < 0 ? -magnitude : magnitude);
  }
}
