package dev.ivory.internal.syntax;

import static java.util.Objects.requireNonNull;

import dev.ivory.internal.failure.Span;
import org.jspecify.annotations.Nullable;

/**
 * One word of an expression.
 *
 * @param text the canonical spelling of an operator or a name
 * @param value the tree of a number, a superscript, a text or a character
 * @param spaced whether white space or a comment comes straight before it
 * @param sign for a mark of one character, that character; else 0
 */
record Token(Type type, String text, @Nullable Node value, Span span, boolean spaced, char sign) {
  Token(Type type, String text, @Nullable Node value, Span span, boolean spaced) {
    this(
        type,
        text,
        value,
        span,
        spaced,
        type == Type.MARK && text.length() == 1 ? text.charAt(0) : '\0');
  }

  enum Type {
    NUMBER,
    SUPERSCRIPT,
    NAME,
    MEASURE,
    /** A text or a character. */
    QUOTED,
    /** An operator, a bracket or a comma. */
    MARK,
    END
  }

  /** The marks that stand for the two ends of an overlined run. */
  static final String OVERLINE_START = "‹";

  static final String OVERLINE_END = "›";

  boolean is(String mark) {
    return type == Type.MARK && text.equals(mark);
  }

  boolean isAnyOf(String singleMarks) {
    return sign != 0 && singleMarks.indexOf(sign) >= 0;
  }

  // These are asked of every token, and an interpreter compares far faster than it searches.

  boolean isSign() {
    return sign == '+' || sign == '-';
  }

  boolean isTimesOrOver() {
    return sign == '×' || sign == '/';
  }

  boolean isRoot() {
    return sign == '√' || sign == '∛' || sign == '∜';
  }

  boolean isMember() {
    return type == Type.MARK && text.startsWith(Node.MEMBER);
  }

  boolean isComparison() {
    return sign == '=' || sign == '≠' || sign == '<' || sign == '≤' || sign == '>' || sign == '≥';
  }

  /** Whether it can head an s-expression as an operator. */
  boolean isOperator() {
    return isSign() || isTimesOrOver() || sign == '^' || isRoot() || isComparison();
  }

  boolean opens() {
    return sign == '(' || sign == '[' || sign == '{' || sign == '‹';
  }

  boolean closes() {
    return sign == ')' || sign == ']' || sign == '}' || sign == '›';
  }

  /** The operator that it is in a position, if the language adds one. */
  @Nullable Operator as(Operator.Position position, Vocabulary vocabulary) {
    if (type != Type.MARK || sign == '(' || sign == ')' || sign == ',' || isOperator()) {
      return null;
    }
    for (Operator operator : vocabulary.operators()) {
      if (operator.position() == position && text.equals(operator.mark())) {
        return operator;
      }
    }
    return null;
  }

  /** Whether it is a number with nothing but decimal digits. */
  boolean isDigits() {
    return type == Type.NUMBER
        && value instanceof Node.Digits digits
        && digits.radix() == 10
        && span.text().indexOf('.') < 0;
  }

  Node node() {
    return requireNonNull(value);
  }
}
