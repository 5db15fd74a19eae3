package dev.ivory.inspector.rules.words;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.ivory.inspector.detection.Detector;
import dev.ivory.inspector.detection.Factors;
import dev.ivory.inspector.detection.Inspection;
import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.known.KnownValue;
import dev.ivory.inspector.known.KnownValues;
import dev.ivory.inspector.known.UsualUnit;
import dev.ivory.inspector.reading.Numerals;
import dev.ivory.inspector.reading.Words;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a mistyped factor between two units that the operands, the variable or the method name. */
public final class ConversionFactor implements Detector {
  /** A longer sum is no time of day. */
  private static final int MOST_TERMS = 8;

  /** With no unit to convert to, only a factor as telling as an hour's 3600 is looked at. */
  private static final double LEAST_ALONE = 3600;

  @Override
  public void operation(TreePath path, Inspection inspection) {
    if (!Factors.isProduct(path.getLeaf()) || Factors.isProduct(Numerals.user(path).getLeaf())) {
      return;
    }
    Factors factors = Factors.of(path.getLeaf(), inspection.numerals);
    if (factors.others().size() != 1
        || factors.dividesByOther()
        || factors.literals().stream()
            .allMatch(literal -> literal.size() < 10 && literal.end() - literal.start() < 4)) {
      return;
    }
    ExpectedRatio expected = new ExpectedRatio(factors, ratios(path, factors, inspection.numerals));
    if (!expected.holds()) {
      expected.reportMistyped(inspection);
    }
  }

  private static @Nullable UsualUnit unit(Factors term) {
    return term.others().size() == 1 && !term.dividesByOther()
        ? UnitName.of(Numerals.lastName(term.others().get(0))).unit()
        : null;
  }

  private static List<KnownValue> ratios(TreePath path, Factors factors, Numerals numerals) {
    UsualUnit from = unit(factors);
    TreePath user = Numerals.user(path);
    UnitName target = UnitName.of(target(user));
    if (user.getLeaf() instanceof ReturnTree
        && target.isWhole()
        && target.units().size() == 2
        && !target.link().isEmpty()) {
      return target.ratios();
    }
    if (from == null) {
      return List.of();
    }
    UsualUnit to = isSum(user.getLeaf()) ? unitOfSum(user, numerals) : target.unit();
    if (to != null) {
      return KnownValues.all().ratios(from, to);
    }
    boolean isAlone =
        from.dimension().equals("time")
            && factors.literals().size() == 1
            && factors.value() > 1
            && UsualUnit.in(Words.split(target(user))).isEmpty();
    List<KnownValue> all = isAlone ? KnownValues.all().ratios(from) : List.of();
    return new ExpectedRatio(factors, all).holds()
        ? List.of()
        : all.stream()
            .filter(
                ratio ->
                    ratio.size() >= LEAST_ALONE
                        && ratio.digits().information() >= Evidence.LEAST_FOR_A_SLIP
                        && ratio.rarity() < Evidence.CATALOGUE_ENTRY)
            .toList();
  }

  /** The name of the variable or the method that gets a value. */
  private static String target(TreePath user) {
    if (user.getLeaf() instanceof VariableTree variable) {
      return variable.getName().toString();
    }
    if (user.getLeaf() instanceof AssignmentTree assignment) {
      return Numerals.lastName(assignment.getVariable());
    }
    for (TreePath around = user;
        user.getLeaf() instanceof ReturnTree
            && around != null
            && !(around.getLeaf() instanceof LambdaExpressionTree);
        around = around.getParentPath()) {
      if (around.getLeaf() instanceof MethodTree method) {
        return method.getName().toString();
      }
    }
    return "";
  }

  private static boolean isSum(Tree tree) {
    return tree.getKind() == Tree.Kind.PLUS || tree.getKind() == Tree.Kind.MINUS;
  }

  /** That of the one term without a factor, as sec is in hour * 3600 + min * 60 + sec. */
  private static @Nullable UsualUnit unitOfSum(TreePath inner, Numerals numerals) {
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
        UsualUnit unit = unit(Factors.of(term, numerals));
        if (unit != null) {
          bare.add(unit);
        }
      }
    }
    return bare.size() == 1 ? bare.iterator().next() : null;
  }
}
