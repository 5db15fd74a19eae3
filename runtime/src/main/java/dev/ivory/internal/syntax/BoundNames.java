package dev.ivory.internal.syntax;

import java.util.ArrayDeque;
import java.util.Deque;

/** The variables of the tables, equations and other binding forms around the token at hand. */
final class BoundNames {
  private record Bound(String name, Vocabulary.Binder binder) {}

  private final Vocabulary vocabulary;
  private final Deque<Bound> names = new ArrayDeque<>();

  BoundNames(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  /** Binds the first argument of a call, for the argument that is read next. */
  void push(Node variable, Vocabulary.Binder binder) {
    names.push(new Bound(variable instanceof Node.Name word ? word.name() : "(", binder));
  }

  void pop() {
    names.pop();
  }

  boolean contains(String name) {
    for (Bound bound : names) {
      if (bound.name.equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a name is a function that no variable here hides. */
  boolean isFunction(String name) {
    if (!vocabulary.isFunction(name)) {
      return false;
    }
    for (Bound bound : names) {
      if (bound.name.equals(name)
          && (bound.binder == Vocabulary.Binder.NAME || vocabulary.yieldsToVariables(name))) {
        return false;
      }
    }
    return true;
  }
}
