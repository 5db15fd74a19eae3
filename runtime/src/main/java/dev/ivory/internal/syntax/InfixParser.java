package dev.ivory.internal.syntax;

import dev.ivory.internal.failure.Span;
import dev.ivory.internal.polynomials.Symbols;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads infix. From loosest to tightest: choices, comparisons among the added operators,
 * conversions, sums, products, juxtaposition, measures, then signs, roots and powers, then
 * superscripts, degrees and indexing. Only brackets recurse, so a chain of any other kind may be of
 * any length.
 */
final class InfixParser extends Cursor {
  private final Vocabulary vocabulary;
  private final List<Span> caretBases;

  /** The variables of the tables and equations around the current token. */
  private final List<String> bound = new ArrayList<>();

  /** The innermost open parenthesis, if an operator and a space follow it. */
  private @Nullable Token listLikeOpening;

  /** A factor, and the operand at its end that a juxtaposed factor could be taken to join. */
  private record Factor(Node node, Span span, @Nullable Span exponent, @Nullable Span radicand) {}

  /** A sign, a root or a base that waits for the operand on its right. */
  private record Pending(Token operator, Span start, @Nullable Node operand) {}

  InfixParser(Token[] tokens, int start, int end, Vocabulary vocabulary, List<Span> caretBases) {
    super(tokens, start, end);
    this.caretBases = caretBases;
    this.vocabulary = vocabulary;
  }

  Node parse() {
    Node node = expression();
    if (peek().type() != Token.Type.END) {
      throw unexpected();
    }
    return node;
  }

