package dev.ivory.internal.failure;

import org.jspecify.annotations.Nullable;

/**
 * A refusal with its cause and, once known, its place. It is an {@link ArithmeticException} so that
 * the value types can let it through unchanged.
 */
public final class Failure extends ArithmeticException {
  private static final long serialVersionUID = 1;

  private final Tag tag;
  private transient @Nullable Span place;

  public Failure(Tag tag, String message) {
    super(message);
    this.tag = tag;
  }

  public Failure(Tag tag, String message, Span place) {
    this(tag, message);
    this.place = place;
  }

  // These two return the supertype, so that verifying their callers does not load this class.
  public static ArithmeticException divisionByZero() {
    return new Failure(Tag.DIVISION_BY_ZERO, "the divisor is exactly zero");
  }

  public static ArithmeticException limit(String message) {
    return new Failure(Tag.LIMIT, message);
  }

  public Tag tag() {
    return tag;
  }

  public @Nullable Span place() {
    return place;
  }

  /** Gives the failure a place unless it has one: the innermost place is the most telling. */
  public Failure at(Span span) {
    if (place == null) {
      place = span;
    }
    return this;
  }

  /** The tag, the cause and the marked place, as users read them. */
  public String report() {
    return tag.label() + " " + getMessage() + (place == null ? "" : "\n" + place.marked());
  }
}
