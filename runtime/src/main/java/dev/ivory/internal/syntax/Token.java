package dev.ivory.internal.syntax;

import static java.util.Objects.requireNonNull;

import dev.ivory.internal.failure.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One word of an expression.
 *
 * @param text the canonical spelling of an operator or a name
 * @param value the tree of a number or a superscript
 * @param spaced whether white space or a comment comes straight before it
 */
record Token(Type type, String text, @Nullable Node value, Span span, boolean spaced) {
  enum Type {
    NUMBER,
    SUPERSCRIPT,
    NAME,
    MEASURE,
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
    return type == Type.MARK && text.length() == 1 && singleMarks.indexOf(text.charAt(0)) >= 0;
  }

  boolean isRoot() {
    return isAnyOf("√∛∜");
  }

  boolean isComparison() {
    return isAnyOf("=≠<≤>≥");
  }

  /** Whether it can head an s-expression as an operator. */
  boolean isOperator() {
    return isAnyOf("+-×/^") || isRoot() || isComparison();
  }

  boolean opens() {
    return isAnyOf("([{" + OVERLINE_START);
  }

  boolean closes() {
    return isAnyOf(")]}" + OVERLINE_END);
  }

  /** The operator that it is in a position, if the language adds one. */
  @Nullable Operator as(Operator.Position position, Vocabulary vocabulary) {
    List<Operator> operators = vocabulary.operators();
    for (int k = type == Type.MARK && !isAnyOf(Lexer.MARKS) ? 0 : operators.size();
        k < operators.size();
        k++) {
      if (operators.get(k).position() == position && text.equals(operators.get(k).mark())) {
        return operators.get(k);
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
