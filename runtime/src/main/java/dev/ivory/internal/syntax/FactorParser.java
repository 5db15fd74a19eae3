package dev.ivory.internal.syntax;

import dev.ivory.internal.failure.Span;
import dev.ivory.internal.polynomials.Symbols;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the factors of infix. From loosest to tightest: signs, roots and powers; then superscripts,
 * degrees and indexing; then numbers, names, calls and brackets.
 */
abstract class FactorParser extends Cursor {
  final Vocabulary vocabulary;
  private final List<Span> caretBases;

  private final BoundNames bound;

  /** The innermost open parenthesis, if an operator and a space follow it. */
  private @Nullable Token listLikeOpening;

  /** A factor, and the operand at its end that a juxtaposed factor could be taken to join. */
  record Factor(Node node, Span span, @Nullable Span exponent, @Nullable Span radicand) {}

  /** A sign, a root or a base that waits for the operand on its right. */
  private record Pending(Token operator, Span start, @Nullable Node operand) {}

  FactorParser(Token[] tokens, int start, int end, Vocabulary vocabulary, List<Span> caretBases) {
    super(tokens, start, end);
    this.caretBases = caretBases;
    this.vocabulary = vocabulary;
    this.bound = new BoundNames(vocabulary);
  }

  /** What stands between brackets or commas. */
  abstract Node expression();

  final @Nullable Token listLikeOpening() {
    return listLikeOpening;
  }

  final boolean isHidden(Token name) {
    return bound.contains(name.text()) || vocabulary.isField(name.text());
  }

  /** Signs, roots and powers all take everything on their right, so they unwind as a stack. */
  final Factor factor() {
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

  final boolean isPrefix(Token token) {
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
      } else if (peek().isMember()) {
        String member = next().text();
        operand = new Node.Call(since(start), member, operand);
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

  final Node primary() {
    Token token = peek();
    if (token.type() == Token.Type.NUMBER || token.type() == Token.Type.QUOTED) {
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
    Token before = at > 0 && token.is("(") ? previous() : token;
    Node inner = group();
    Span span = since(token.span());
    if (before.type() == Token.Type.NAME && vocabulary.yieldsToVariables(before.text())) {
      inner = new Node.Call(before.span().to(span), Node.AFTER_HIDDEN + before.text(), inner);
    }
    return new Node.Call(span, token.is("(") ? Node.GROUP : "-", inner);
  }

  /** Whether the name that was just read is called. A number's name before "(" multiplies. */
  private boolean isCall(Token name) {
    if (!peek().is("(")) {
      return false;
    }
    if (hasSeveralArguments() && vocabulary.isFunctionOfSeveral(name.text())) {
      return true;
    }
    if (bound.isFunction(name.text())) {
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

  /**
   * Whether the parenthesis at hand has a comma of its own. It looks ahead only after a name that
   * could be hidden.
   */
  private boolean hasSeveralArguments() {
    String name = previous().text();
    return (bound.contains(name) || vocabulary.isVariable(name)) && countArguments() > 1;
  }

  /** How many arguments the parenthesis at hand holds, by its own commas. */
  private int countArguments() {
    int count = 1;
    for (int ahead = 1, depth = 1; depth > 0 && peek(ahead).type() != Token.Type.END; ahead++) {
      depth += peek(ahead).opens() ? 1 : peek(ahead).closes() ? -1 : 0;
      count += depth == 1 && peek(ahead).is(",") ? 1 : 0;
    }
    return count;
  }

  private Node call(Span start, String operation) {
    Token outer = listLikeOpening;
    listLikeOpening = null;
    Vocabulary.Binder binder = vocabulary.binder(operation);
    int count = binder == Vocabulary.Binder.NONE ? 0 : countArguments();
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
      boolean binds = count > 0 && Vocabulary.seesVariable(arguments.size(), count);
      if (binds) {
        bound.push(arguments.get(0), binder);
      }
      arguments.add(expression());
      if (binds) {
        bound.pop();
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
