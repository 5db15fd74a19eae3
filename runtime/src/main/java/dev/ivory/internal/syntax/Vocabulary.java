package dev.ivory.internal.syntax;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import java.util.List;
import java.util.Set;

/** What the reader must know about names and marks. */
public interface Vocabulary {
  /** What the first argument of a function declares. */
  enum Binder {
    NONE,
    /** A variable that hides only the functions which yield to variables. */
    INDEX,
    /** A name that hides every other. */
    NAME
  }

  /**
   * Whether an argument sees the variable that the first declares: the last does, and any after the
   * fourth.
   */
  static boolean seesVariable(int position, int count) {
    return position > 0 && position >= Math.min(count - 1, 4);
  }

  /** Whether the name, followed by a parenthesis, calls a function. */
  boolean isFunction(String name);

  /** The same before two arguments or more, where no variable hides a function. */
  boolean isFunctionOfSeveral(String name);

  /**
   * Whether it is one of the later built-in functions, which any variable or index of its name
   * hides.
   */
  boolean yieldsToVariables(String function);

  /** Whether it names a built-in number, such as π. */
  boolean isConstant(String name);

  /** Whether a value of the user's hides whatever else the name could mean. */
  boolean isField(String name);

  /** Whether it names any value of the user's, even one that hides nothing. */
  boolean isVariable(String name);

  Binder binder(String function);

  /** The added operators, each before any whose mark starts its own. */
  List<Operator> operators();

  /** Whether Java's qualified names, binary numbers and array initialisers can be read. */
  boolean readsJava();

  /** Whether measures, texts and characters in their quotes have a meaning. */
  boolean readsQuotes();

  /** Refuses what the language reads in two ways, given all marks and the bases of all carets. */
  default void checkCarets(Set<String> marks, List<Span> bases) {}

  /** The failure for a name that means nothing, with the closest one that does. */
  Failure unknown(String name);
}
