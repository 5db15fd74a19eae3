package dev.ivory.inspector.slips;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.ivory.inspector.Slip;
import dev.ivory.inspector.reading.Numeral;

/** Finds a product of int constants that overflows on its way to a long or a double. */
final class IntOverflow {
  private IntOverflow() {}

  static void inspect(TreePath path, ConstantTypes types, Inspection inspection) {
    if (path.getLeaf().getKind() != Tree.Kind.MULTIPLY) {
      return;
    }
    BinaryTree product = (BinaryTree) path.getLeaf();
    double value = types.product(product, path);
    // Only the first step that overflows is reported.
    if (!(value > Integer.MAX_VALUE)
        || types.product(product.getLeftOperand(), path) > Integer.MAX_VALUE
        || types.product(product.getRightOperand(), path) > Integer.MAX_VALUE) {
      return;
    }
    String destination = types.destination(path);
    boolean widens = destination.matches("long|float|double");
    Factors factors = Factors.of(product, inspection.numerals);
    if (factors.literals().isEmpty() || !(widens || (isRound(value) && value != 0x1p31))) {
      return;
    }
    Numeral first = factors.literals().get(0);

    boolean canMend = widens && value < 0x1p63;
    String message =
        product
            + " overflows an int, so it is "
            + (int) (long) value
            + " and not "
            + (long) value
            + (canMend ? "; write " + first.text() + "L for the " + first.text() : "; use a long");
    inspection.add(
        new Slip(
            Slip.Rule.ARITHMETIC,
            product,
            first.start(),
            first.end(),
            message,
            canMend ? first.text() + "L" : null,
            Odds.NEEDED + 1));
  }

  /** Sizes and durations have only small prime factors, which the multipliers of hashes do not. */
  private static boolean isRound(double value) {
    long rest = (long) value;
    for (int prime : new int[] {2, 3, 5, 7, 73}) {
      while (rest % prime == 0) {
        rest /= prime;
      }
    }
    return rest == 1;
  }
}
