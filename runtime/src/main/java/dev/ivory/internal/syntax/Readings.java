package dev.ivory.internal.syntax;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;

/** Refusals of text that people read in two ways. */
final class Readings {
  private Readings() {}

  static Failure ambiguous(Span place, String first, String second) {
    return new Failure(Tag.AMBIGUOUS, "this can mean " + first + " or " + second, place);
  }

  /**
   * The two groupings of {@code head tail next}, where {@code tail} is the last operand of head.
   */
  static Failure grouping(Span head, Span tail, Span next) {
    String operator = new Span(head.source(), head.start(), tail.start()).quote();
    return ambiguous(
        head.to(next),
        "(" + head.to(tail).quote() + ")*" + next.quote(),
        operator + "(" + tail.quote() + "*" + next.quote() + ")");
  }

  /** Refuses a call of a function whose very spelling is also a field's name. */
  static void checkNotHidden(Token function, Vocabulary vocabulary) {
    if (vocabulary.isField(function.text())) {
      throw ambiguous(
          function.span(),
          "the field " + function.text() + " (write an operator after it)",
          "the function (write Math." + function.text() + ")");
    }
  }
}
