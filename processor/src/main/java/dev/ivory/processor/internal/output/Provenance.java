package dev.ivory.processor.internal.output;

import dev.ivory.processor.internal.scopes.StoredFormulas;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What a generated class says of where its values came from, for other builds to read. */
final class Provenance {
  /** A string constant holds 65,535 bytes, and the text is ASCII. */
  private static final int LONGEST_CONSTANT = 60_000;

  private static final int WIDTH = 90;

  private Provenance() {}

  /** The member type that holds the stored formulas. */
  static String formulas(String text, Imports imports) {
    List<String> parts = new ArrayList<>();
    for (int start = 0; start < text.length(); start += LONGEST_CONSTANT) {
      String part = text.substring(start, Math.min(text.length(), start + LONGEST_CONSTANT));
      parts.add(
          Member.of(
              "A part of the text.",
              imports.name("java.lang.String")
                  + " "
                  + StoredFormulas.CONSTANT
                  + parts.size()
                  + " = "
                  + lines(part)
                  + ";"));
    }
    return Member.type(
        "The formulas, from which other builds get exact values. It is never loaded.",
        GeneratedClass.marker(imports) + "interface " + StoredFormulas.CLASS,
        parts);
  }

  /** The method that names the classes which the formulas use. */
  static String sources(Set<String> classes, Imports imports) {
    String objects = imports.name("java.lang.Object[]");
    return Member.method(
        "Shows incremental builders what the formulas used. It is never called.\n\n@return the classes",
        "@"
            + imports.name("java.lang.SuppressWarnings")
            + "({\"all\", \"auxiliaryclass\", \"deprecation\", \"removal\", \"UnusedMethod\"})\nprivate static "
            + objects
            + " sources()",
        "return new " + objects + " {" + String.join(".class, ", classes) + ".class};");
  }

  /**
   * Text that needs no escapes, as a sum of literals. Compilers recurse on a sum, so they are few.
   */
  static String lines(String text) {
    StringBuilder lines = new StringBuilder();
    int width = Math.max(WIDTH, text.length() / 200);
    for (int start = 0; start < text.length(); start += width) {
      lines
          .append(start == 0 ? "\"" : "\n+ \"")
          .append(text, start, Math.min(text.length(), start + width))
          .append('"');
    }
    return lines.toString();
  }
}
