package dev.ivory.inspector.rules.words;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.ivory.inspector.detection.Detector;
import dev.ivory.inspector.detection.Factors;
import dev.ivory.inspector.detection.Inspection;
import dev.ivory.inspector.known.KnownValues;
import dev.ivory.inspector.known.UsualUnit;
import dev.ivory.inspector.reading.Constants;
import dev.ivory.inspector.reading.Numerals;
import dev.ivory.inspector.reading.Words;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a wrong constant factor between two units that names on both sides of it state. */
public final class ConversionFactor implements Detector {
  /** A longer sum is no time of day. */
  private static final int MOST_TERMS = 8;

  @Override
  public void operation(TreePath path, Inspection inspection) {
    if (!Factors.isProduct(path.getLeaf()) || Factors.isProduct(Numerals.user(path).getLeaf())) {
      return;
    }
    Numerals numerals = inspection.numerals;
    boolean isTerm = isSum(Numerals.user(path).getLeaf());
    UnitName target = isTerm ? UnitName.NONE : UnitName.wanted(path, numerals);
    UsualUnit to = isTerm ? unitOfSum(path) : target.unit();
    // A method such as secondsInDay may give a place in the day, and convert nothing.
    boolean isConverter =
        Numerals.user(path).getLeaf() instanceof ReturnTree
            && target.isWhole()
            && !List.of("", "in", "as").contains(target.link());
    Factors factors =
        to == null && !isConverter ? null : Factors.of(path.getLeaf(), path, numerals);
    if (factors == null || factors.others().size() != 1 || factors.dividesByOther()) {
      return;
    }
    // The time since an earlier reading of a clock is in that clock's unit.
    Tree operand =
        factors.others().get(0) instanceof BinaryTree since
                && since.getKind() == Tree.Kind.MINUS
                && TimeCalls.isClock(since.getLeftOperand())
            ? since.getLeftOperand()
            : factors.others().get(0);
    UnitName source =
        operand instanceof MethodInvocationTree && Numerals.lastName(operand).equals("min")
            ? UnitName.NONE
            : UnitName.of(Numerals.lastName(operand));
    UsualUnit from = source.unit();
    ExpectedRatio expected =
        new ExpectedRatio(
            factors,
            isConverter
                ? target.ratios()
                : from == null || to == null ? List.of() : KnownValues.all().ratios(from, to),
            isTerm || (isConverter && !target.link().equals("to")));
    if (expected.ratios().isEmpty()) {
      return;
    }
    // Between two different things, such as a delay and its jitter, a factor may be a share.
    boolean isSameThing =
        isTerm
            || target.isWhole()
            || target.stem().equals(source.stem())
            || TimeCalls.isClock(operand);
    boolean isCount =
        !isAmount(operand) && !(source.isWhole() && target.isWhole() && isRung(operand, path, 0));
    // In year = daySeconds * 365, the year is an amount of seconds.
    boolean makesAnAmount =
        factors.value() > 1
            && Numerals.user(path).getLeaf() instanceof VariableTree variable
            && variable.getName().toString().matches("minute|hour|day|week|month|year");
    if (!isCount || makesAnAmount) {
      return;
    }
    boolean isMistyped = isSameThing && expected.reportMistyped(inspection);
    if (!isMistyped && !isTerm) {
      expected.reportOtherConversion(path.getLeaf(), inspection);
    }
  }

  /**
   * Whether a variable is a rung of a ladder such as milli = 1, second = 1000 * milli, and so an
   * amount too.
   */
  private static boolean isRung(Tree operand, TreePath place, int depth) {
    TreePath declaration =
        operand instanceof IdentifierTree name && depth < MOST_TERMS
            ? Constants.declaration(name, place)
            : null;
    Tree value =
        declaration == null ? null : ((VariableTree) declaration.getLeaf()).getInitializer();
    return operand instanceof LiteralTree
        || (value instanceof BinaryTree product
            ? isRung(product.getLeftOperand(), place, depth + 1)
                && isRung(product.getRightOperand(), place, depth + 1)
            : value instanceof LiteralTree);
  }

  /**
   * A constant such as ONE_MINUTE is an amount in any unit, and one such as WAIT_MINUTES a count of
   * that unit.
   */
  static boolean isAmount(Tree name) {
    String text = Numerals.lastName(name);
    return (Words.isCapitalised(text) && !text.matches("[A-Z_]+_([A-Z]*S|SEC|MSEC|[KMG]I?B)"))
        || Words.split(text).stream()
            .anyMatch(
                word ->
                    Words.NUMBERS.contains(word)
                        || word.matches(
                            "\\w+teen|\\w*(ent|irt|ort|ift|ixt|net)y|hundred|few|some|many"));
  }

  private static boolean isSum(Tree tree) {
    return tree.getKind() == Tree.Kind.PLUS || tree.getKind() == Tree.Kind.MINUS;
  }

  /** That of the one term without a factor, as sec is in hour * 3600 + min * 60 + sec. */
  private static @Nullable UsualUnit unitOfSum(TreePath inner) {
    TreePath top = inner;
    for (int depth = 0; depth < MOST_TERMS && isSum(Numerals.user(top).getLeaf()); depth++) {
      top = Numerals.user(top);
    }
    Set<UsualUnit> bare = new HashSet<>();
    Deque<Tree> terms = new ArrayDeque<>(List.of(top.getLeaf()));
    for (int count = 0; count < 2 * MOST_TERMS && !terms.isEmpty(); count++) {
      Tree term = Numerals.bare(terms.pop());
      if (isSum(term)) {
        terms.push(((BinaryTree) term).getLeftOperand());
        terms.push(((BinaryTree) term).getRightOperand());
      } else if (!Factors.isProduct(term)) {
        UsualUnit unit = isAmount(term) ? null : UnitName.of(Numerals.lastName(term)).unit();
        if (unit != null) {
          bare.add(unit);
        }
      }
    }
    return bare.size() == 1 ? bare.iterator().next() : null;
  }
}
