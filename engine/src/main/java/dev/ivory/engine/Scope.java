package dev.ivory.engine;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The user's names that a formula sees where it stands. */
public interface Scope {
  /** What a simple or qualified name stands for as a value. */
  @Nullable Referent find(String name);

  /** The nearest definition of a name. */
  @Nullable Formula definition(String name);

  /** Names to suggest for a misspelt one. */
  default Collection<String> names() {
    return List.of();
  }

  /** Why a qualified name that is called is no definition, or nothing if it is Java's. */
  default String obstacleToCall(String name) {
    return "";
  }

  /** What to say besides of a name that was not found. */
  default String hint(String name) {
    return "";
  }
}
