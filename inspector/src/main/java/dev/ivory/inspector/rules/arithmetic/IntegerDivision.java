package dev.ivory.inspector.rules.arithmetic;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.ivory.inspector.Finding;
import dev.ivory.inspector.detection.ConstantTypes;
import dev.ivory.inspector.detection.Detector;
import dev.ivory.inspector.detection.Inspection;
import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.reading.Numeral;
import org.jspecify.annotations.Nullable;

/**
 * Finds a quotient of two integer constants that loses its remainder on the way to floating point.
 */
public final class IntegerDivision implements Detector {
  /** Half of an odd size in pixels loses next to nothing, and is often meant. */
  private static final long LARGEST_QUOTIENT = 10;

  @Override
  public void operation(TreePath path, Inspection inspection) {
    if (path.getLeaf().getKind() != Tree.Kind.DIVIDE) {
      return;
    }
    BinaryTree quotient = (BinaryTree) path.getLeaf();
    Long top = integer(quotient.getLeftOperand(), path, inspection);
    Long bottom = top == null ? null : integer(quotient.getRightOperand(), path, inspection);
    if (top == null
        || bottom == null
        || bottom == 0
        || top % bottom == 0
        || Math.abs(top / bottom) >= LARGEST_QUOTIENT) {
      return;
    }
    Numeral first = inspection.numerals.of(quotient.getLeftOperand());
    String destination = new ConstantTypes(inspection.numerals).destination(path);
    // A constant that is divided may count tiles or pixels, of which the whole number is meant.
    if (destination.matches("float|double") && (first != null || top / bottom == 0)) {
      String mended =
          first == null || first.radix() != 10
              ? null
              : first.text().replaceFirst("[lL]?$", "")
                  + (destination.equals("float") ? "f" : ".0");
      String reason =
          "is an integer division, so it is "
              + top / bottom
              + " where a "
              + destination
              + " is wanted";
      inspection.add(
          first == null || mended == null
              ? Finding.of(Finding.Rule.ARITHMETIC, quotient, inspection.numerals.file(), reason)
              : new Finding(
                  Finding.Rule.ARITHMETIC,
                  quotient,
                  first.start(),
                  first.end(),
                  quotient + " " + reason + "; write " + mended + " for the " + first.text(),
                  mended,
                  Evidence.PLAIN));
    }
  }

  private static @Nullable Long integer(Tree operand, TreePath place, Inspection inspection) {
    Object value =
        operand instanceof LiteralTree || operand instanceof IdentifierTree
            ? inspection.numerals.constants().value(operand, place)
            : null;
    return value instanceof Integer || value instanceof Long ? ((Number) value).longValue() : null;
  }
}
