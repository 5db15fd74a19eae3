package dev.ivory.inspector.rules.arithmetic;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.ivory.inspector.Finding;
import dev.ivory.inspector.detection.ConstantTypes;
import dev.ivory.inspector.detection.Detector;
import dev.ivory.inspector.detection.Factors;
import dev.ivory.inspector.detection.Inspection;
import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.reading.Numeral;

/** Finds a product of int constants that overflows on its way to a long or a double. */
public final class IntOverflow implements Detector {
  private static final int DAYS_OF_A_YEAR = 365;

  @Override
  public void operation(TreePath path, Inspection inspection) {
    ConstantTypes types = new ConstantTypes(inspection.numerals);
    if (path.getLeaf().getKind() != Tree.Kind.MULTIPLY) {
      return;
    }
    BinaryTree product = (BinaryTree) path.getLeaf();
    double value = types.product(product, path);
    // Only the first step that overflows is reported.
    if (!ConstantTypes.overflowsInt(value)
        || ConstantTypes.overflowsInt(types.product(product.getLeftOperand(), path))
        || ConstantTypes.overflowsInt(types.product(product.getRightOperand(), path))) {
      return;
    }
    String destination = types.destination(path);
    boolean widens = ConstantTypes.isWiderThanInt(destination);
    Factors factors = Factors.of(product, path, inspection.numerals);
    if (!(widens || (isRound(Math.abs(value)) && value != 0x1p31))) {
      return;
    }
    String reason = "overflows an int, so it is " + (int) (long) value + " and not " + (long) value;
    Numeral first = factors.literals().isEmpty() ? null : factors.literals().get(0);
    inspection.add(
        first != null && widens && Math.abs(value) < 0x1p63
            ? new Finding(
                Finding.Rule.ARITHMETIC,
                product,
                first.start(),
                first.end(),
                product + " " + reason + "; write " + first.text() + "L for the " + first.text(),
                first.text() + "L",
                Evidence.PLAIN)
            : Finding.of(
                Finding.Rule.ARITHMETIC,
                product,
                inspection.numerals.file(),
                reason + "; use a long"));
  }

  /** Sizes and durations have only small prime factors, which the multipliers of hashes do not. */
  private static boolean isRound(double value) {
    long rest = (long) value;
    for (int factor : new int[] {DAYS_OF_A_YEAR, 2, 3, 5, 7}) {
      while (rest % factor == 0) {
        rest /= factor;
      }
    }
    return rest == 1;
  }
}
