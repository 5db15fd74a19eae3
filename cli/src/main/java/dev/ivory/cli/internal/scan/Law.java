package dev.ivory.cli.internal.scan;

import java.util.List;

/** A proposed formula, and the definitions that it needs. */
record Law(String formula, List<String> definitions) {
  static Law of(String formula) {
    return new Law(formula, List.of());
  }
}
