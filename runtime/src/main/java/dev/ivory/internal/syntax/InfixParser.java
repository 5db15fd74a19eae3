package dev.ivory.internal.syntax;

import dev.ivory.internal.failure.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Reads infix. From loosest to tightest: choices, comparisons among the added operators,
 * conversions, sums, products, juxtaposition, measures, and then factors. Only brackets recurse, so
 * a chain of any other kind may be of any length.
 */
final class InfixParser extends FactorParser {
  InfixParser(Token[] tokens, int start, int end, Vocabulary vocabulary, List<Span> caretBases) {
    super(tokens, start, end, vocabulary, caretBases);
  }

  Node parse() {
    Node node = expression();
    if (peek().type() != Token.Type.END) {
      throw unexpected();
    }
    return node;
  }

  @Override
  Node expression() {
    return choices(loose(sum(), Integer.MIN_VALUE));
  }

  // What brackets do not recurse through is kept apart, so that the stack frames are small.
  private Node choices(Node first) {
    Node last = first;
    Operator choice = peek().as(Operator.Position.CHOICE, vocabulary);
    if (choice == null) {
      return last;
    }
    Deque<Node> waiting = new ArrayDeque<>();
    while (peek().is(choice.mark())) {
      Token question = next();
      waiting.push(last);
      waiting.push(expression());
      if (!peek().is(":")) {
        throw Mistakes.missingColon(question);
      }
      at++;
      last = loose(sum(), Integer.MIN_VALUE);
    }
    while (!waiting.isEmpty()) {
      Node chosen = waiting.pop();
      Node condition = waiting.pop();
      last =
          new Node.Call(
              condition.span().to(last.span()), choice.operation(), condition, chosen, last);
    }
    return last;
  }

  /**
   * Joins sums to a first one by operators of at least a level. It recurses once for each level.
   */
  private Node loose(Node left, int least) {
    while (true) {
      Operator operator = peek().as(Operator.Position.LOOSE, vocabulary);
      if (operator != null && operator.level() >= least) {
        at++;
        Node right = loose(sum(), operator.level() + 1);
        left = new Node.Call(left.span().to(right.span()), operator.operation(), left, right);
      } else if (peek().isComparison() && least <= 0) {
        Span start = left.span();
        List<Node> links = new ArrayList<>();
        while (peek().isComparison()) {
          String relation = next().text();
          Node right = loose(sum(), 1);
          links.add(new Node.Call(left.span().to(right.span()), relation, left, right));
          left = right;
        }
        left = join(start, Node.CHAIN, links);
      } else {
        return left;
      }
    }
  }

  private Node sum() {
    Span start = peek().span();
    List<Node> terms = new ArrayList<>();
    terms.add(product());
    while (peek().isSign()) {
      boolean minus = next().is("-");
      Node term = product();
      terms.add(minus ? new Node.Call(term.span(), "-", term) : term);
    }
    return converted(start, join(start, "+", terms));
  }

  private Node converted(Span start, Node quantity) {
    Node node = quantity;
    while (peek().is(Node.IN)) {
      at++;
      Node unit = primary();
      node = new Node.Call(since(start), Node.IN, node, unit);
      if (peek().isAnyOf("+-×/^%°![") || startsFactor(peek())) {
        throw Readings.afterConversion(since(start), peek().span());
      }
    }
    return node;
  }

  private Node product() {
    Span start = peek().span();
    return product(start, measured(factor()));
  }

  /** A factor times the measures after it. */
  private Factor measured(Factor value) {
    Factor product = value;
    while (peek().type() == Token.Type.MEASURE) {
      Node measure = factor().node();
      Span span = since(value.span());
      product =
          new Factor(new Node.Call(span, Node.MEASURED, product.node(), measure), span, null, null);
    }
    return product;
  }

