package dev.ivory.engine.types;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Check;
import dev.ivory.engine.Literals;
import dev.ivory.engine.Site;
import dev.ivory.engine.Written;
import dev.ivory.engine.WrongEntry;
import dev.ivory.engine.functions.FullLanguage;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.engine.series.FullNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.integers.BinaryFormat;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Decimals;
import dev.ivory.internal.integers.Quotient;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Says how a written value is off, what to paste, and what may have caused it. */
final class MismatchMessage {

  private static final MathContext TWO_DIGITS = new MathContext(2);

  private static final String FLOAT_SUFFIX = "an f suffix, which rounds to a float";

  /** The gravest first. */
  private static final List<Map.Entry<Written.Mark, String>> SLIPS =
      List.of(
          Map.entry(Written.Mark.XOR, "^, which in Java is xor and no power"),
          Map.entry(Written.Mark.OVERFLOW, "int overflow; write an L after the first number"),
          Map.entry(Written.Mark.INTEGER_DIVISION, "integer division, which drops the remainder"),
          Map.entry(Written.Mark.WIDENED_FLOAT, FLOAT_SUFFIX));

  private final RealNumbers numbers;

  MismatchMessage(RealNumbers numbers) {
    this.numbers = numbers;
  }

  String describe(List<WrongEntry> misses, int count, Check check) {
    WrongEntry worst =
        Collections.max(
            misses,
            Comparator.comparing((WrongEntry miss) -> miss.rightDigits() == 0)
                .thenComparingDouble(WrongEntry::relativeError));
    ValueType type = ValueType.ofWritten(worst.written());
    String cause = cause(worst, type);
    String remark = worst.rightDigits() == 0 ? "" : shortness(worst, misses, check);
    return subject(worst, misses, count)
        + " is "
        + type.distance(worst)
        + "; write "
        + type.literal(worst)
        + (cause.isEmpty() ? remark : ". The likely cause is " + cause);
  }

  private static String subject(WrongEntry worst, List<WrongEntry> misses, int count) {
    if (worst.index().isEmpty()) {
      return "the initialiser";
    }
    if (misses.size() == 1) {
      return "1 of " + count + (count == 1 ? " entry" : " entries") + " is off: " + worst.index();
    }
    return misses.size()
        + " of "
        + count
        + " entries are off, from "
        + misses.get(0).index()
        + " on; the worst, "
        + worst.index()
        + ",";
  }

  /** For entries that are all right to the digits written. Any other would have been the worst. */
  private static String shortness(WrongEntry worst, List<WrongEntry> misses, Check check) {
    Site site = check.formula().site();
    String tolerance = WrongEntry.tolerance(misses, 10);
    boolean lacksWithin = site != null && site.kind() == Site.Kind.FIELD;
    String cure =
        lacksWithin && tolerance.startsWith("within") ? "@IvoryCheck with " + tolerance : tolerance;
    String digits =
        worst.rightDigits() == 1 ? "the 1 digit" : "all " + worst.rightDigits() + " digits";
    return ". It is right to "
        + digits
        + " written; "
        + cure
        + " allows "
        + (misses.size() == 1 ? "it" : "them");
  }

  /** The error of a number as a part or a multiple of the right value. */
  static String relative(WrongEntry miss) {
    Quotient written = requireNonNull(miss.written().exact(Budget.UNLIMITED));
    if (miss.value().signum() == 0) {
      return brief(miss.error()) + " where the value is 0";
    }
    if (written.signum() != miss.value().signum()) {
      return written.signum() == 0
          ? "0 where the value is " + brief(miss.value())
          : "of the wrong sign";
    }
    String direction =
        (miss.error().signum() == miss.value().signum() ? "too large" : "too small")
            + (miss.value().signum() < 0 ? " in size" : "");
    BigDecimal part = miss.error().abs().divide(miss.value().abs(), MathContext.DECIMAL32);
    BigDecimal factor =
        Decimals.round(written, MathContext.DECIMAL32, Budget.UNLIMITED)
            .divide(miss.value(), MathContext.DECIMAL32);
    factor = factor.max(BigDecimal.ONE.divide(factor, MathContext.DECIMAL32));
    if (factor.compareTo(BigDecimal.valueOf(2)) >= 0) {
      return brief(factor) + " times " + direction;
    }
    return part.compareTo(new BigDecimal("1e-4")) >= 0
        ? brief(part.movePointRight(2)) + "% " + direction
        : direction + " by " + brief(miss.error().abs()) + ", or " + brief(part) + " of the value";
  }

  private static String brief(BigDecimal number) {
    return Literals.decimal(number.round(TWO_DIGITS).stripTrailingZeros());
  }

  /** A slip that explains the value exactly, or nothing. */
  private String cause(WrongEntry miss, ValueType type) {
    Written.Single written = miss.written();
    Quotient value = written.exact(numbers.budget());
    if (value == null || !miss.exact().isNumber()) {
      return "";
    }
    if (type.isRight(Value.Exact.of(value.negate()), miss, numbers)) {
      return "a flipped sign";
    }
    boolean isDouble = written.value() instanceof Double;
    if (isDouble
        && written.has(Written.Mark.WIDENED_FLOAT)
        && numbers.nearest(miss.exact(), BinaryFormat.FLOAT) == (Double) written.value()) {
      return FLOAT_SUFFIX;
    }
    for (Map.Entry<Written.Mark, String> slip : SLIPS) {
      if (written.has(slip.getKey())) {
        return meantRight(miss, type) ? slip.getValue() : "";
      }
    }
    return "";
  }

  /** Whether the initialiser would be right if it were read as mathematics. */
  private boolean meantRight(WrongEntry miss, ValueType type) {
    try {

      FullNumbers apart = FullNumbers.alone(numbers.budget().share(16), false);
      return type.isRight(FullLanguage.evaluate(miss.written().meant(), apart), miss, apart);
    } catch (Failure noFormula) {
      return false;
    }
  }
}
