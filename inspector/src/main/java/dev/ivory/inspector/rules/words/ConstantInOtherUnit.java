package dev.ivory.inspector.rules.words;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.util.TreePath;
import dev.ivory.inspector.Finding;
import dev.ivory.inspector.detection.Detector;
import dev.ivory.inspector.detection.Inspection;
import dev.ivory.inspector.known.KnownValues;
import dev.ivory.inspector.known.UsualUnit;
import dev.ivory.inspector.reading.Constants;
import dev.ivory.inspector.reading.Numerals;

/**
 * Finds a constant whose name states one unit where another is wanted, as in {@code
 * Thread.sleep(WAIT_SECS)}.
 */
public final class ConstantInOtherUnit implements Detector {
  @Override
  public void namedConstant(TreePath path, Inspection inspection) {
    String name = Numerals.lastName(path.getLeaf());
    // Nearly all names end otherwise, and are not worth splitting.
    if ("SCB".indexOf(name.charAt(name.length() - 1)) < 0) {
      return;
    }
    UnitName own = UnitName.of(name);
    UsualUnit from = own.isWhole() ? null : own.unit();
    UsualUnit to = from == null ? null : UnitName.wanted(path, inspection.numerals).unit();
    if (from != null
        && to != null
        && !KnownValues.all().ratios(from, to).isEmpty()
        && !ConversionFactor.isAmount(path.getLeaf())
        && mayBeACount(path, inspection)) {
      inspection.add(
          Finding.of(
              Finding.Rule.WORDS,
              path.getLeaf(),
              inspection.numerals.file(),
              "is in " + from.name() + " by its name, but " + to.name() + " is wanted here"));
    }
  }

  /** Zero is the same in every unit, and an object brings its own. */
  private static boolean mayBeACount(TreePath use, Inspection inspection) {
    boolean isInThisFile =
        use.getLeaf() instanceof IdentifierTree name && Constants.declaration(name, use) != null;
    return !isInThisFile || inspection.numerals.constants().number(use.getLeaf(), use) > 0;
  }
}
