package dev.ivory.inspector.inventory;

import dev.ivory.engine.Calculator;
import dev.ivory.engine.Mismatch;
import dev.ivory.engine.Written;
import dev.ivory.engine.WrongEntry;
import dev.ivory.inspector.Verdict;
import dev.ivory.inspector.laws.Law;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a check with a suggested formula finds, and the verdict that follows from it. */
final class Assessment {
  /** A few roundings in a program that printed the literal can put it this many steps off. */
  private static final int FEW_STEPS = 4;

  final Suggestion suggestion;
  final Verdict verdict;

  /** The entries that are off by more than rounding explains. */
  final List<WrongEntry> wrong;

  private final @Nullable Mismatch finding;

  private Assessment(Suggestion suggestion, Written written, @Nullable Mismatch finding) {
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
    this.wrong = misses.stream().filter(miss -> !isTolerable(miss, largest)).toList();
    if (misses.isEmpty() || !wrong.isEmpty()) {
      this.verdict = finding == null ? Verdict.RIGHT : Verdict.SLIP;
    } else {
      this.verdict =
          misses.stream().allMatch(Assessment::isShort) ? Verdict.SHORT : Verdict.NEARLY_RIGHT;
    }
  }

  /** Null if the formula has an error, or another shape. */
  static @Nullable Assessment of(Suggestion suggestion, Written written) {
    Calculator calculator =
        new Calculator(
            suggestion.law().definitions().stream().map(Law.Definition::toString).toList());
    Mismatch finding = calculator.check(suggestion.law().formula().toString(), written);
    return calculator.failures().isEmpty() ? new Assessment(suggestion, written, finding) : null;
  }

  private static boolean isShort(WrongEntry miss) {
    Object value = miss.written().value();
    return miss.rightDigits() > 0
        && (value instanceof BigDecimal || miss.rightDigits() < (value instanceof Float ? 8 : 16));
  }

  /** Short, or off by no more than rounding on the way to it explains. */
  private static boolean isTolerable(WrongEntry miss, double largest) {
    BigInteger steps = miss.steps();
    Written.Single written = miss.written();
    if (steps == null || miss.right() instanceof BigInteger) {
      return false;
    }
    BigDecimal digits = written.digits();
    double error = miss.error().abs().doubleValue();
    boolean single = written.value() instanceof Float || written.has(Written.Mark.WIDENED_FLOAT);
    boolean isInLastDigit =
        digits != null && digits.scale() > 2 && error < digits.ulp().doubleValue();
    boolean isFewSteps = miss.isFloating() && steps.compareTo(BigInteger.valueOf(FEW_STEPS)) <= 0;
    boolean isWorkedOut =
        written.has(Written.Mark.ARITHMETIC) || written.has(Written.Mark.WIDENED_FLOAT);
    return miss.rightDigits() > 0
        || isInLastDigit
        || isFewSteps
        || error <= largest * (single ? 0x1p-21 : 0x1p-50)
        || (isWorkedOut && miss.relativeError() < (single ? 1e-6 : 1e-10));
  }

  /** The annotation's member that allows what is no slip, after a comma; or nothing. */
  String tolerance() {
    return finding == null || verdict == Verdict.SLIP
        ? ""
        : ", " + WrongEntry.tolerance(finding.misses(), 100);
  }

  /** What a line says of it after the name. */
  String description() {
    String formula = suggestion.law().formula().toString();
    String definitions =
        suggestion.law().definitions().stream()
            .map(Law.Definition::toString)
            .collect(Collectors.joining(" and "));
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
