package dev.ivory.engine.worksheet;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What stands before the formula in a definition.
 *
 * @param length where the formula starts
 */
public record DefinitionHead(String name, List<String> parameters, boolean isFunction, int length) {
  private static final String SPACE = "(?:[\\s\\h\\p{Cf}]|;[^\\n\\r]*+)*+";
  private static final String NAME =
      "\\p{javaJavaIdentifierStart}[\\p{javaJavaIdentifierPart}&&[^\\p{Cf}\\p{Cc}]]*+[₀-₉]*+";
  private static final Pattern WORD = Pattern.compile(SPACE + "(" + NAME + "|[(),]|=(?!=))");

  /** The words of a head, with an n for each name. */
  private static final Pattern SHAPE = Pattern.compile("n(\\((n(,n)*+)?\\))?=");

  /** The head of a definition, or null if it has none. */
  public static @Nullable DefinitionHead of(String text) {
    List<String> names = new ArrayList<>();
    StringBuilder shape = new StringBuilder();
    Matcher word = WORD.matcher(text);
    int end = 0;
    while (shape.indexOf("=") < 0
        && shape.length() < 512
        && word.region(end, text.length()).lookingAt()) {
      boolean isName = !"(),=".contains(word.group(1));
      shape.append(isName ? "n" : word.group(1));
      if (isName) {
        names.add(plain(word.group(1)));
      }
      end = word.end();
    }
    return SHAPE.matcher(shape).matches()
        ? new DefinitionHead(
            names.get(0), names.subList(1, names.size()), shape.indexOf("(") >= 0, end)
        : null;
  }

  /** A name with its subscript spelled as the reader of formulas spells it. */
  private static String plain(String name) {
    int stem = name.length();
    while (name.charAt(stem - 1) >= '₀' && name.charAt(stem - 1) <= '₉') {
      stem--;
    }
    StringBuilder plain = new StringBuilder(name.substring(0, stem));
    plain.append(stem == 1 && name.length() > 1 ? "_" : "");
    for (int at = stem; at < name.length(); at++) {
      plain.append((char) ('0' + name.charAt(at) - '₀'));
    }
    return plain.toString();
  }
}
