package dev.ivory.inspector.formulas;

import java.util.List;

/** A proposed formula, and the definitions that it needs. */
public record Law(String formula, List<String> definitions) {
  static Law of(String formula) {
    return new Law(formula, List.of());
  }
}
