package dev.ivory.internal.syntax;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;
import java.util.List;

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

  static Failure afterConversion(Span conversion, Span next) {
    return ambiguous(
        conversion.to(next),
        "arithmetic on the result (write (" + conversion.quote() + ") first)",
        "a longer unit (write it all inside the quotes)");
  }

  /** The two readings of 1/2°. */
  static Failure degrees(Span start, Span dividend, Span divisor) {
    String angle = start.to(divisor).quote();
    return ambiguous(
        start.to(divisor),
        "(" + angle.substring(0, angle.length() - 1) + ")°",
        dividend.quote() + "/(" + divisor.quote() + ")");
  }

  static boolean isUnitLetter(Token token) {
    return token.type() == Token.Type.NAME && List.of("i", "h", "d").contains(token.text());
  }

  /** Refuses 6.67430(15) and 0.(3), given the four tokens from the number on. */
  static void checkNotUncertainty(Token number, Token open, Token digits, Token close) {
    if (number.type() == Token.Type.NUMBER
        && open.is("(")
        && digits.isDigits()
        && close.is(")")
        && number.span().text().indexOf('.') >= 0) {
      throw ambiguous(
          number.span().to(close.span()),
          "an uncertainty or a repeating decimal (leave it out, or write a fraction)",
          number.span().quote() + "*" + digits.span().quote());
    }
  }

  /** Refuses 1.38 e-23, given the four tokens from the number on, if nothing hides the letter. */
  static void checkNotExponent(Token number, Token letter, Token sign, Token digits) {
    if (number.type() == Token.Type.NUMBER
        && letter.spaced()
        && sign.isAnyOf("+-")
        && !sign.spaced()
        && digits.isDigits()
        && !digits.spaced()) {
      String start = number.span().quote();
      throw ambiguous(
          number.span().to(digits.span()),
          start + letter.span().to(digits.span()).quote(),
          start + "*" + letter.text() + " " + sign.text() + " " + digits.span().quote());
    }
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
