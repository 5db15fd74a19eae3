package dev.ivory.internal.syntax;

import dev.ivory.internal.failure.Failure;

/** What the reader must know about names to tell a call from a product. */
public interface Vocabulary {
  /** Whether the name, followed by a parenthesis, calls a function. */
  boolean isFunction(String name);

  /** Whether it names a built-in number, such as π. */
  boolean isConstant(String name);

  boolean isField(String name);

  /** The failure for a name that means nothing, with the closest one that does. */
  Failure unknown(String name);
}
