package dev.ivory.inspector.formulas;

import static dev.ivory.inspector.reading.Words.NUMBERS;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The formulas that a name such as {@code HALF_LOG_2_PI} or {@code invSqrt2} may spell. */
public final class NameFormulas {
  private static final int LONGEST = 7;

  private static final Map<String, String> CONSTANTS =
      Map.of(
          "pi",
          "pi",
          "e",
          "e",
          "tau",
          "(2*pi)",
          "phi",
          "GoldenRatio",
          "golden",
          "GoldenRatio",
          "euler",
          "EulerGamma",
          "half",
          "(1/2)",
          "quarter",
          "(1/4)",
          "third",
          "(1/3)");
  private static final Map<String, String> FUNCTIONS =
      Map.of(
          "sqrt", "sqrt", "root", "sqrt", "cbrt", "cbrt", "ln", "ln", "log", "ln", "exp", "exp",
          "sin", "sin", "cos", "cos", "tan", "tan", "inv", "1/");
  private static final Set<String> DIVISIONS = Set.of("over", "div", "by", "on", "per");
  private static final Pattern WORD =
      Pattern.compile(
          "\\d+|squared|sqrt|root|cbrt|golden|ratio|euler|gamma|half|quarter|third|over|div|inverse|inv|log|ln|exp|sin|cos|tan|tau|phi|pi|of|by|on|per|"
              + String.join("|", NUMBERS)
              + "|e");

  private NameFormulas() {}

  public static List<String> of(String name) {
    String letters = name.toLowerCase(Locale.ROOT).replaceFirst("^[mk]_", "");
    if (letters.matches("(deg|rad)\\w*(deg|rad)\\w*")) {
      return List.of("pi/180", "180/pi");
    }
    List<String> words =
        new ArrayList<>(WORD.matcher(letters).results().map(MatchResult::group).toList());
    if (!String.join("", words).equals(letters.replace("_", "")) || words.size() > LONGEST) {
      return List.of();
    }
    words.removeAll(List.of("of", "ratio", "gamma"));
    words.replaceAll(word -> word.equals("inverse") ? "inv" : word);
    return readings(words).stream()
        .filter(formula -> !formula.matches("[\\d*]+"))
        .distinct()
        .limit(40)
        .toList();
  }

  /** Words side by side multiply; but C's M_PI_2 and M_2_PI divide, so that is tried too. */
  private static List<String> readings(List<String> words) {
    List<String> readings = new ArrayList<>();
    if (words.size() <= 1) {
      String word = String.join("", words);
      if (word.matches("0|[1-9]\\d{0,5}")) {
        return List.of(word);
      }
      String atom =
          NUMBERS.contains(word) ? Integer.toString(NUMBERS.indexOf(word)) : CONSTANTS.get(word);
      return atom == null ? readings : List.of(atom);
    }
    String function = FUNCTIONS.get(words.get(0));
    if (function != null) {
      readings(words.subList(1, words.size()))
          .forEach(
              argument ->
                  readings.add(
                      function.equals("1/")
                          ? function + grouped(argument)
                          : call(function, argument)));
    }
    if (words.get(0).equals("log") && words.get(1).matches("2|10")) {
      readings(words.subList(2, words.size()))
          .forEach(argument -> readings.add(call("log" + words.get(1), argument)));
    }
    if (words.get(words.size() - 1).equals("squared")) {
      readings(words.subList(0, words.size() - 1))
          .forEach(base -> readings.add(grouped(base) + "^2"));
    }
    for (int split = 1; split < words.size(); split++) {
      boolean divides = DIVISIONS.contains(words.get(split));
      for (String left : readings(words.subList(0, split))) {
        for (String right : readings(words.subList(divides ? split + 1 : split, words.size()))) {
          readings.addAll(
              divides
                  ? List.of(left + "/" + grouped(right))
                  : List.of(left + "*" + right, left + "/" + grouped(right)));
        }
      }
    }
    return readings;
  }

  private static String call(String function, String argument) {
    return function + (argument.matches("\\([^()]*\\)") ? argument : "(" + argument + ")");
  }

  private static String grouped(String formula) {
    return formula.matches("\\w*(\\([^()]*\\))?") ? formula : "(" + formula + ")";
  }
}
