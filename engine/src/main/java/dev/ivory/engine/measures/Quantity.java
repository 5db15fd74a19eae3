package dev.ivory.engine.measures;

import dev.ivory.internal.evaluation.Value;
import org.jspecify.annotations.Nullable;

/**
 * A number with units. Even an angle or a ratio of lengths is one, until a pure number is needed.
 */
public final class Quantity implements Value {
  private final Value magnitude;
  private final Dimension dimension;
  private final Value origin;
  private final boolean divides;

  private Quantity(Value magnitude, Dimension dimension, Value origin, boolean divides) {
    this.magnitude = magnitude;
    this.dimension = dimension;
    this.origin = origin;
    this.divides = divides;
  }

  static Quantity of(Value magnitude, Dimension dimension) {
    return new Quantity(magnitude, dimension, Value.Exact.ZERO, false);
  }

  /** Any other value counts as a pure number. */
  static Quantity of(Value value) {
    return value instanceof Quantity quantity ? quantity : of(value, Dimension.NONE);
  }

  /** A value in SI's base units, with no units. */
  public static Value magnitude(Value value) {
    return value instanceof Quantity quantity ? quantity.magnitude : value;
  }

  /** Those units, or nothing. */
  public static String unit(Value value) {
    return value instanceof Quantity quantity ? quantity.dimension.unit() : "";
  }

  /** The text of a value's magnitude, as a formula for the value. */
  public static String withUnit(String magnitude, Value value) {
    if (unit(value).isEmpty()) {
      return magnitude;
    }
    return (magnitude.contains("/") || magnitude.contains(" ") ? "(" + magnitude + ")" : magnitude)
        + " '"
        + unit(value)
        + "'";
  }

  Dimension dimension() {
    return dimension;
  }

  /** Where its scale starts, which is zero but for degrees Celsius and Fahrenheit. */
  Value origin() {
    return origin;
  }

  Quantity from(Value start) {
    return new Quantity(magnitude, dimension, start, false);
  }

  /** Whether it is the reciprocal that a division sign makes. */
  boolean divides() {
    return divides;
  }

  Quantity asDivisor() {
    return new Quantity(magnitude, dimension, origin, true);
  }

  @Override
  public long bytes() {
    return magnitude.bytes() + 200;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Quantity that
        && magnitude.equals(that.magnitude)
        && dimension.equals(that.dimension);
  }

  @Override
  public int hashCode() {
    return magnitude.hashCode();
  }
}
