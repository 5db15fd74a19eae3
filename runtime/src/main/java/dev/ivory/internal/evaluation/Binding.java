package dev.ivory.internal.evaluation;

import dev.ivory.internal.integers.Budget;
import org.jspecify.annotations.Nullable;

/** The index of a table, and those of the tables around it. */
record Binding(String name, Value value, @Nullable Binding outer) {
  static @Nullable Value find(@Nullable Binding innermost, String name, Budget budget) {
    for (Binding binding = innermost; binding != null; binding = binding.outer) {
      budget.spend(10 + name.length());
      if (binding.name.equals(name)) {
        return binding.value;
      }
    }
    return null;
  }
}
