package dev.ivory.internal.syntax;

import dev.ivory.internal.failure.Span;
import java.util.List;

/** The one tree that both notations give. Operators are calls, named as in s-expressions. */
public sealed interface Node {
  // Calls that brackets and signs make have spellings that no name can hide.
  String GROUP = "()";
  String LIST = "[]";
  String ITEM = "[k]";
  String LENGTH = ".length";

  /**
   * With a field's name after it, or a method's and its parentheses: that member of the argument.
   */
  String MEMBER = ".";

  String CHAIN = "∧";
  String DIVISOR = "÷";

  /** The name of every text in single quotes, which its span holds. */
  String MEASURE = "'";

  /** A value and the measure after it; a quotient by such a product; and a conversion. */
  String MEASURED = "×'";

  String PER_MEASURED = "/'";
  String IN = "in'";

  /**
   * With a name after it: the parentheses in a product such as {@code bitLength(8)}, where a
   * variable hides the function.
   */
  String AFTER_HIDDEN = "()after ";

  Span span();

  /** A natural number. Signs, points and exponents become calls around it. */
  record Digits(Span span, String digits, int radix) implements Node {}

  /** What stands between double quotes. */
  record Quoted(Span span, String text) implements Node {}

  /** A field, a table's index, a constant, a unit or an indeterminate. */
  record Name(Span span, String name) implements Node {}

  /** An operation on its arguments. */
  record Call(Span span, String operation, List<Node> arguments) implements Node {
    Call(Span span, String operation, Node... arguments) {
      this(span, operation, List.of(arguments));
    }
  }
}
