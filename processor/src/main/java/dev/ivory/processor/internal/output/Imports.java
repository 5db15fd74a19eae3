package dev.ivory.processor.internal.output;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The names by which one generated class calls types, and the imports that those need. */
final class Imports {
  private final Set<String> takenNames;
  private final Map<String, String> bySimpleName = new HashMap<>();

  /** A field hides a type of its name, and so does the class itself. */
  Imports(Set<String> takenNames) {
    this.takenNames = takenNames;
  }

  /** The type is a qualified name, with brackets for its dimensions. */
  String name(String type) {
    int dot = type.lastIndexOf('.');
    if (dot < 0) {
      return type;
    }
    int end = type.endsWith("]") ? type.indexOf('[') : type.length();
    String simple = type.substring(dot + 1, end);
    String qualified = type.substring(0, end);
    if (takenNames.contains(simple)) {
      return type;
    }
    String holder = bySimpleName.putIfAbsent(simple, qualified);
    return holder == null || holder.equals(qualified) ? type.substring(dot + 1) : type;
  }

  String declarations() {
    StringBuilder lines = new StringBuilder();
    for (String type : new TreeSet<>(bySimpleName.values())) {
      lines.append("import ").append(type).append(";\n");
    }
    return lines.isEmpty() ? "" : lines + "\n";
  }
}
