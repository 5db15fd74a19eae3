package dev.ivory.cli;

import com.sun.source.util.TreePath;
import dev.ivory.engine.Calculator;
import dev.ivory.engine.Literals;
import dev.ivory.inspector.SourceFile;
import dev.ivory.inspector.Surroundings;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A proposed formula as the text of an annotation, whose names mean the built-in ones wherever it
 * stands.
 */
final class CheckText {
  /** A measure, a number, or a name and perhaps the parenthesis that calls it. */
  private static final Pattern WORD =
      Pattern.compile(
          "'[^']*'|0x[\\p{XDigit}.]+(?:p-?\\d+)?|\\d[\\d.]*(?:[eE][-+]?\\d+)?|((?:Math\\.)?[A-Za-z_]\\w*|[πτ])(\\()?");

  private static final Map<String, String> CONSTANTS =
      Map.of(
          "pi",
          "Math.PI",
          "PI",
          "Math.PI",
          "Pi",
          "Math.PI",
          "π",
          "Math.PI",
          "e",
          "Math.E",
          "τ",
          "Math.TAU");

  private final SourceFile file;
  private final TreePath place;

  CheckText(SourceFile file, TreePath place) {
    this.file = file;
    this.place = place;
  }

  /**
   * A Java string literal, in ASCII. A function that a variable could hide gets the prefix that
   * nothing hides.
   */
  String quoted(String formula) {
    String safe =
        WORD.matcher(formula).replaceAll(word -> Matcher.quoteReplacement(spelling(word)));
    return Literals.ascii('"' + safe.replace("\\", "\\\\").replace("\"", "\\\"") + '"');
  }

  private String spelling(MatchResult word) {
    String name = word.group(1);
    if (name == null) {
      return word.group();
    }
    String call = Objects.toString(word.group(2), "");
    if (CONSTANTS.containsKey(name)) {
      return CONSTANTS.get(name) + call;
    }
    if (name.equals("GoldenRatio") && mayBeHidden(name)) {
      return "((1 + Math.sqrt(5))/2)" + call;
    }
    boolean isFunction = !call.isEmpty() && !name.startsWith("Math.") && Calculator.isBuiltIn(name);
    return isFunction
            && (file.names().declares(name, place)
                || hasDefinitions()
                || (Calculator.yieldsToVariables(name) && mayBeHidden(name)))
        ? "Math." + word.group()
        : word.group();
  }

  private boolean hasDefinitions() {
    return file.text().contains("IvoryDefine");
  }

  private boolean mayBeHidden(String name) {
    return file.text().contains(name)
        || file.names().hides(name, Surroundings.Kind.VARIABLE, place)
        || file.names().importsUnknownNames();
  }

  /** The one constant that has no such prefix. */
  boolean isSafe(String formula) {
    return !formula.contains("EulerGamma") || !mayBeHidden("EulerGamma");
  }
}
