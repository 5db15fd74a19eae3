package dev.ivory.inspector.detection;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.util.TreePath;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.Literals;
import dev.ivory.inspector.Finding;
import dev.ivory.inspector.initializers.LiteralTexts;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Numerals;
import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Keeps a finding's replacement from breaking the code around it. */
final class SafeMends {
  private SafeMends() {}

  /**
   * The finding with an L where its replacement needs one, or without a replacement that does not
   * fit.
   */
  static Finding of(Finding finding, Numerals numerals) {
    Numeral numeral = numerals.firstFrom(finding.start());
    String text = finding.replacement();
    BigInteger meant =
        numeral == null || numeral.isFloating() || numeral.isLong() || text == null
            ? null
            : integer(text);
    if (numeral == null || text == null || meant == null) {
      return finding;
    }
    ConstantTypes types = new ConstantTypes(numerals);
    TreePath replaced = numeral.path();
    while (!replaced.getLeaf().equals(finding.tree())) {
      replaced = replaced.getParentPath();
    }
    String destination = types.destination(replaced);
    double factor = meant.doubleValue() * (numeral.isNegative() ? -1 : 1);
    // A caret binds more loosely than the product beside it, which its power then joins.
    TreePath top = numeral.path();
    while (Numerals.user(top).getLeaf().getKind() == Tree.Kind.MULTIPLY) {
      top = Numerals.user(top);
    }
    double product =
        top.equals(numeral.path())
            ? factor
            : types.product(top.getLeaf(), top) / numeral.size() * meant.doubleValue();
    if (numeral.radix() == 10 && ConstantTypes.overflowsInt(product)) {
      return finding.mendedBy(ConstantTypes.isWiderThanInt(destination) ? text + "L" : null);
    }
    return fits(Double.isNaN(product) ? factor : product, destination, replaced, numeral)
        ? finding
        : finding.mendedBy(null);
  }

  private static @Nullable BigInteger integer(String literal) {
    String text = literal.replace("_", "").toLowerCase(Locale.ROOT);
    int radix = LiteralTexts.radix(text, true);
    return text.matches("(0[xb])?\\p{XDigit}+") && (radix == 16 || !text.endsWith("f"))
        ? new BigInteger(text.substring(Literals.prefix(radix).length()), radix)
        : null;
  }

  /**
   * A cast of a bit pattern may wrap it. A type that does not show may be as narrow as the literal
   * allows.
   */
  private static boolean fits(
      double value, String destination, TreePath replaced, Numeral numeral) {
    Tree user = Numerals.user(replaced).getLeaf();
    if (user.getKind().name().contains("CASE")) {
      return false;
    }
    boolean isCast = replaced.getParentPath().getLeaf() instanceof TypeCastTree;
    boolean mayNarrow =
        destination.isEmpty()
            && (user instanceof AssignmentTree
                || user instanceof AnnotationTree
                || user instanceof NewArrayTree
                || user instanceof LambdaExpressionTree);
    int bits =
        mayNarrow && numeral.size() <= Character.MAX_VALUE
            ? (numeral.size() <= Byte.MAX_VALUE ? Byte.SIZE : Short.SIZE)
            : FieldType.of(destination, 0).integerBits();
    if (bits == 0 || bits >= Integer.SIZE) {
      return true;
    }
    boolean isUnsigned =
        destination.equals("char")
            || (isCast && (numeral.radix() != 10 || numeral.size() >= Math.scalb(0.5, bits)));
    return isUnsigned
        ? Math.abs(value) < Math.scalb(1.0, bits)
        : value >= -Math.scalb(0.5, bits) && value < Math.scalb(0.5, bits);
  }
}
