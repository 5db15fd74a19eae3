package dev.ivory.engine.worksheet;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Check;
import dev.ivory.engine.Constant;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.Literals;
import dev.ivory.engine.Miss;
import dev.ivory.engine.Site;
import dev.ivory.engine.Written;
import dev.ivory.engine.functions.FullLanguage;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.engine.series.CurveNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.integers.BinaryFormat;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Decimals;
import dev.ivory.internal.integers.Integers;
import dev.ivory.internal.integers.Quotient;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Says how a written value is off, what to paste, and what may have caused it. */
final class MismatchMessage {
  /** A person can picture this many steps. */
  private static final BigInteger MOST_STEPS = BigInteger.valueOf(1000);

  private static final MathContext TWO_DIGITS = new MathContext(2);

  private static final String FLOAT_SUFFIX = "an f suffix, which rounds to a float";

  /** The gravest first. */
  private static final List<Map.Entry<Written.Mark, String>> SLIPS =
      List.of(
          Map.entry(Written.Mark.XOR, "^, which in Java is xor and no power"),
          Map.entry(Written.Mark.OVERFLOW, "int overflow; write an L after the first number"),
          Map.entry(Written.Mark.INTEGER_DIVISION, "integer division, which drops the remainder"),
          Map.entry(Written.Mark.WIDENED_FLOAT, FLOAT_SUFFIX));

  private final CurveNumbers numbers;

  MismatchMessage(CurveNumbers numbers) {
    this.numbers = numbers;
  }

  String describe(List<Miss> misses, int count, Check check) {
    Miss worst =
        Collections.max(
            misses,
            Comparator.comparing((Miss miss) -> miss.rightDigits() == 0)
                .thenComparingDouble(Miss::relativeError));
    String cause = cause(worst);
    String remark = worst.rightDigits() == 0 ? "" : shortness(worst, misses, check);
    return subject(worst, misses, count)
        + " is "
        + distance(worst)
        + "; write "
        + literal(worst)
        + (cause.isEmpty() ? remark : ". The likely cause is " + cause);
  }

  private static String subject(Miss worst, List<Miss> misses, int count) {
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

  /** The worst is only short, so all are. */
  private static String shortness(Miss worst, List<Miss> misses, Check check) {
    Site site = check.formula().site();
    String tolerance = Miss.tolerance(misses, 10);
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

  private static String distance(Miss miss) {
    BigInteger steps = miss.steps();
    if (steps == null) {
      return miss.right() instanceof Constant.Floating ? "not finite" : "not the value";
    }
    if (miss.right() instanceof Constant.Whole whole) {
      int bits = requireNonNull(FieldType.ofValue(miss.written().value()).element()).bits();
      BigInteger wrong =
          requireNonNull(miss.written().exact(Budget.UNLIMITED)).numerator().xor(whole.value());
      if (miss.written().radix() != 10 && bits > 0) {
        return "wrong in the bits " + inRadix(wrong, bits, miss.written().radix());
      }
      return steps.bitLength() <= Long.SIZE ? steps + " off" : relative(miss);
    }
    boolean few = miss.right() instanceof Constant.Floating && steps.compareTo(MOST_STEPS) <= 0;
    String unit = Integers.isOne(steps) ? " ulp off" : " ulps off";
    return few ? steps + unit : relative(miss);
  }

  private static String relative(Miss miss) {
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

  /** In the radix that was written. */
  private static String literal(Miss miss) {
    Written.Single written = miss.written();
    FieldType type = FieldType.ofValue(written.value());
    FieldType.Scalar scalar = requireNonNull(type.element());
    boolean single = scalar == FieldType.Scalar.FLOAT;
    if (miss.right() instanceof Constant.Floating floating && written.has(Written.Mark.BITS)) {
      long bits =
          single
              ? Float.floatToIntBits((float) floating.value())
              : Double.doubleToLongBits(floating.value());
      return (single ? "Float.intBitsToFloat(" : "Double.longBitsToDouble(")
          + inRadix(BigInteger.valueOf(bits), single ? Integer.SIZE : Long.SIZE, 16)
          + (single ? ")" : "L)");
    }
    if (miss.right() instanceof Constant.Floating floating && written.radix() == 16) {
      return single
          ? Float.toHexString((float) floating.value()) + "f"
          : Double.toHexString(floating.value());
    }
    if (!(miss.right() instanceof Constant.Whole whole)) {
      return Literals.primitive(miss.right(), type);
    }
    if (scalar == FieldType.Scalar.BIG_INTEGER) {
      return '"' + whole.value().toString(written.radix()) + '"';
    }
    boolean wraps = !Fitter.fits(whole.value(), scalar);
    if (written.radix() == 10 && !(wraps && scalar.bits() >= Integer.SIZE)) {
      return (wraps ? "(" + type.name() + ") " : "") + Literals.primitive(whole, type);
    }
    boolean cast = scalar.bits() < Integer.SIZE && (wraps || whole.value().signum() < 0);
    return (cast ? "(" + type.name() + ") " : "")
        + inRadix(whole.value(), scalar.bits(), written.radix() == 10 ? 16 : written.radix())
        + (scalar == FieldType.Scalar.LONG ? "L" : "");
  }

  private static String inRadix(BigInteger value, int bits, int radix) {
    return Literals.prefix(radix)
        + value.mod(BigInteger.ONE.shiftLeft(bits)).toString(radix).toUpperCase(Locale.ROOT);
  }

  /** A slip that explains the value exactly, or nothing. */
  private String cause(Miss miss) {
    Written.Single written = miss.written();
    Quotient value = written.exact(numbers.budget());
    if (value == null) {
      return "";
    }
    if (isRight(Value.Exact.of(value.negate()), miss, numbers)) {
      return "a flipped sign";
    }
    boolean isDouble = written.value() instanceof Double;
    if (isDouble
        && written.has(Written.Mark.WIDENED_FLOAT)
        && numbers.round(miss.exact(), BinaryFormat.FLOAT).toDouble() == (Double) written.value()) {
      return FLOAT_SUFFIX;
    }
    for (Map.Entry<Written.Mark, String> slip : SLIPS) {
      if (written.has(slip.getKey())) {
        return meantRight(miss) ? slip.getValue() : "";
      }
    }
    return "";
  }

  /** Whether the initialiser would be right if it were read as mathematics. */
  private boolean meantRight(Miss miss) {
    try {

      CurveNumbers apart = CurveNumbers.alone(numbers.budget().share(16), false);
      return isRight(FullLanguage.evaluate(miss.written().meant(), apart), miss, apart);
    } catch (Failure noFormula) {
      return false;
    }
  }

  private static boolean isRight(Value value, Miss miss, RealNumbers numbers) {
    if (miss.right() instanceof Constant.Floating floating) {
      return numbers.isReal(value)
          && numbers
                  .round(
                      value,
                      miss.written().value() instanceof Float
                          ? BinaryFormat.FLOAT
                          : BinaryFormat.DOUBLE)
                  .toDouble()
              == floating.value();
    }
    return value.equals(
        Value.Exact.of(
            miss.right() instanceof Constant.Whole whole
                ? Quotient.of(whole.value())
                : Quotient.of(((Constant.Decimal) miss.right()).value(), numbers.budget())));
  }
}
