package dev.ivory.inspector.formulas;

import com.sun.source.tree.Tree;
import dev.ivory.engine.Calculator;
import dev.ivory.engine.Constant;
import dev.ivory.engine.Finding;
import dev.ivory.engine.Miss;
import dev.ivory.engine.Written;
import dev.ivory.inspector.Explained;
import dev.ivory.inspector.SourceFile;
import dev.ivory.inspector.Verdict;
import dev.ivory.inspector.reading.Variable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A variable, a proposed formula, and what a check with that formula finds. */
final class Explanation {
  private static final int LONGEST_SHOWN = 160;

  /** A few roundings in a program that printed the literal can put it this many steps off. */
  private static final int FEW_STEPS = 4;

  final Variable variable;
  final Law law;
  final Verdict verdict;
  final List<Miss> slips = new ArrayList<>();

  /** The annotation's member that allows what is no slip, after a comma; or nothing. */
  final String tolerance;

  private final @Nullable Finding finding;

  private Explanation(Variable variable, Law law, @Nullable Finding finding, boolean isOwnFormula) {
    this.variable = variable;
    this.law = law;
    this.finding = finding;
    List<Miss> misses = finding == null ? List.of() : finding.misses();
    double largest =
        variable.written() instanceof Written.Single
            ? 0
            : variable.written().singles().stream()
                .mapToDouble(
                    entry ->
                        entry.value() instanceof Number number ? Math.abs(number.doubleValue()) : 0)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    misses.stream().filter(miss -> !isTolerable(miss, largest, isOwnFormula)).forEach(slips::add);
    if (misses.isEmpty() || !slips.isEmpty()) {
      this.verdict = finding == null ? Verdict.RIGHT : Verdict.SLIP;
    } else {
      this.verdict =
          misses.stream().allMatch(Explanation::isShort) ? Verdict.SHORT : Verdict.NEARLY_RIGHT;
    }
    this.tolerance =
        verdict == Verdict.RIGHT || verdict == Verdict.SLIP
            ? ""
            : ", " + Miss.tolerance(misses, 100);
  }

  /** Null if the formula has an error, or another shape. */
  static @Nullable Explanation of(Variable variable, Law law, boolean isOwnFormula) {
    Calculator calculator = new Calculator(law.definitions());
    Finding finding = calculator.check(law.formula(), variable.written());
    return calculator.failures().isEmpty()
        ? new Explanation(variable, law, finding, isOwnFormula)
        : null;
  }

  private static boolean isShort(Miss miss) {
    Object value = miss.written().value();
    return miss.rightDigits() > 0
        && (value instanceof BigDecimal || miss.rightDigits() < (value instanceof Float ? 8 : 16));
  }

  /** Short, or off by no more than rounding on the way to it explains. */
  private static boolean isTolerable(Miss miss, double largest, boolean isOwnFormula) {
    BigInteger steps = miss.steps();
    if (steps == null || miss.right() instanceof Constant.Whole) {
      return false;
    }
    BigDecimal digits = miss.written().digits();
    double error = miss.error().abs().doubleValue();
    boolean single =
        miss.written().value() instanceof Float || miss.written().has(Written.Mark.WIDENED_FLOAT);
    boolean lastDigit = digits != null && digits.scale() > 2 && error < digits.ulp().doubleValue();
    return miss.rightDigits() > 0
        || lastDigit
        || (miss.right() instanceof Constant.Floating
            && steps.compareTo(BigInteger.valueOf(FEW_STEPS)) <= 0)
        || error <= largest * (single ? 0x1p-21 : 0x1p-50)
        || ((isOwnFormula || miss.written().has(Written.Mark.WIDENED_FLOAT))
            && miss.relativeError() < (single ? 1e-6 : 1e-10));
  }

  /** It is at the first slip, or else at the declaration. */
  Explained report(SourceFile file) {
    Tree place =
        slips.isEmpty()
            ? variable.tree().getInitializer()
            : variable.reader().tree(slips.get(0).written());
    int start =
        slips.isEmpty() || variable.written() instanceof Written.Single
            ? Math.max(
                file.start(variable.tree()),
                file.text()
                    .indexOf(
                        variable.name(),
                        Math.max(
                            file.start(variable.tree()), file.end(variable.tree().getModifiers()))))
            : file.start(place);
    String formula =
        law.formula().length() > LONGEST_SHOWN
            ? law.formula().substring(0, LONGEST_SHOWN) + "..."
            : law.formula();
    String where =
        law.definitions().isEmpty() ? "" : ", with " + String.join(" and ", law.definitions());
    String detail = finding == null ? "" : "; " + finding.failure().getMessage();
    return new Explained(
        variable.tree(),
        variable.topLevel(),
        variable.isShared(),
        law.formula(),
        law.definitions(),
        tolerance,
        verdict,
        file.name()
            + ":"
            + file.line(start)
            + ": "
            + verdict.named(1)
            + ": "
            + variable.name()
            + " may be "
            + formula
            + where
            + detail);
  }
}
