package dev.ivory.internal.syntax;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import java.util.List;

/** Reads text in either notation. */
public final class Parser {
  /** Bounds the memory of the tokens and the tree. */
  private static final long BYTES_PER_CHARACTER = 16;

  private Parser() {}

  public static Node parse(String text, Vocabulary vocabulary, Budget budget) {
    try {
      budget.allowBytes(BYTES_PER_CHARACTER * text.length());
      Encoding.check(text);
      List<Token> tokens = Lexer.tokens(text, vocabulary, budget);
      return new SExpressionParser(tokens, vocabulary).parseOrInfix();
    } catch (Failure failure) {
      throw failure.at(Span.all(text));
    } catch (StackOverflowError smallStack) {
      // The deepest nesting allowed fits the JVM's default stack, but a caller's may be smaller.
      throw new Failure(
          Tag.LIMIT, "brackets nest too deep for this thread's stack", Span.all(text));
    }
  }
}
