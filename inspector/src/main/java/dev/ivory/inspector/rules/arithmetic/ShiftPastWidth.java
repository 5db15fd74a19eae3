package dev.ivory.inspector.rules.arithmetic;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.ivory.inspector.Finding;
import dev.ivory.inspector.detection.ConstantTypes;
import dev.ivory.inspector.detection.Detector;
import dev.ivory.inspector.detection.Factors;
import dev.ivory.inspector.detection.Inspection;
import dev.ivory.inspector.reading.Constants;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Numerals;
import dev.ivory.inspector.reading.Words;

/** Finds a constant that is shifted by its width or more, or out of an int on its way to a long. */
public final class ShiftPastWidth implements Detector {
  @Override
  public void operation(TreePath path, Inspection inspection) {
    BinaryTree shift = (BinaryTree) path.getLeaf();
    Constants constants = inspection.numerals.constants();
    double distance =
        shift.getKind() == Tree.Kind.LEFT_SHIFT
                && (Numerals.bare(shift.getLeftOperand()) instanceof LiteralTree
                    || Words.isCapitalised(Numerals.lastName(shift.getLeftOperand())))
            ? constants.number(shift.getRightOperand(), path)
            : 0;
    if (!(distance > 0 && constants.value(shift.getLeftOperand(), path) instanceof Number shifted)
        || shifted.longValue() == 0) {
      return;
    }
    int width = shifted instanceof Long ? Long.SIZE : Integer.SIZE;
    Numeral literal = inspection.numerals.of(shift.getLeftOperand());
    // The sign of a bit pattern may be meant to spread, and a factor may be meant to wrap.
    boolean overflows =
        width == Integer.SIZE
            && literal != null
            && literal.radix() == 10
            && !Factors.isProduct(Numerals.user(path).getLeaf())
            && ConstantTypes.overflowsInt(Math.scalb(shifted.doubleValue(), (int) distance))
            && ConstantTypes.isWiderThanInt(
                new ConstantTypes(inspection.numerals).destination(path));
    if (distance >= width || overflows) {
      String reason =
          distance < width
              ? "overflows an int, so it is " + constants.value(shift, path)
              : "shifts by " + (long) distance % width + ", since the type has " + width + " bits";
      inspection.add(
          Finding.of(
              Finding.Rule.ARITHMETIC,
              shift,
              inspection.numerals.file(),
              reason + (distance < Long.SIZE ? "; shift a long" : "")));
    }
  }
}
