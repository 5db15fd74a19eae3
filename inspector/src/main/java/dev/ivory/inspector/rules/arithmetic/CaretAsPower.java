package dev.ivory.inspector.rules.arithmetic;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.ivory.inspector.Finding;
import dev.ivory.inspector.detection.Detector;
import dev.ivory.inspector.detection.Factors;
import dev.ivory.inspector.detection.Inspection;
import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Numerals;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Finds 2 or 10 to a power written with a caret, which in Java is xor. */
public final class CaretAsPower implements Detector {

  @Override
  public void operation(TreePath path, Inspection inspection) {
    if (path.getLeaf().getKind() != Tree.Kind.XOR
        || Numerals.user(path).getLeaf().getKind() == Tree.Kind.XOR) {
      return;
    }
    BinaryTree xor = (BinaryTree) path.getLeaf();
    Numeral base = beside(xor.getLeftOperand(), false, inspection.numerals);
    Numeral exponent = beside(xor.getRightOperand(), true, inspection.numerals);
    if (base == null
        || exponent == null
        || base.isNegative()
        || (base.bits() != 2 && base.bits() != 10)
        || exponent.bits() < 2
        || exponent.bits() > 64) {
      return;
    }
    // Hashes xor sums of scaled terms, and there neither side of the caret is a bare literal.
    if (!(xor.getLeftOperand() instanceof LiteralTree)
        && !(xor.getRightOperand() instanceof LiteralTree)) {
      return;
    }
    BigInteger power = BigInteger.valueOf(base.bits()).pow((int) exponent.bits());
    String mended = exponent.isNegative() ? null : base.restyled(new BigDecimal(power));
    String message =
        base.text()
            + "^"
            + (exponent.isNegative() ? "-" : "")
            + exponent.text()
            + " is xor in Java, and no power; "
            + (exponent.isNegative() ? "use Math.pow" : "the power is " + power);
    inspection.add(
        new Finding(
            Finding.Rule.ARITHMETIC,
            xor,
            base.start(),
            exponent.end(),
            message,
            mended,
            Evidence.PLAIN));
  }

  /** The decimal integer next to the caret, which binds more loosely than sums and products do. */
  private static @Nullable Numeral beside(Tree operand, boolean isFirst, Numerals numerals) {
    Tree tree = operand;
    while (Factors.isProduct(tree)
        || tree.getKind() == Tree.Kind.PLUS
        || tree.getKind() == Tree.Kind.MINUS) {
      tree = isFirst ? ((BinaryTree) tree).getLeftOperand() : ((BinaryTree) tree).getRightOperand();
    }
    Numeral numeral = tree instanceof LiteralTree ? numerals.of(tree) : null;
    return numeral == null || numeral.radix() != 10 || numeral.isFloating() ? null : numeral;
  }
}
