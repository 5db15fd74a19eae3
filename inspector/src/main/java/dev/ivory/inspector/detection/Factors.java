package dev.ivory.inspector.detection;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Numerals;
import dev.ivory.inspector.reading.Words;
import java.util.ArrayList;
import java.util.List;

/**
 * A product or a quotient taken apart.
 *
 * @param value that of all its constants together
 * @param others its operands that are no constants
 * @param dividesByOther whether one of those is a divisor
 */
public record Factors(
    List<Numeral> literals, double value, List<Tree> others, boolean dividesByOther) {
  /** A longer product is no conversion. */
  public static final int DEEPEST = 8;

  public static boolean isProduct(Tree tree) {
    return tree.getKind() == Tree.Kind.MULTIPLY || tree.getKind() == Tree.Kind.DIVIDE;
  }

  /** The whole product in which an expression stands. */
  public static Factors around(TreePath operand, Numerals numerals) {
    TreePath top = operand;
    for (int depth = 0; depth < DEEPEST && isProduct(Numerals.user(top).getLeaf()); depth++) {
      top = Numerals.user(top);
    }
    return of(top.getLeaf(), top, numerals);
  }

  public static Factors of(Tree expression, TreePath place, Numerals numerals) {
    return of(expression, false, 0, place, numerals);
  }

  private static Factors of(
      Tree expression, boolean divides, int depth, TreePath place, Numerals numerals) {
    Tree tree = Numerals.bare(expression);
    Numeral numeral = numerals.of(tree);
    if (numeral != null) {
      double value = numeral.magnitude().doubleValue();
      return new Factors(List.of(numeral), divides ? 1 / value : value, List.of(), false);
    }
    if (!isProduct(tree) || depth == DEEPEST) {
      double value =
          tree.getKind() == Tree.Kind.LEFT_SHIFT || Words.isCapitalised(Numerals.lastName(tree))
              ? numerals.constants().number(tree, place)
              : Double.NaN;
      return value > 0
          ? new Factors(List.of(), divides ? 1 / value : value, List.of(), false)
          : new Factors(List.of(), 1, List.of(tree), divides);
    }
    Factors left = of(((BinaryTree) tree).getLeftOperand(), divides, depth + 1, place, numerals);
    Factors right =
        of(
            ((BinaryTree) tree).getRightOperand(),
            divides != (tree.getKind() == Tree.Kind.DIVIDE),
            depth + 1,
            place,
            numerals);
    return new Factors(
        joined(left.literals, right.literals),
        left.value * right.value,
        joined(left.others, right.others),
        left.dividesByOther || right.dividesByOther);
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    List<T> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }
}
