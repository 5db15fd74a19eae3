package dev.ivory.inspector.rules.words;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.ivory.inspector.known.KnownValue;
import dev.ivory.inspector.known.KnownValues;
import dev.ivory.inspector.known.UsualUnit;
import dev.ivory.inspector.reading.Numerals;
import dev.ivory.inspector.reading.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The units that a name is about.
 *
 * @param link the word between two units, or nothing
 * @param stem the words that say what it is a measure of
 */
record UnitName(List<UsualUnit> units, String link, List<String> stem) {
  static final UnitName NONE = new UnitName(List.of(), "", List.of(""));
  private static final Set<String> LINKS = Set.of("per", "in", "to", "2", "as", "from");
  private static final Set<String> FILLERS =
      Set.of(
          "num number of a an one 1 the factor conversion convert ratio multiplier get to in as value k f d l"
              .split(" "));

  private static final Set<String> ROUNDINGS = Set.of("round", "rint", "floor", "ceil");

  /** Words that make a unit stand for a part or a multiple of itself. */
  private static final Pattern SCALING =
      Pattern.compile(
          "tenths?|hundred(th)?s?|thousand(th)?s?|deci|centi|kilo|half|quarters?|tens?|ticks?|scaled?|fixed|frac(tion(al)?)?|percent|squared?|sq|cubic|e|x|digits?|\\d\\d+");

  static UnitName of(String name) {
    List<String> words = Words.split(name.equals("nanoTime") ? "timeNanos" : name);
    List<UsualUnit.Mention> mentions = UsualUnit.in(words);
    List<String> rest = new ArrayList<>();
    String link = "";
    int place = 0;
    for (UsualUnit.Mention mention : mentions) {
      List<String> between = words.subList(place, mention.start());
      link =
          place > 0 && !between.isEmpty() && LINKS.contains(between.get(0)) ? between.get(0) : link;
      rest.addAll(between);
      place = mention.end();
    }
    rest.addAll(words.subList(place, words.size()));
    rest.remove(link);
    boolean isLetter =
        mentions.size() == 1
            && String.join("", words.subList(mentions.get(0).start(), place)).length() == 1
            && !name.matches(".*(TIMEOUT|DELAY|INTERVAL|PERIOD|DURATION|TIME)_S");
    if (mentions.isEmpty()
        || isLetter
        || rest.stream().anyMatch(word -> SCALING.matcher(word).matches())) {
      return NONE;
    }
    // A lone unit counts only at the end, and not in the singular after other words, as in
    // startOfDay or xMin.
    boolean isSingular =
        place > 1
            && words
                .get(place - 1)
                .matches("second|minute|min|hour|day|week|month|year|point|byte|bit");
    boolean counts =
        mentions.size() > 1 || (place == words.size() && !rest.contains("per") && !isSingular);
    return new UnitName(
        counts ? mentions.stream().map(UsualUnit.Mention::unit).toList() : List.of(),
        link,
        rest.stream().filter(word -> !FILLERS.contains(word)).toList());
  }

  /** Whether the name says nothing but units, so that its value is no choice. */
  boolean isWhole() {
    return stem.isEmpty();
  }

  /**
   * The name of what gets the value of an expression: a variable, a method's result, a parameter,
   * or one of the JDK's methods of time.
   */
  static UnitName wanted(TreePath expression, Numerals numerals) {
    TreePath user = Numerals.user(expression);
    if (user.getLeaf() instanceof MethodInvocationTree call
        && ROUNDINGS.contains(Numerals.lastName(call))
        && call.getMethodSelect().toString().startsWith("Math.")) {
      return wanted(user, numerals);
    }
    if (user.getLeaf() instanceof BinaryTree sum
        && sum.getKind() == Tree.Kind.PLUS
        && TimeCalls.isClock(sum.getLeftOperand())) {
      return of(Numerals.lastName(sum.getLeftOperand()));
    }
    if (user.getLeaf() instanceof VariableTree variable) {
      return of(variable.getName().toString());
    }
    if (user.getLeaf() instanceof AssignmentTree assignment) {
      return of(Numerals.lastName(assignment.getVariable()));
    }
    for (TreePath around = user;
        user.getLeaf() instanceof ReturnTree
            && around != null
            && !(around.getLeaf() instanceof LambdaExpressionTree);
        around = around.getParentPath()) {
      // In ofSeconds, shiftDays or getMillisForDays, the last unit is that of the argument.
      if (around.getLeaf() instanceof MethodTree method) {
        String name = method.getName().toString();
        return name.matches("[a-z]+|(get|to|in|as)[A-Z].*|.*(To|In|As|2)[A-Z][A-Za-z]*")
                && !name.matches(".*(Of|From|For|By)[A-Z][a-z]*")
            ? of(name)
            : NONE;
      }
    }
    List<? extends ExpressionTree> arguments = Numerals.arguments(user.getLeaf());
    for (int position = 0; position < arguments.size(); position++) {
      if (Numerals.bare(arguments.get(position)).equals(Numerals.bare(expression.getLeaf()))) {
        String unit = TimeCalls.unitOfArgument(user.getLeaf(), position);
        VariableTree parameter = numerals.parameter(user, arguments.get(position));
        return !unit.isEmpty()
            ? new UnitName(of(unit).units, "", NONE.stem)
            : parameter == null ? NONE : of(parameter.getName().toString());
      }
    }
    return NONE;
  }

  /** The unit of the value that the name holds, if it has just one. */
  @Nullable UsualUnit unit() {
    return units.size() == 1 ? units.get(0) : null;
  }

  /** The conversions between its two units, the one that it reads as first. */
  List<KnownValue> ratios() {
    if (units.size() != 2) {
      return List.of();
    }
    List<KnownValue> forward = KnownValues.all().ratios(units.get(0), units.get(1));
    List<KnownValue> backward = KnownValues.all().ratios(units.get(1), units.get(0));
    boolean isForward =
        switch (link) {
          case "per", "from" -> false;
          case "to", "2" -> true;
          default -> !forward.isEmpty() && forward.get(0).size() > 1;
        };
    return isForward ? forward : backward;
  }
}
