package dev.ivory.engine;

import org.jspecify.annotations.Nullable;

/** A formula's value, to which written values can be held without working it out again. */
public interface Comparison {
  /** What is wrong with a written value, or null. */
  @Nullable Mismatch find(Written written);
}
