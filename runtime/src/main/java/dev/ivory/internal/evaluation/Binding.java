package dev.ivory.internal.evaluation;

import org.jspecify.annotations.Nullable;

/**
 * The value of a table's index, an equation's variable or a parameter, and of those around it.
 *
 * @param depth how many there are, with this one
 */
public record Binding(Value value, @Nullable Binding outer, int depth) {
  public static Binding of(Value value, @Nullable Binding outer) {
    return new Binding(value, outer, outer == null ? 1 : outer.depth + 1);
  }

  /** The one at a depth, which is null for 0. */
  static @Nullable Binding at(int depth, @Nullable Binding innermost) {
    Binding binding = innermost;
    while (binding != null && binding.depth > depth) {
      binding = binding.outer;
    }
    return binding;
  }
}
