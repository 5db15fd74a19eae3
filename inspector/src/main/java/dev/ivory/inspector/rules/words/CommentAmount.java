package dev.ivory.inspector.rules.words;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.ivory.engine.Literals;
import dev.ivory.inspector.Finding;
import dev.ivory.inspector.SourceFile;
import dev.ivory.inspector.detection.Detector;
import dev.ivory.inspector.detection.Factors;
import dev.ivory.inspector.detection.Inspection;
import dev.ivory.inspector.known.KnownValue;
import dev.ivory.inspector.known.KnownValues;
import dev.ivory.inspector.known.UsualUnit;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Numerals;
import dev.ivory.inspector.reading.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds a constant expression whose comment states an amount that it is in no usual unit, as in
 * {@code 5 * 60 * 1000 // 3 minutes}.
 */
public final class CommentAmount implements Detector {
  /** A lone literal is a time only if a name says so; a rate of samples or of ticks is as round. */
  private static final Pattern TIMING =
      Pattern.compile("(?i)time|delay|interval|period|sleep|wait|ttl|duration|expir|fixedRate");

  /** What counts frames, or items of several bytes, is as near to a usual unit as a slip is. */
  private static final Pattern PRIVATE_UNIT =
      Pattern.compile(
          "(?i)tick|frame|sample|entries|elements|items|slots|words|longs|ints\\b|new (?!byte)\\w+\\[");

  /**
   * A changed count stays this near to the old one, and a private unit is further from a usual one.
   */
  private static final double FURTHEST = 12;

  /** The two kinds of kilobyte, and the lengths of months, differ by less than this part. */
  private static final double SLACK = 0.08;

  /** One way to read a number: as so many of a unit, held in another that is some times smaller. */
  private record Reading(UsualUnit unit, UsualUnit held, double size, String formula) {}

  @Override
  public void file(Inspection inspection) {
    SourceFile file = inspection.numerals.file();
    int done = -1;
    for (Numeral numeral : inspection.numerals.all()) {
      StatedAmount amount =
          numeral.table() != null || numeral.start() < done
              ? null
              : StatedAmount.in(comment(numeral, file));
      if (amount == null) {
        continue;
      }
      TreePath top = numeral.path();
      while (Numerals.user(top).getLeaf() instanceof BinaryTree binary
          && (Factors.isProduct(binary) || binary.getKind() == Tree.Kind.LEFT_SHIFT)) {
        top = Numerals.user(top);
      }
      done = file.end(top.getLeaf());
      String before = file.before(file.start(top.getLeaf()));
      Numeral next = inspection.numerals.firstFrom(done);
      boolean isAlone =
          !before.matches(".*\\b\\d.*")
              && (next == null || file.line(next.start()) > file.line(numeral.start()))
              && !(Numerals.user(top).getLeaf() instanceof BinaryTree);
      if (isAlone && !PRIVATE_UNIT.matcher(before).find()) {
        inspect(top, amount, TIMING.matcher(before).find(), inspection);
      }
    }
  }

  /** The comment before a field speaks of that field, unless its line has one of its own. */
  private static String comment(Numeral numeral, SourceFile file) {
    String after = Words.after(numeral.end(), file.text());
    TreePath user = Numerals.user(numeral.path());
    for (int depth = 0;
        depth < Factors.DEEPEST
            && (user.getLeaf() instanceof BinaryTree
                || (user.getLeaf() instanceof MethodInvocationTree call
                    && call.getArguments().size() == 1));
        depth++) {
      user = Numerals.user(user);
    }
    boolean isField =
        user.getLeaf() instanceof VariableTree
            && user.getParentPath().getLeaf() instanceof ClassTree;
    return isField && after.isEmpty()
        ? Words.before(file.start(user.getLeaf()), file.text()).replaceAll("(?m)^\\s*\\*+", "")
        : after;
  }

  private static void inspect(
      TreePath expression, StatedAmount amount, boolean isTiming, Inspection inspection) {
    Factors factors = Factors.of(expression.getLeaf(), expression, inspection.numerals);
    UsualUnit named = UnitName.wanted(expression, inspection.numerals).unit();
    // A name such as ONE_KB may be the amount itself, but a call does fix the unit of its argument.
    boolean isArgument = Numerals.user(expression).getLeaf() instanceof MethodInvocationTree;
    boolean isLone = expression.getLeaf() instanceof LiteralTree;
    boolean isAbout =
        !isLone
            || (amount.isBrief()
                && (isTiming || named != null || !amount.unit().dimension().equals("time")));
    // A call that names a default beside its argument is there to change that default.
    if (!isAbout
        || (isArgument && amount.isADefault() && named == null)
        || !factors.others().isEmpty()
        || readings(amount.unit(), isArgument ? named : null).stream()
            .anyMatch(
                reading ->
                    reading.unit.equals(amount.unit())
                        && Math.abs(factors.value() / reading.size / amount.count() - 1) < SLACK)) {
      return;
    }
    boolean isFactor =
        factors.literals().size() > 1
            && factors.literals().stream().anyMatch(literal -> literal.size() == amount.count());
    for (Reading reading : readings(amount.unit(), named)) {
      double count = factors.value() / reading.size;
      double times = count / amount.count();
      // Either the unit is right and the count another, or the count is right and the unit another.
      boolean explains =
          reading.unit.equals(amount.unit())
              ? !isFactor
                  && (isLone
                      ? count % 1 == 0 || ExpectedRatio.isSame(times, 0.1)
                      : count % 0.5 == 0)
                  && Math.max(times, 1 / times) <= FURTHEST
              : times == 1
                  && (isFactor || named != null || (count == 1 && factors.literals().size() > 1));
      if (explains
          && (named != null
              || (reading.size >= (isLone ? 1000 : 60) && reading.held.rank() <= 2))) {
        inspection.add(
            Finding.of(
                Finding.Rule.WORDS,
                expression.getLeaf(),
                inspection.numerals.file(),
                "is "
                    + Literals.decimal(BigDecimal.valueOf(count).stripTrailingZeros())
                    + " "
                    + reading.formula
                    + ", but its comment says "
                    + amount.text()));
        return;
      }
    }
  }

  /** All in the dimension of a unit; or only those that are held in the unit of a name. */
  private static List<Reading> readings(UsualUnit stated, @Nullable UsualUnit named) {
    List<Reading> readings = new ArrayList<>();
    for (UsualUnit unit : UsualUnit.ofDimension(stated)) {
      readings.add(new Reading(unit, unit, 1, unit.name()));
      for (KnownValue ratio : KnownValues.all().ratios(unit)) {
        readings.add(
            new Reading(unit, ratio.origin().units().get(1), ratio.size(), ratio.formula()));
      }
    }
    readings.removeIf(reading -> named != null && !reading.held.equals(named));
    return readings;
  }
}
