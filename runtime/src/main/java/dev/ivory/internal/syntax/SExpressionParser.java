package dev.ivory.internal.syntax;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads text as an s-expression if it is one: a list that starts with an operator or a function,
 * whose items are atoms or such lists. Anything else goes to {@link InfixParser}.
 */
final class SExpressionParser {
  private final Token[] tokens;
  private final Vocabulary vocabulary;
  private final List<Span> caretBases;

  private final BoundNames bound;

  private int at;

  /** Why the first bad atom is none. It is the error to give if the text is not infix either. */
  private @Nullable Failure badAtom;

  SExpressionParser(Token[] tokens, Vocabulary vocabulary, List<Span> caretBases) {
    this.caretBases = caretBases;
    this.tokens = tokens;
    this.vocabulary = vocabulary;
    this.bound = new BoundNames(vocabulary);
  }

  Node parseOrInfix() {
    Node list = startsList() ? list() : null;
    boolean shapedAsList = list != null && tokens[at].type() == Token.Type.END;
    if (list != null && shapedAsList && badAtom == null) {
      return list;
    }
    if (shapedAsList && badAtom != null && badAtom.tag() == Tag.AMBIGUOUS) {
      throw badAtom;
    }
    try {
      return new InfixParser(tokens, 0, tokens.length - 1, vocabulary, caretBases).parse();
    } catch (Failure notInfix) {
      throw shapedAsList && badAtom != null ? badAtom : notInfix;
    }
  }

  private boolean startsList() {
    Token first = tokens[at];
    return first.is("(") || (first.is(Token.OVERLINE_START) && tokens[at + 1].is("("));
  }

  private @Nullable Node list() {
    Token open = tokens[at++];
    if (open.is(Token.OVERLINE_START)) {
      Node inner = list();
      return inner != null && tokens[at++].is(Token.OVERLINE_END)
          ? new Node.Call(inner.span(), "-", inner)
          : null;
    }
    Token head = tokens[at++];
    if (isIndexedUnit(head)) {
      return unit(open, head);
    }
    boolean function = head.type() == Token.Type.NAME && bound.isFunction(head.text());
    String operation =
        function || head.isOperator() || head.is(Node.IN) ? head.text() : addedOperation(head);
    operation = head.text().equals("in") && !function ? Node.IN : operation;
    if (operation == null) {
      return null;
    }
    List<Node> items = new ArrayList<>();
    Vocabulary.Binder binder = function ? vocabulary.binder(operation) : Vocabulary.Binder.NONE;
    int count = binder == Vocabulary.Binder.NONE ? 0 : countItems();
    boolean afterAtom = false;
    while (!tokens[at].is(")")) {
      boolean isList = startsList();
      if (!tokens[at].spaced() && (afterAtom || !isList)) {
        return null;
      }
      boolean binds = count > 0 && Vocabulary.seesVariable(items.size(), count);
      if (binds) {
        bound.push(items.get(0), binder);
      }
      Node item = isList ? list() : atom();
      if (binds) {
        bound.pop();
      }
      if (item == null) {
        return null;
      }
      items.add(item);
      afterAtom = !isList;
    }
    if (operation.equals(Node.IN)
        && !(items.size() == 2
            && items.get(1) instanceof Node.Name last
            && last.name().equals(Node.MEASURE))) {
      return null;
    }
    if (function) {
      Readings.checkNotHidden(head, vocabulary);
    }
    return new Node.Call(open.span().to(tokens[at++].span()), operation, items);
  }

  /** How many items are left in the list at hand. Each starts after a space, or is a list. */
  private int countItems() {
    int count = 0;
    for (int next = at, depth = 0; depth > 0 || !tokens[next].closes(); next++) {
      Token token = tokens[next];
      boolean startsList =
          token.is("(") || (token.is(Token.OVERLINE_START) && tokens[next + 1].is("("));
      count += depth == 0 && (token.spaced() || startsList) ? 1 : 0;
      depth += token.opens() ? 1 : token.closes() ? -1 : 0;
    }
    return count;
  }

  private @Nullable String addedOperation(Token head) {
    for (Operator.Position position :
        List.of(Operator.Position.PREFIX, Operator.Position.PRODUCT, Operator.Position.LOOSE)) {
      Operator operator = head.as(position, vocabulary);
      if (operator != null) {
        return operator.operation();
      }
    }
    return null;
  }

  private boolean isIndexedUnit(Token head) {
    return Readings.isUnitLetter(head)
        && tokens[at].spaced()
        && tokens[at].value() instanceof Node.Digits digits
        && digits.radix() == 10
        && tokens[at].type() == Token.Type.NUMBER
        && tokens[at + 1].is(")");
  }

  private Node unit(Token open, Token letter) {
    String index = ((Node.Digits) tokens[at].node()).digits().replaceFirst("^0+(?=.)", "");
    at += 2;
    return new Node.Name(open.span().to(tokens[at - 1].span()), letter.text() + "_" + index);
  }

  /** Infix up to the next space or parenthesis. A lone operator shows that the text is infix. */
  private @Nullable Node atom() {
    int start = at;
    int depth = 0;
    do {
      depth += tokens[at].opens() ? 1 : tokens[at].closes() ? -1 : 0;
      at++;
    } while (!tokens[at].spaced() && !tokens[at].isAnyOf("()"));
    if (depth != 0 || (at == start + 1 && tokens[start].type() == Token.Type.MARK)) {
      return null;
    }
    try {
      return new InfixParser(tokens, start, at, vocabulary, caretBases).parse();
    } catch (Failure failure) {
      badAtom = badAtom == null ? failure : badAtom;
      return new Node.Name(tokens[start].span(), "");
    }
  }
}
