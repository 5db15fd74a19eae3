package dev.ivory.inspector.rules.words;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.ivory.inspector.detection.Detector;
import dev.ivory.inspector.detection.Factors;
import dev.ivory.inspector.detection.Inspection;
import dev.ivory.inspector.reading.Words;
import javax.lang.model.element.Modifier;

/**
 * Finds a constant whose name is a conversion, such as MILLIS_PER_SECOND, with a value that is
 * mistyped or another conversion's.
 */
public final class NamedConversion implements Detector {
  @Override
  public void variable(TreePath path, Inspection inspection) {
    VariableTree variable = (VariableTree) path.getLeaf();
    UnitName name =
        variable.getName().length() < 5
                || variable.getInitializer() instanceof MethodInvocationTree
                || variable.getInitializer() instanceof NewClassTree
            ? UnitName.NONE
            : UnitName.of(variable.getName().toString());
    if (!name.isWhole() || name.ratios().isEmpty()) {
      return;
    }
    boolean isConstant =
        variable.getModifiers().getFlags().contains(Modifier.FINAL)
            || Words.isCapitalised(variable.getName());
    // Without a word between the units, a variable may be a place, as nanoOfSecond is, and a
    // constant a minimum.
    boolean isLinked = !name.link().isEmpty();
    boolean mayBeAMinimum =
        !isLinked && variable.getName().toString().matches("(?i)(min|second).*");
    Factors factors = Factors.of(variable.getInitializer(), path, inspection.numerals);
    if (!(isConstant || isLinked) || !factors.others().isEmpty() || factors.value() == 1) {
      return;
    }
    // Such a name does not tell who multiplies and who divides.
    ExpectedRatio expected = new ExpectedRatio(factors, name.ratios(), true);
    boolean isMistyped = expected.reportMistyped(inspection);
    if (!isMistyped && isConstant && !mayBeAMinimum) {
      expected.reportOtherConversion(variable.getInitializer(), inspection);
    }
  }
}
