package dev.ivory.inspector.reading;

import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.ivory.engine.Calculator;
import dev.ivory.inspector.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The formulas that a comment may hold. */
public final class Comments {
  private static final int MOST_TRIED = 60;
  private static final int LONGEST = 400;

  private static final Pattern WORD =
      Pattern.compile("(?:Math\\.)?[A-Za-z]\\w*|\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?|\\S");
  private static final Pattern ENTITY = Pattern.compile("&#(\\d{1,5});");

  private Comments() {}

  /**
   * From the comment before a declaration, and from one after it on its last line. Longest first.
   */
  public static List<String> formulasNear(VariableTree tree, SourceFile file) {
    List<String> formulas = new ArrayList<>(formulasAfter(tree, file));
    String before =
        file.text()
            .substring(Math.max(0, file.start(tree) - 2000), file.start(tree))
            .stripTrailing();
    if (before.endsWith("*/") && before.contains("/*")) {
      formulas.addAll(
          formulas(
              before
                  .substring(before.lastIndexOf("/*") + 2, before.length() - 1)
                  .replaceAll("(?m)^\\s*\\*+|\\*+$", " ")));
    }
    List<String> lines = before.lines().map(String::strip).toList();
    for (int k = lines.size() - 1;
        k >= Math.max(0, lines.size() - 3) && lines.get(k).startsWith("//");
        k--) {
      formulas.addAll(formulas(lines.get(k).substring(2)));
    }
    return formulas;
  }

  public static List<String> formulasAfter(Tree tree, SourceFile file) {
    int end = file.end(tree);
    Matcher comment = Pattern.compile("[ \\t;,]*(?://(.*)|/\\*+(.*?)\\*/)").matcher(file.text());
    return end >= 0 && comment.region(end, file.text().length()).lookingAt()
        ? formulas(comment.group(1) != null ? comment.group(1) : comment.group(2))
        : List.of();
  }

  /** Every run of words that could be in a formula, and its parts between spaces and brackets. */
  public static List<String> formulas(String comment) {
    String text = plain(comment.substring(0, Math.min(comment.length(), LONGEST)));
    List<MatchResult> words = WORD.matcher(text).results().toList();
    List<String> formulas = new ArrayList<>();
    for (int first = 0, end = 0; first < words.size(); first = end + 1) {
      for (end = first; end < words.size() && isMathematical(words.get(end).group()); ) {
        end++;
      }
      // Cutting more than a stray mark off a run would misquote it.
      for (int from = first; from <= first + 1; from++) {
        for (int to = end; to >= end - 2 && to > from; to--) {
          boolean cutsMarks =
              words.subList(first, from).stream().allMatch(word -> word.group().matches("[(-]"))
                  && words.subList(to, end).stream()
                      .allMatch(word -> word.group().matches("[(),-]"));
          String formula =
              text.substring(words.get(from).start(), words.get(to - 1).end())
                  .replaceAll("\\s+", " ");
          if (cutsMarks
              && !formula.matches("[-(\\s]*[\\d.]+([eE][-+]?\\d+)?[)\\s]*")
              && formula.matches(".*[\\p{L}\\d].*")) {
            formulas.add(formula);
          }
        }
      }
    }
    return formulas.stream().limit(MOST_TRIED).toList();
  }

  private static boolean isMathematical(String word) {
    return word.matches("\\d.*|[-+*/^(),!√∛²³°×·−]")
        || (word.matches("\\p{L}.*")
            && Calculator.isBuiltIn(word)
            && !word.matches(
                "(?i)and|or|not|if|at|table|list|sum|int|long|double|float|true|false|length|root|product|inverse|binary"));
  }

  /** Without Javadoc's and HTML's markup, and with the signs that people leave out. */
  private static String plain(String comment) {
    String text =
        ENTITY
            .matcher(comment)
            .replaceAll(
                entity ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(entity.group(1)))));
    return text.replaceAll("<sup>(.*?)</sup>", "^($1)")
        .replaceAll("</?\\w+>|\\{@\\w+|}|\\\\[()]", " ")
        .replace("&pi;", "π")
        .replace("&radic;", "√")
        .replace("&times;", "*")
        .replaceAll("\\b(Fast|Strict)Math\\.", "Math.")
        .replaceAll("(?i)square root of (\\w+)", "sqrt($1)")
        .replaceAll("\\\\(?=\\w)", "");
  }
}