  private Node expression() {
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
    if (listLikeOpening != null && spaced) {
      throw Mistakes.mixedNotations(listLikeOpening, first, left.span());
    }
    if (first.text().equals("mod")
        && vocabulary.isFunction("mod")
        && !vocabulary.isVariable("mod")
        && !peek(1).is("(")) {
      at++;
      throw Mistakes.modAsOperator(productStart.to(left.span()), factor().span());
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

  private boolean isHidden(Token name) {
    return bound.contains(name.text()) || vocabulary.isField(name.text());
  }

  /** Signs, roots and powers all take everything on their right, so they unwind as a stack. */
  private Factor factor() {
    Span start = peek().span();
    Deque<Pending> pending = new ArrayDeque<>();
    Span operandStart;
    Node node;
    boolean bracketed;
    while (true) {
      prefixes(pending);
      operandStart = peek().span();
      bracketed = peek().is("(");
      node = postfixes(operandStart, primary());
      if (!peek().is("^")) {
        break;
      }
      if (peek().span().end() - peek().span().start() == 1) { // ** is never Java's xor.
        caretBases.add(since(operandStart));
      }
      pending.push(new Pending(next(), operandStart, node));
    }
    return unwound(pending, node, start, operandStart, bracketed);
  }

  private Factor unwound(
      Deque<Pending> pending, Node last, Span start, Span operandStart, boolean bracketed) {
    Node node = last;
    if (pending.isEmpty()) {
      return new Factor(node, since(start), null, null);
    }
    Span operand = since(operandStart);
    Span exponent = null;
    Span radicand = null;
    for (Pending prefix : pending) {
      Token operator = prefix.operator();
      exponent = operator.is("^") ? operand : exponent;
      radicand = operator.isRoot() && !bracketed ? operand : radicand;
      operand = since(prefix.start());
      if (prefix.operand() == null) {
        Operator added = operator.as(Operator.Position.PREFIX, vocabulary);
        node = new Node.Call(operand, added == null ? operator.text() : added.operation(), node);
      } else if (operator.isRoot()) {
        node = new Node.Call(operand, "√", node, prefix.operand());
      } else {
        node = new Node.Call(operand, "^", prefix.operand(), node);
      }
    }
    if (radicand != null && previous().is("°")) {
      String root = since(start).quote();
      throw Readings.ambiguous(
          since(start),
          "(" + root.substring(0, root.length() - 1) + ")°",
          "√(" + radicand.quote() + ")");
    }
    return new Factor(node, since(start), exponent, radicand);
  }

  private void prefixes(Deque<Pending> pending) {
    while (isPrefix(peek()) || startsIndexedRoot()) {
      Token first = next();
      boolean indexed = first.type() == Token.Type.SUPERSCRIPT;
      pending.push(new Pending(indexed ? next() : first, first.span(), first.value()));
    }
  }

  private boolean isPrefix(Token token) {
    return token.isSign()
        || token.isRoot()
        || token.as(Operator.Position.PREFIX, vocabulary) != null;
  }

  private boolean startsIndexedRoot() {
    return peek().type() == Token.Type.SUPERSCRIPT && peek(1).is("√") && !peek(1).spaced();
  }

  private Node postfixes(Span start, Node operand) {
    while (true) {
      if (peek().type() == Token.Type.SUPERSCRIPT && !peek().spaced()) {
        if (startsIndexedRoot()) {
          String base = since(start).quote();
          String raised = peek().span().quote();
          throw Readings.ambiguous(
              start.to(peek(1).span()), base + raised + "*√…", base + "*" + raised + "√…");
        }
        Node exponent = next().node();
        operand = new Node.Call(since(start), "^", operand, exponent);
      } else if (peek().is("°")) {
        at++;
        operand = new Node.Call(since(start), "°", operand);
      } else if (peek().is("[") && !peek().spaced()) {
        Node index = group();
        operand = new Node.Call(since(start), Node.ITEM, operand, index);
      } else {
        Operator added = peek().as(Operator.Position.POSTFIX, vocabulary);
        if (added == null) {
          return operand;
        }
        at++;
        if (peek().is("!") && previous().is("!")) {
          String once = since(start).quote();
          throw Readings.ambiguous(
              start.to(peek().span()), "(" + once + ")!", "the double factorial (write a product)");
        }
        operand = new Node.Call(since(start), added.operation(), operand);
      }
    }
  }

  private Node primary() {
    Token token = peek();
    if (token.type() == Token.Type.NUMBER) {
      return next().node();
    }
    if (token.type() == Token.Type.MEASURE) {
      return new Node.Name(next().span(), Node.MEASURE);
    }
    if (token.type() == Token.Type.NAME) {
      at++;
      return isCall(token)
          ? call(token.span(), token.text())
          : new Node.Name(token.span(), token.text());
    }
    if (token.isAnyOf("[{")) {
      return call(token.span(), Node.LIST);
    }
    if (!token.opens()) {
      throw Mistakes.missingOperand(token);
    }
    Node inner = group();
    Span span = since(token.span());
    return new Node.Call(span, token.is("(") ? Node.GROUP : "-", inner);
  }

  /** Whether the name that was just read is called. A number's name before "(" multiplies. */
  private boolean isCall(Token name) {
    if (!peek().is("(")) {
      return false;
    }
    if (vocabulary.isFunction(name.text())) {
      Readings.checkNotHidden(name, vocabulary);
      return true;
    }
    if (vocabulary.isField(name.text())) {
      return peek(1).is(")") && vocabulary.isConstant(name.text());
    }
    boolean indexed =
        peek(1).type() == Token.Type.NUMBER || (bound.contains(peek(1).text()) && !isHidden(name));
    if (Readings.isUnitLetter(name) && indexed && peek(2).is(")")) {
      String index = peek(1).span().quote();
      throw Readings.ambiguous(
          name.span().to(peek(2).span()),
          "the unit " + name.text() + "_" + index,
          name.text() + "*" + index);
    }
    return vocabulary.isConstant(name.text())
        ? peek(1).is(")")
        : Symbols.parse(name.text()) < 0 && !isHidden(name) && !vocabulary.isVariable(name.text());
  }

  private Node call(Span start, String operation) {
    Token outer = listLikeOpening;
    listLikeOpening = null;
    at++;
    List<Node> arguments = new ArrayList<>();
    while (!peek().closes()) {
      if (!arguments.isEmpty() && !next().is(",")) {
        at--;
        throw unexpected();
      }
      if (peek().closes() && operation.equals(Node.LIST) && vocabulary.readsJava()) {
        break;
      }
      boolean binds = arguments.size() == 3 && vocabulary.binds(operation);
      if (binds) {
        bound.add(arguments.get(0) instanceof Node.Name variable ? variable.name() : "(");
      }
      arguments.add(expression());
      if (binds) {
        bound.remove(bound.size() - 1);
      }
    }
    at++;
    listLikeOpening = outer;
    return new Node.Call(since(start), operation, arguments);
  }

  private Node group() {
    Token outer = listLikeOpening;
    Token open = next();
    listLikeOpening = open.is("(") && peek().isOperator() && peek(1).spaced() ? open : null;
    boolean infixOperator = listLikeOpening != null && !isPrefix(peek());
    if (infixOperator) {
      // No infix starts so. Reading on finds the item that keeps it from being an s-expression.
      Token operator = next();
      expression();
      throw Mistakes.missingOperand(operator);
    }
    Node inner = expression();
    if (!peek().closes()) {
      throw unexpected();
    }
    at++;
    listLikeOpening = outer;
    return inner;
  }
}
