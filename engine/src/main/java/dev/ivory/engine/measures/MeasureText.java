package dev.ivory.engine.measures;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;
import java.util.ArrayList;
import java.util.List;

/** Reads the text between single quotes into powers of names. */
final class MeasureText {
  private static final int LARGEST_POWER = 99;
  private static final int DEEPEST = 20;
  private static final String TIMES = "*·⋅×∙";
  private static final String DIGITS = "0123456789";
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private final String source;
  private final int end;
  private int at;

  /** A name, and the power that it has in the whole measure. */
  record Power(Span name, int exponent) {}

  private MeasureText(Span quoted) {
    this.source = quoted.source();
    this.at = quoted.start() + 1;
    this.end = source.lastIndexOf('\'', quoted.end() - 1);
  }

  static List<Power> read(Span quoted) {
    MeasureText text = new MeasureText(quoted);
    List<Power> powers = text.product(0);
    if (text.at < text.end) {
      throw text.syntax("the opening parenthesis for this one is missing");
    }
    return powers;
  }

  /**
   * Whether only white space stands between two names, or between the quotes that they end and
   * start.
   */
  static boolean areAdjacent(Span first, Span second) {
    return first.end() <= second.start()
        && first
            .source()
            .substring(first.end(), second.start())
            .chars()
            .allMatch(c -> c == '\'' || isSpace((char) c));
  }

  private List<Power> product(int depth) {
    skipSpace();
    int start = at;
    List<Power> powers = new ArrayList<>();
    if (!skipOneBeforeSlash()) {
      powers.addAll(power(depth));
    }
    boolean divided = false;
    while (skipSpace() != ')' && at < end) {
      boolean divides = peek() == '/';
      boolean hasSign = divides || TIMES.indexOf(peek()) >= 0;
      if (!hasSign && !isSpace(source.charAt(at - 1))) {
        throw syntax("a space, * or / is needed before this");
      }
      at += hasSign ? 1 : 0;
      List<Power> next = power(depth);
      if (divided && !divides) {
        throw new Failure(
            Tag.AMBIGUOUS,
            "the last unit can multiply or divide; put it before the /, or put all that divides in parentheses",
            new Span(source, start, at));
      }
      divided = divides;
      powers.addAll(divides ? raised(next, -1, start) : next);
    }
    return powers;
  }

  private boolean skipOneBeforeSlash() {
    int start = at++;
    boolean isOne = start < end && source.charAt(start) == '1' && skipSpace() == '/';
    at = isOne ? at : start;
    return isOne;
  }

  private List<Power> power(int depth) {
    skipSpace();
    int start = at;
    List<Power> base = peek() == '(' ? group(depth) : List.of(new Power(name(), 1));
    int afterBase = at;
    if (peek() == '⁻' || SUPERSCRIPTS.indexOf(peek()) >= 0) {
      return raised(base, integer("⁻", SUPERSCRIPTS), start);
    }
    if (skipSpace() != '^' && !source.startsWith("**", at)) {
      at = afterBase;
      return base;
    }
    at += peek() == '^' ? 1 : 2;
    boolean bracketed = skipSpace() == '(';
    at += bracketed ? 1 : 0;
    int exponent = integer("-−", DIGITS);
    if (peek() == '.' || (bracketed && peek() != ')')) {
      throw syntax("a power in a measure is an integer; take a root outside the quotes");
    }
    at += bracketed ? 1 : 0;
    return raised(base, exponent, start);
  }

  private List<Power> group(int depth) {
    Span open = new Span(source, at, ++at);
    if (depth == DEEPEST) {
      throw new Failure(
          Tag.LIMIT, "parentheses in a measure may nest at most " + DEEPEST + " deep", open);
    }
    List<Power> inner = product(depth + 1);
    if (at++ >= end) {
      throw new Failure(Tag.SYNTAX, "the closing parenthesis for this one is missing", open);
    }
    return inner;
  }

  private Span name() {
    int start = at;
    while (Character.isLetter(peek())
        || "_°%′″℃℉".indexOf(peek()) >= 0
        || (at > start && DIGITS.indexOf(peek()) >= 0)) {
      at++;
    }
    if (at == start) {
      throw syntax(
          DIGITS.indexOf(peek()) >= 0
              ? "a number stands before the quotes, as in 100 'km'"
              : "the name of a unit or a constant is needed here");
    }
    return new Span(source, start, at);
  }

  /** One that is too large is cut to a size that is still too large. */
  private int integer(String minus, String digits) {
    boolean negative = minus.indexOf(peek()) >= 0;
    at += negative ? 1 : 0;
    if (digits.indexOf(peek()) < 0) {
      throw syntax("an integer is needed here");
    }
    int value = 0;
    for (; digits.indexOf(peek()) >= 0; at++) {
      value = Math.min(10 * value + digits.indexOf(peek()), LARGEST_POWER + 1);
    }
    return negative ? -value : value;
  }

  private List<Power> raised(List<Power> powers, int exponent, int start) {
    List<Power> raised = new ArrayList<>();
    for (Power power : powers) {
      if (Math.abs(power.exponent * exponent) > LARGEST_POWER) {
        throw new Failure(
            Tag.LIMIT,
            "a power in a measure may be at most " + LARGEST_POWER + " in size",
            new Span(source, start, at));
      }
      raised.add(new Power(power.name, power.exponent * exponent));
    }
    return raised;
  }

  /** The character at hand, which at the end is the closing quote. */
  private char peek() {
    return at < end ? source.charAt(at) : '\'';
  }

  private char skipSpace() {
    while (isSpace(peek())) {
      at++;
    }
    return peek();
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  private Failure syntax(String message) {
    return new Failure(Tag.SYNTAX, message, new Span(source, at, at + 1));
  }
}
