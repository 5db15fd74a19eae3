package dev.ivory;

import static java.util.Objects.requireNonNull;

import dev.ivory.internal.evaluation.Expression;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.normal.Kind;

/** What {@code parse} does for all six types. */
final class FormReader {
  private FormReader() {}

  static Ratio read(String text, Kind wanted) {
    Budget budget = Budget.times(1);
    Value value;
    try {
      value = Expression.evaluateExact(text, budget);
    } catch (Failure failure) {
      throw translate(failure.at(Span.all(text)));
    }
    if (value instanceof Value.Exact exact && wanted.holds(exact.form().kind())) {
      return FormValues.of(exact.form());
    }
    String cause =
        value instanceof Value.Exact exact
            ? "the value is a " + exact.form().kind().typeName() + ", not a " + wanted.typeName()
            : "a comparison is no number";
    throw translate(new Failure(Tag.TYPE, cause, Span.all(text)));
  }

  private static RuntimeException translate(Failure failure) {
    Span place = requireNonNull(failure.place());
    String message =
        failure.tag().label()
            + " at position "
            + place.start()
            + ": "
            + failure.getMessage()
            + "\n"
            + place.marked();
    return switch (failure.tag()) {
      case SYNTAX, AMBIGUOUS, ENCODING, UNKNOWN_NAME, TYPE -> new IllegalArgumentException(message);
      default -> new ArithmeticException(message);
    };
  }
}