  private Node product(Span start, Factor first) {
    Factor last = first;
    List<Node> factors = new ArrayList<>();
    factors.add(last.node());
    boolean afterDivisor = false;
    while (true) {
      Factor previous = last;
      Operator added = peek().as(Operator.Position.PRODUCT, vocabulary);
      if (added != null) {
        Node left = join(start, "×", factors);
        at++;
        if (!startsFactor(peek()) && !isPrefix(peek()) && !peek().opens()) {
          throw Mistakes.percentSign(left.span(), previous().span());
        }
        last = measured(factor());
        factors =
            new ArrayList<>(
                List.of(new Node.Call(since(start), added.operation(), left, last.node())));
        afterDivisor = true;
        continue;
      }
      if (!peek().isTimesOrOver() && !startsFactor(peek())) {
        return join(start, "×", factors);
      }
      if (peek().isTimesOrOver()) {
        afterDivisor = next().is("/");
        last = measured(factor());
        if (afterDivisor && previous.node() instanceof Node.Digits && previous().is("°")) {
          throw Readings.degrees(start, previous.span(), last.span());
        }
      } else {
        last = measured(juxtaposed(start, previous, afterDivisor));
      }
      if (afterDivisor
          && last.node() instanceof Node.Call call
          && call.operation().equals(Node.MEASURED)) {
        Node left =
            factors.size() == 1
                ? factors.get(0)
                : new Node.Call(start.to(previous.span()), "×", factors);
        factors =
            new ArrayList<>(List.of(new Node.Call(since(start), Node.PER_MEASURED, left, call)));
        continue;
      }
      factors.add(
          afterDivisor ? new Node.Call(last.span(), Node.DIVISOR, last.node()) : last.node());
    }
  }

  private static boolean startsFactor(Token token) {
    return token.isRoot()
        || token.is("(")
        || token.is(Token.OVERLINE_START)
        || (token.type() != Token.Type.MARK && token.type() != Token.Type.END);
  }

  private Factor juxtaposed(Span productStart, Factor left, boolean afterDivisor) {
    Token first = peek().is(Token.OVERLINE_START) ? peek(1) : peek();
    boolean spaced = peek().spaced();
    Token before = previous().is(Token.OVERLINE_END) ? token(at - 2) : previous();
    Token opening = listLikeOpening();
    if (opening != null && spaced) {
      throw Mistakes.mixedNotations(opening, first, left.span());
    }
    boolean isConversion =
        List.of("in", "to", "as").contains(first.text())
            && vocabulary.readsQuotes()
            && !isHidden(first)
            && !vocabulary.isVariable(first.text());
    if (isConversion
        && List.of(Token.Type.NAME, Token.Type.MEASURE, Token.Type.QUOTED)
            .contains(peek(1).type())) {
      throw Mistakes.conversion(before, first, peek(1), vocabulary);
    }
    if (first.text().equals("mod")
        && vocabulary.isFunction("mod")
        && !vocabulary.isVariable("mod")
        && !peek(1).is("(")) {
      at++;
      throw Mistakes.modAsOperator(productStart.to(left.span()), factor().span());
    }
    if (first.type() == Token.Type.QUOTED || before.type() == Token.Type.QUOTED) {
      throw Mistakes.besideText(before, first);
    }
    if (first.type() == Token.Type.NUMBER || (spaced && before.type() != Token.Type.NUMBER)) {
      throw Mistakes.missingOperator(before, first, vocabulary);
    }
    int rightStart = at;
    Factor right = factor();
    if (afterDivisor) {
      throw Readings.grouping(productStart, left.span(), right.span());
    }
    if (left.exponent() != null) {
      throw Readings.grouping(left.span(), left.exponent(), right.span());
    }
    if (left.radicand() != null && !first.isRoot() && first.type() != Token.Type.SUPERSCRIPT) {
      throw Readings.grouping(left.span(), left.radicand(), right.span());
    }
    Readings.checkNotUncertainty(
        before, token(rightStart), token(rightStart + 1), token(rightStart + 2));
    boolean letter =
        first.text().equals("e") || (first.text().equals("E") && vocabulary.readsJava());
    if (letter && !isHidden(first)) {
      Readings.checkNotExponent(before, first, token(rightStart + 1), token(rightStart + 2));
    }
    return right;
  }
}
