package dev.ivory.inspector.rules.words;

import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.ivory.inspector.detection.Detector;
import dev.ivory.inspector.detection.Factors;
import dev.ivory.inspector.detection.Inspection;
import dev.ivory.inspector.known.UsualUnit;
import dev.ivory.inspector.reading.Words;
import javax.lang.model.element.Modifier;

/** Finds a constant whose name is a conversion, such as MILLIS_PER_SECOND, with another value. */
public final class NamedConversion implements Detector {

  @Override
  public void variable(TreePath path, Inspection inspection) {
    VariableTree variable = (VariableTree) path.getLeaf();
    Factors factors = Factors.of(variable.getInitializer(), inspection.numerals);
    boolean isConstant =
        variable.getModifiers().getFlags().contains(Modifier.FINAL)
            || Words.isCapitalised(variable.getName());
    if (!factors.others().isEmpty()
        || factors.value() == 1
        || variable.getName().length() < 5
        || factors.literals().get(0).isNegative()) {
      return;
    }
    UnitName name = UnitName.of(variable.getName().toString());
    ExpectedRatio expected = new ExpectedRatio(factors, name.ratios());
    if (expected.holds() || (!name.isWhole() && name.link().isEmpty())) {
      return;
    }
    boolean isFirm = name.units().stream().noneMatch(UsualUnit::isLoose);
    if (name.isWhole()
        && !expected.reportMistyped(inspection)
        && isConstant
        && isFirm
        && !name.link().isEmpty()) {
      expected.reportWrong(inspection);
    }
  }
}
