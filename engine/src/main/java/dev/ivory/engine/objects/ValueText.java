package dev.ivory.engine.objects;

import dev.ivory.engine.Written;
import java.util.stream.Collectors;

/**
 * A value of Java's as a formula. That is also how it is stored, and releases before 0.4.0 refuse
 * it.
 */
public final class ValueText {
  private ValueText() {}

  public static String of(Written value) {
    return ValueFunctions.VALUE + "(" + text(value) + ")";
  }

  public static boolean isOne(String formula) {
    return formula.startsWith(ValueFunctions.VALUE + "(");
  }

  private static String text(Written value) {
    if (value instanceof Written.Items list) {
      return list.items().stream().map(ValueText::text).collect(Collectors.joining(",", "[", "]"));
    }
    Object single = ((Written.Single) value).value();
    if (single instanceof String text) {
      return quoted(text);
    }
    return single.toString();
  }

  public static String quoted(String text) {
    return text.chars().allMatch(c -> c >= ' ' && c <= '~' && c != '"')
        ? '"' + text + '"'
        : text.chars().mapToObj(Integer::toString).collect(Collectors.joining(",", "text([", "])"));
  }
}
