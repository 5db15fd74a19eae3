package dev.ivory.generator;

import dev.ivory.engine.Result;
import java.util.ArrayList;
import java.util.List;

/** Comments for generated constants, in which users' text stays text. */
final class Javadoc {
  private static final int WIDTH = 90;
  private static final int MOST_LINES = 8;

  /** What HTML, Javadoc or the compiler would read as markup, and signs whose names read well. */
  private static final String NAMED = "&<>@\\√πτ×·−÷²³°≤≥≠½";

  private static final List<String> ENTITIES =
      List.of(
          "amp lt gt #64 #92 radic pi tau times middot minus divide sup2 sup3 deg le ge ne frac12"
              .split(" "));

  private Javadoc() {}

  static String of(Result result) {
    String code = "<code>" + String.join("<br>\n", lines(result.field().expression())) + "</code>";
    if (result.constant() == null) {
      return "A placeholder: " + code + " has an error, or depends on one.";
    }
    String summary = escape(result.summary());
    String colon = code.length() + summary.length() < WIDTH ? ": " : ":\n";
    return summary.isEmpty() ? code : code + colon + summary + ".";
  }

  private static List<String> lines(String expression) {
    List<String> lines = new ArrayList<>();
    for (String line : expression.replace('\r', '\n').split("\n", 0)) {
      String text = line.strip();
      if (lines.size() == MOST_LINES && !text.isEmpty()) {
        lines.add("...");
        break;
      }
      if (!text.isEmpty()) {
        lines.add(escape(text.length() <= 3 * WIDTH ? text : text.substring(0, 3 * WIDTH) + "..."));
      }
    }
    return lines.isEmpty() ? List.of("(empty)") : lines;
  }

  static String escape(String text) {
    StringBuilder html = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == ' ') {
        html.append(c);
        continue;
      }
      int named = NAMED.indexOf(c);
      if (named >= 0) {
        html.append('&').append(ENTITIES.get(named)).append(';');
      } else if (c == '/' && (at == 0 || text.charAt(at - 1) == '*')) {
        html.append("&#47;");
      } else if (c == '*' && (at == 0 || text.charAt(at - 1) == '/')) {
        html.append("&#42;");
      } else {
        html.append(Character.isISOControl(c) ? ' ' : c);
      }
    }
    return html.toString();
  }
}
