package dev.ivory.inspector.rules.arithmetic;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.ivory.inspector.Finding;
import dev.ivory.inspector.detection.Detector;
import dev.ivory.inspector.detection.Inspection;
import dev.ivory.inspector.reading.Constants;

/** Finds a constant that is shifted by its width or more, which Java takes modulo that width. */
public final class ShiftPastWidth implements Detector {
  @Override
  public void operation(TreePath path, Inspection inspection) {
    BinaryTree shift = (BinaryTree) path.getLeaf();
    Constants constants = inspection.numerals.constants();
    double distance =
        shift.getKind() == Tree.Kind.LEFT_SHIFT
            ? constants.number(shift.getRightOperand(), path)
            : 0;
    Object shifted =
        distance >= Integer.SIZE ? constants.value(shift.getLeftOperand(), path) : null;
    int width = shifted instanceof Integer ? Integer.SIZE : Long.SIZE;
    if (shifted instanceof Number number && number.longValue() != 0 && distance >= width) {
      inspection.add(
          Finding.of(
              Finding.Rule.ARITHMETIC,
              shift,
              inspection.numerals.file(),
              "shifts by "
                  + (long) distance % width
                  + ", since "
                  + (width == Integer.SIZE
                      ? "an int has 32 bits; shift a long"
                      : "a long has 64 bits")));
    }
  }
}
