package dev.ivory.inspector.reading;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.ivory.inspector.SourceFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What the names and comments around a number say. */
public final class Words {
  /** The words for the numbers from 0 on. */
  public static final List<String> NUMBERS =
      List.of("zero one two three four five six seven eight nine ten eleven twelve".split(" "));

  /** So far from a number, text is about something else. */
  private static final int REACH = 400;

  /** Bounds the work for one number in a long expression or call. */
  private static final int MOST_NEIGHBOURS = 12;

  private final List<List<String>> names = new ArrayList<>();
  private final Set<String> all = new HashSet<>();
  private final List<String> own;
  private final String comment;

  /**
   * From its variable, its operands, its own call and parameter, its method, and its comments. A
   * call further out, another argument and the class speak of other things.
   */
  public Words(Numeral numeral, Numerals numerals) {
    TreePath path = numeral.path();
    Tree inner = path.getLeaf();
    boolean isOwn = true;
    for (int depth = 0; !isStatement(path.getLeaf()) && path.getParentPath() != null; depth++) {
      inner = path.getLeaf();
      path = path.getParentPath();
      if ((isOwn && depth < MOST_NEIGHBOURS) || path.getLeaf() instanceof VariableTree) {
        addNames(path, inner, numerals);
      }
      isOwn &=
          Numerals.arguments(path.getLeaf()).isEmpty() && !(path.getLeaf() instanceof NewArrayTree);
    }
    Tree user = Numerals.user(numeral.path()).getLeaf();
    this.own =
        user instanceof VariableTree variable
            ? split(variable.getName().toString())
            : user instanceof AssignmentTree assignment
                ? split(Numerals.lastName(assignment.getVariable()))
                : List.of();
    SourceFile file = numerals.file();
    this.comment =
        after(numeral.end(), file.text()) + " " + before(file.start(path.getLeaf()), file.text());
    add(comment);
    for (Tree around : path) {
      if (around instanceof MethodTree method) {
        add(method.getName().toString());
        break;
      }
    }
  }

  private static boolean isStatement(Tree tree) {
    return tree instanceof StatementTree || tree instanceof MethodTree;
  }

  private void addNames(TreePath path, Tree inner, Numerals numerals) {
    Tree tree = path.getLeaf();
    if (tree instanceof VariableTree variable) {
      add(variable.getName().toString());
    } else if (tree instanceof AssignmentTree assignment) {
      add(Numerals.lastName(assignment.getVariable()));
    } else if (tree instanceof CompoundAssignmentTree assignment) {
      add(Numerals.lastName(assignment.getVariable()));
    } else if (tree instanceof BinaryTree binary) {
      Tree other =
          Numerals.bare(
              binary.getLeftOperand().equals(inner)
                  ? binary.getRightOperand()
                  : binary.getLeftOperand());
      // A constant names itself, as Math.PI does, and not the number beside it.
      add(Numerals.lastName(other).matches("PI|E|TAU") ? "" : Numerals.lastName(other));
    } else if (!Numerals.arguments(tree).isEmpty()
        && Numerals.arguments(tree).size() <= MOST_NEIGHBOURS) {
      add(Numerals.lastName(tree));
      for (ExpressionTree argument : Numerals.arguments(tree)) {
        add(
            argument instanceof LiteralTree literal && literal.getValue() instanceof String key
                ? key
                : "");
      }
      VariableTree parameter = numerals.parameter(path, inner);
      add(parameter == null ? "" : parameter.getName().toString());
    }
  }

  private void add(String text) {
    List<String> words = split(text.substring(0, Math.min(text.length(), 2 * REACH)));
    names.add(words);
    all.addAll(words);
  }

  /** The comment that ends the line of a place, or nothing. */
  public static String after(int place, String source) {
    int end = place;
    while (end < Math.min(source.length(), place + REACH)
        && source.charAt(end) != '\n'
        && source.charAt(end) != '\r') {
      end++;
    }
    String rest = source.substring(place, end);
    for (int slash = rest.indexOf('/'); slash >= 0; slash = rest.indexOf('/', slash + 1)) {
      if (rest.startsWith("//", slash)) {
        return rest.substring(slash + 2);
      }
      if (rest.startsWith("/*", slash)) {
        return rest.substring(
            slash + 2,
            rest.indexOf("*/", slash + 2) < 0 ? rest.length() : rest.indexOf("*/", slash + 2));
      }
    }
    return "";
  }

  /** The comment on the lines just before a place, or nothing. */
  public static String before(int place, String source) {
    String text = source.substring(Math.max(0, place - REACH), Math.max(0, place)).stripTrailing();
    int open =
        text.endsWith("*/") ? text.lastIndexOf("/*", text.length() - 4) : text.lastIndexOf("//");
    boolean isOwnLine =
        open >= 0 && text.substring(text.lastIndexOf('\n', open) + 1, open).isBlank();
    if (!isOwnLine) {
      return "";
    }
    if (text.endsWith("*/")) {
      return text.substring(open + 2, text.length() - 2);
    }
    return text.indexOf('\n', open) < 0 ? text.substring(open + 2) : "";
  }

  /** The words of a name or a text in small letters. A run of digits is a word too. */
  public static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= text.length(); at++) {
      boolean isPart = at < text.length() && Character.isLetterOrDigit(text.charAt(at));
      if (at > start && (!isPart || startsWord(text, at))) {
        words.add(text.substring(start, at).toLowerCase(Locale.ROOT));
        start = at;
      }
      start = isPart ? start : at + 1;
    }
    return words;
  }

  /** Whether a name starts as a constant's does. An unnamed variable's is empty. */
  public static boolean isCapitalised(CharSequence name) {
    return !name.isEmpty() && Character.isUpperCase(name.charAt(0));
  }

  private static boolean startsWord(String text, int at) {
    char c = text.charAt(at);
    char before = text.charAt(at - 1);
    boolean lowerFollows = at + 1 < text.length() && Character.isLowerCase(text.charAt(at + 1));
    return Character.isDigit(c) != Character.isDigit(before)
        || (Character.isUpperCase(c) && (!Character.isUpperCase(before) || lowerFollows));
  }

  /** The words of each name or comment, in their order. */
  public List<List<String>> names() {
    return names;
  }

  /** The words of the variable whose whole value the number is, if any. */
  public List<String> own() {
    return own;
  }

  public String comment() {
    return comment;
  }

  /** Whether all words of a phrase are there, in any order. */
  public boolean say(String phrase) {
    return all.containsAll(List.of(phrase.split(" ", -1)));
  }
}
