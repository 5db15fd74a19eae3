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
  private boolean overBudget;
  private String trail = "";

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

  /** A limit that a larger budget would lift. */
  public static ArithmeticException overBudget(String what) {
    Failure failure = new Failure(Tag.LIMIT, what + " than the budget allows");
    failure.overBudget = true;
    return failure;
  }

  public boolean isOverBudget() {
    return overBudget;
  }

  /** The same refusal at the same place, in other words. */
  public Failure reworded(Tag newTag, String message) {
    Failure failure = new Failure(newTag, message);
    failure.place = place;
    failure.overBudget = overBudget;
    failure.trail = trail;
    return failure;
  }

  /** The same refusal as that of another text. */
  public Failure movedTo(Span other) {
    Failure failure = new Failure(tag, String.valueOf(getMessage()), other);
    failure.overBudget = overBudget;
    return failure;
  }

  /** Adds a line on what led to the failure, such as a call or an index. */
  public void ledBy(String step) {
    trail += "\n" + step;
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
    return tag.label() + " " + getMessage() + (place == null ? "" : "\n" + place.marked()) + trail;
  }
}
