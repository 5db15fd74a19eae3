package dev.ivory.internal.syntax;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.polynomials.Symbols;

/** Names the likely cause of infix that cannot be read. */
final class Mistakes {
  private Mistakes() {}

  static Failure missingOperand(Token found) {
    if (found.type() != Token.Type.END) {
      String hint = found.is("|") ? "; for a magnitude, write abs(x)" : "";
      return syntax("a value is missing before " + found.span().quote() + hint, found.span());
    }
    boolean empty = found.span().start() == found.span().end();
    return syntax(
        empty ? "the expression is empty" : "a value is missing at the end", found.span());
  }

  static Failure missingColon(Token question) {
    return syntax("this needs a colon and a second value", question.span());
  }

  static Failure missingOperator(Token left, Token right, Vocabulary vocabulary) {
    String name = left.text();
    if (left.type() == Token.Type.NAME && !vocabulary.isVariable(name)) {
      if (vocabulary.isFunction(name)) {
        return syntax("write the argument in parentheses: " + name + "(…)", left.span());
      }
      if (!vocabulary.isConstant(name) && Symbols.parse(name) < 0) {
        return vocabulary.unknown(name).at(left.span());
      }
    }
    Span place = left.span().to(right.span());
    if (left.type() == Token.Type.NUMBER && right.type() == Token.Type.NUMBER) {
      return syntax(
          "two numbers stand side by side; write an operator between them, or group digits with _",
          place);
    }
    return syntax("an operator is missing here; write * to multiply", place);
  }

  static Failure besideText(Token left, Token right) {
    return syntax(
        left.type() == Token.Type.NUMBER && right.span().text().startsWith("\"")
            ? "double quotes hold a text; a unit stands in single ones, as in "
                + right.span().quote().replace('"', '\'')
            : "an operator or a comma is missing here; join(a, b) joins texts, and text([`\"`]) is a double quote",
        left.span().to(right.span()));
  }

  static Failure percentSign(Span value, Span sign) {
    return syntax(
        "% is the remainder, and needs a value after it; for a percentage, write "
            + value.quote()
            + " '%'",
        sign);
  }

  /** For {@code in ms}, {@code to 'ms'} and {@code km in m}. */
  static Failure conversion(Token before, Token word, Token unit, Vocabulary vocabulary) {
    boolean isBareUnit =
        before.type() == Token.Type.NAME
            && !vocabulary.isVariable(before.text())
            && !vocabulary.isConstant(before.text());
    String quoted =
        unit.type() == Token.Type.NAME
            ? "'" + unit.text() + "'"
            : unit.span().quote().replace('"', '\'');
    return syntax(
        "a conversion is the word in and a unit in single quotes; write "
            + (isBareUnit ? "'" + before.text() + "' " : "")
            + "in "
            + quoted,
        (isBareUnit ? before : word).span().to(unit.span()));
  }

  static Failure modAsOperator(Span dividend, Span divisor) {
    return syntax(
        "mod is a function; write mod(" + dividend.quote() + ", " + divisor.quote() + ")",
        dividend.to(divisor));
  }

  static Failure mixedNotations(Token open, Token item, Span previousItem) {
    Span place = open.span().to(item.span());
    if (item.type() == Token.Type.NUMBER) {
      return syntax(
          "this mixes the notations: an s-expression is one list, whose items are lists or have no"
              + " space or parenthesis",
          place);
    }
    return Readings.ambiguous(
        place,
        "an s-expression (write each call as a list, such as (sqrt 2))",
        "infix (write " + previousItem.quote() + " * " + item.span().quote() + "…)");
  }

  static Failure unexpected(Token before, Token found, Token after) {
    if (!found.is(",")) {
      return syntax(found.span().quote() + " cannot stand here", found.span());
    }
    if (before.type() == Token.Type.NUMBER && after.type() == Token.Type.NUMBER) {
      return syntax(
          "a comma cannot stand in a number: write a point for a decimal comma, and _ between"
              + " groups of digits",
          before.span().to(after.span()));
    }
    return syntax("a comma only parts arguments, or the items of a list in [ ]", found.span());
  }

  private static Failure syntax(String message, Span place) {
    return new Failure(Tag.SYNTAX, message, place);
  }
}
