package dev.ivory.internal.syntax;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import java.util.List;

/** A place in a run of tokens. Past the run's end there is always an end token. */
abstract class Cursor {
  private final Token[] tokens;
  private final int end;
  private final Token last;
  int at;

  Cursor(Token[] tokens, int start, int end) {
    this.tokens = tokens;
    this.at = start;
    this.end = end;
    this.last = new Token(Token.Type.END, "", null, tokens[Math.max(0, end - 1)].span(), false);
  }

  final Node join(Span start, String operation, List<Node> operands) {
    return operands.size() == 1
        ? operands.get(0)
        : new Node.Call(since(start), operation, operands);
  }

  final Failure unexpected() {
    return Mistakes.unexpected(previous(), peek(), peek(1));
  }

  final Span since(Span start) {
    return start.to(previous().span());
  }

  final Token previous() {
    return tokens[at - 1];
  }

  final Token next() {
    return tokens[at++];
  }

  final Token peek() {
    return at < end ? tokens[at] : last;
  }

  final Token peek(int ahead) {
    return token(at + ahead);
  }

  final Token token(int position) {
    return position < end ? tokens[position] : last;
  }
}
