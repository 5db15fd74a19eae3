package dev.ivory.inspector.inventory;

import dev.ivory.engine.Calculator;
import dev.ivory.engine.Mismatch;
import dev.ivory.engine.Written;
import dev.ivory.engine.WrongEntry;
import dev.ivory.inspector.Verdict;
import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.evidence.WrittenNumber;
import dev.ivory.inspector.laws.ProposedFormula;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a check with a suggested formula finds, and the verdict that follows from it. */
final class Assessment {
  /** An initialiser's own arithmetic may lose this many times what printing a literal does. */
  private static final double LOSS_IN_ARITHMETIC = 1e5;

  /** An entry with the wrong sign has at least three right digits. */
  private static final double FLIPPED_WITHIN = 1e-3;

  final ProposedFormula suggestion;
  final Verdict verdict;
  private final boolean isInner;

  /** The entries that are off by more than rounding explains. */
  final List<WrongEntry> wrong;

  private final @Nullable Mismatch finding;

  private Assessment(ProposedFormula suggestion, Written written, @Nullable Mismatch finding) {
    this.suggestion = suggestion;
    this.finding = finding;
    List<WrongEntry> misses = finding == null ? List.of() : finding.misses();
    double largest =
        written instanceof Written.Single
            ? 0
            : written.singles().stream()
                .mapToDouble(
                    entry ->
                        entry.value() instanceof Number number ? Math.abs(number.doubleValue()) : 0)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    double coarsest = coarsestRounding(written);
    this.wrong = misses.stream().filter(miss -> !isTolerable(miss, largest, coarsest)).toList();
    List<Written.Single> singles = written.singles();
    this.isInner =
        wrong.stream()
            .map(entry -> entry.written().place())
            .noneMatch(
                place ->
                    place == singles.get(0).place()
                        || place == singles.get(singles.size() - 1).place());
    if (misses.isEmpty() || !wrong.isEmpty()) {
      this.verdict = finding == null ? Verdict.RIGHT : Verdict.SLIP;
    } else {
      this.verdict =
          misses.stream().allMatch(Assessment::isShort) ? Verdict.SHORT : Verdict.NEARLY_RIGHT;
    }
  }

  /** Null if the formula has an error, or another shape. */
  static @Nullable Assessment of(ProposedFormula suggestion, Written written) {
    Calculator calculator = new Calculator(suggestion.definitionTexts());
    Mismatch finding = calculator.check(suggestion.formula().toString(), written);
    return calculator.failures().isEmpty() ? new Assessment(suggestion, written, finding) : null;
  }

  /**
   * How far the long entries of a table may be rounded. Among them, a 1.0 for 0.98 is wrong and not
   * short.
   */
  private static double coarsestRounding(Written written) {
    double coarsest = 0;
    for (Written.Single entry :
        written instanceof Written.Single ? List.<Written.Single>of() : written.singles()) {
      if (entry.digits() != null && entry.digits().precision() > Evidence.UNROUND) {
        coarsest = Math.max(coarsest, entry.digits().ulp().doubleValue());
      }
    }
    return coarsest == 0 ? Double.POSITIVE_INFINITY : coarsest;
  }

  private static boolean isShort(WrongEntry miss) {
    Object value = miss.written().value();
    return miss.rightDigits() > 0
        && (value instanceof BigDecimal || miss.rightDigits() < (value instanceof Float ? 8 : 16));
  }

  /** Short, or off by no more than rounding on the way to it explains. */
  private static boolean isTolerable(WrongEntry miss, double largest, double coarsest) {
    Written.Single written = miss.written();
    WrittenNumber number = WrittenNumber.of(written);
    if (number == null || !number.isFloating()) {
      return false;
    }
    double error = miss.error().abs().doubleValue();
    // The last digit of 0.25 is no rounding.
    boolean isRounded = written.digits() != null && written.digits().scale() > 2;
    boolean isWorkedOut = written.has(Written.Mark.ARITHMETIC) && !number.isFloat();
    return ((miss.rightDigits() > 0 || (isRounded && error < number.tolerance()))
            && error <= coarsest)
        || error
            <= number.roundingError(Math.max(largest, number.size()))
                * (isWorkedOut ? LOSS_IN_ARITHMETIC : 1);
  }

  /** At an end of a table, the other sign may be a mark or a wrapped value. */
  boolean hasOneFlippedSign() {
    return wrong.size() == 1
        && isInner
        && wrong.get(0).right() instanceof Number right
        && wrong.get(0).written().value() instanceof Number written
        && Math.abs(written.doubleValue() / right.doubleValue() + 1) < FLIPPED_WITHIN;
  }

  /** The annotation's member that allows what is no slip, after a comma; or nothing. */
  String tolerance() {
    return finding == null || verdict == Verdict.SLIP
        ? ""
        : ", " + WrongEntry.tolerance(finding.misses(), 100);
  }

  /** What a line says of it after the name. */
  String description() {
    String formula = suggestion.formula().toString();
    String definitions = String.join(" and ", suggestion.definitionTexts());
    return "may be "
        + shortened(formula)
        + (definitions.isEmpty() ? "" : ", with " + shortened(definitions))
        + (suggestion.remark().isEmpty() ? "" : ", which is " + suggestion.remark())
        + (finding == null ? "" : "; " + finding.failure().getMessage());
  }

  private static String shortened(String text) {
    int longest = 160;
    return text.length() > longest ? text.substring(0, longest) + "..." : text;
  }
}
