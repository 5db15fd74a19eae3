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

  /** What to say besides of a name that was not found. */
  default String hint() {
    return "";
  }
}
