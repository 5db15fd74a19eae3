package dev.ivory.inspector.rules.arithmetic;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.ivory.inspector.Finding;
import dev.ivory.inspector.detection.ConstantTypes;
import dev.ivory.inspector.detection.Detector;
import dev.ivory.inspector.detection.Inspection;
import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.reading.Numeral;

/**
 * Finds a fraction of two integer literals that loses its remainder on the way to floating point.
 */
public final class IntegerDivision implements Detector {

  @Override
  public void operation(TreePath path, Inspection inspection) {
    if (path.getLeaf().getKind() != Tree.Kind.DIVIDE) {
      return;
    }
    BinaryTree quotient = (BinaryTree) path.getLeaf();
    Numeral top =
        quotient.getLeftOperand() instanceof LiteralTree
            ? inspection.numerals.of(quotient.getLeftOperand())
            : null;
    Numeral bottom =
        quotient.getRightOperand() instanceof LiteralTree
            ? inspection.numerals.of(quotient.getRightOperand())
            : null;
    if (top == null
        || bottom == null
        || top.isFloating()
        || bottom.isFloating()
        || top.radix() != 10
        || bottom.bits() == 0
        || top.bits() % bottom.bits() == 0) {
      return;
    }
    String destination = new ConstantTypes(inspection.numerals).destination(path);
    // Half of an odd size in pixels loses next to nothing, and is often meant.
    boolean losesMuch = top.bits() / bottom.bits() < 10;
    if (destination.matches("float|double") && losesMuch) {
      String mended =
          top.text().replaceFirst("[lL]?$", "") + (destination.equals("float") ? "f" : ".0");
      String message =
          quotient
              + " is an integer division, so it is "
              + (top.isNegative() ? -top.bits() : top.bits()) / bottom.bits()
              + " where a "
              + destination
              + " is wanted; write "
              + mended
              + " for the "
              + top.text();
      inspection.add(
          new Finding(
              Finding.Rule.ARITHMETIC,
              quotient,
              top.start(),
              top.end(),
              message,
              mended,
              Evidence.PLAIN));
    }
  }
}
