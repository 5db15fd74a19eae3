package dev.ivory.internal.syntax;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads text in either notation. */
public final class Parser {
  /** Bounds the memory of the tokens and the tree. */
  private static final long BYTES_PER_CHARACTER = 16;

  private Parser() {}

  /** Reads a source from a span's start to its end. */
  public static Node parse(Span span, Vocabulary vocabulary, Budget budget) {
    String text = span.source();
    try {
      budget.allowBytes(BYTES_PER_CHARACTER * text.length());
      Encoding.check(text);
      Token[] tokens = Lexer.tokens(span, vocabulary, budget);
      List<Span> caretBases = new ArrayList<>();
      Node tree = new SExpressionParser(tokens, vocabulary, caretBases).parseOrInfix();
      if (!caretBases.isEmpty()) {
        Set<String> marks = new HashSet<>();
        for (Token token : tokens) {
          marks.add(token.text());
        }
        vocabulary.checkCarets(marks, caretBases);
      }
      return tree;
    } catch (Failure failure) {
      throw failure.at(Span.all(text));
    } catch (StackOverflowError smallStack) {
      // The deepest nesting allowed fits the JVM's default stack, but a caller's may be smaller.
      throw new Failure(
          Tag.LIMIT, "brackets nest too deep for this thread's stack", Span.all(text));
    }
  }
}
