package dev.ivory.engine.worksheet;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Check;
import dev.ivory.engine.Constant;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.Finding;
import dev.ivory.engine.Literals;
import dev.ivory.engine.Miss;
import dev.ivory.engine.Written;
import dev.ivory.engine.series.CurveNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.BinaryFormat;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Dyadic;
import dev.ivory.internal.integers.Quotient;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Holds what is written to a formula's value, entry by entry. */
final class EntryComparison {
  private static final int DIGITS_SHOWN = 6;

  private final Check check;
  private final CurveNumbers numbers;
  private final Budget budget;
  private final List<Miss> misses = new ArrayList<>();
  private final EntryPath position = new EntryPath();

  private int count;
  private @Nullable Written current;

  EntryComparison(Check check, CurveNumbers numbers) {
    this.check = check;
    this.numbers = numbers;
    this.budget = numbers.budget();
  }

  /** The hint ends the message of a mismatch. */
  Optional<Finding> find(Value exact, Written written, String hint) {
    try {
      compare(exact, written);
      if (misses.isEmpty()) {
        return Optional.empty();
      }
      String message = new MismatchMessage(numbers).describe(misses, count, check) + hint;
      return Optional.of(
          new Finding(new Failure(Tag.MISMATCH, message), misses.get(0).written(), misses));
    } catch (Failure failure) {
      Failure placed = position.placed(failure);
      if (failure.tag() != Tag.MISMATCH && failure.tag() != Tag.RANGE) {
        throw placed;
      }
      return Optional.of(new Finding(placed, requireNonNull(current), List.of()));
    }
  }

  private void compare(Value exact, Written written) {
    current = written;
    if (exact instanceof Value.Items != written instanceof Written.Items) {
      throw new Failure(
          Tag.TYPE,
          written instanceof Written.Items
              ? "the initialiser is a list, but the formula gives one value"
              : "the initialiser is one value, but the formula gives a list");
    }
    if (written instanceof Written.Single single) {
      count++;
      compareSingle(exact, single);
      return;
    }
    List<Value> values = ((Value.Items) exact).values();
    List<Written> items = ((Written.Items) written).items();
    if (values.size() != items.size()) {
      throw new Failure(
          Tag.MISMATCH,
          "the initialiser has "
              + items.size()
              + (items.size() == 1 ? " entry" : " entries")
              + ", but the formula gives "
              + values.size());
    }
    for (int k = 0; k < items.size(); k++) {
      position.enter(k);
      compare(values.get(k), items.get(k));
      position.leave();
    }
  }

  private void compareSingle(Value number, Written.Single written) {
    FieldType type = FieldType.ofValue(written.value());
    FieldType.Scalar scalar = requireNonNull(type.element());
    Fitter fitter = new Fitter(check.digits(), numbers);
    if (scalar == FieldType.Scalar.BOOLEAN
        || scalar == FieldType.Scalar.STRING
        || number instanceof Value.Truth) {
      Constant right = fitter.fit(number, type);
      if (!right.is(written.value())) {
        misses.add(
            new Miss(
                position.toString(),
                written,
                number,
                right,
                null,
                BigDecimal.ZERO,
                BigDecimal.ZERO,
                0));
      }
      return;
    }
    Value exact = fitter.real(number, type);
    if (check.within() > 0 && isWithin(written.exact(budget), exact)) {
      return;
    }
    if (scalar.isFloating()) {
      compareFloating(exact, written, type);
    } else if (written.value() instanceof BigDecimal decimal) {
      compareDecimal(exact, written, decimal, fitter);
    } else {
      compareWhole(exact, written, type, fitter);
    }
  }

  /** The tolerance is the decimal that was written, or the double if that is larger. */
  private boolean isWithin(@Nullable Quotient written, Value exact) {
    if (written == null) {
      return false;
    }
    Value tolerance =
        Value.Exact.of(
            Quotient.of(
                new BigDecimal(Literals.floating(check.within(), false))
                    .max(new BigDecimal(check.within())),
                budget));
    Value error = numbers.subtract(Value.Exact.of(written), exact);
    return numbers.compare(error, tolerance) <= 0
        && numbers.compare(error, numbers.negate(tolerance)) >= 0;
  }

  private void compareFloating(Value exact, Written.Single written, FieldType type) {
    boolean single = type.element() == FieldType.Scalar.FLOAT;
    BinaryFormat format = single ? BinaryFormat.FLOAT : BinaryFormat.DOUBLE;
    Dyadic rounded = numbers.round(exact, format);
    if (format.overflows(rounded)) {
      throw new Failure(Tag.RANGE, "the value is too large for " + type.simpleName());
    }
    double value = ((Number) written.value()).doubleValue();
    if (value != rounded.toDouble()) {
      BigInteger steps =
          Double.isFinite(value)
              ? rank(value, single).subtract(rank(rounded.toDouble(), single)).abs()
              : null;
      note(written, written.exact(budget), exact, new Constant.Floating(rounded.toDouble()), steps);
    }
  }

  /** The place of a number among those of its format, counted from zero. */
  private static BigInteger rank(double value, boolean single) {
    long magnitude =
        single
            ? Float.floatToIntBits((float) Math.abs(value))
            : Double.doubleToLongBits(Math.abs(value));
    return BigInteger.valueOf(value < 0 ? -magnitude : magnitude);
  }

  private void compareDecimal(
      Value exact, Written.Single written, BigDecimal decimal, Fitter fitter) {
    Value step = Value.Exact.of(Quotient.of(decimal.ulp(), budget));
    BigDecimal right =
        check.digits() > 0 ? numbers.round(exact, check.digits()) : fitter.terminating(exact);
    right =
        right != null
            ? right
            : new BigDecimal(nearestInteger(numbers.divide(exact, step)), decimal.scale());
    Quotient steps =
        Quotient.of(decimal, budget)
            .add(Quotient.of(right, budget).negate(), budget)
            .multiply(Quotient.of(decimal.ulp(), budget).reciprocal(), budget);
    note(
        written,
        written.exact(budget),
        exact,
        new Constant.Decimal(right),
        (steps.signum() > 0 ? steps.negate() : steps).floor(budget).negate());
  }

  private BigInteger nearestInteger(Value real) {
    return numbers.floor(numbers.add(real, Value.Exact.of(1, 2)));
  }

  private void compareWhole(Value exact, Written.Single written, FieldType type, Fitter fitter) {
    FieldType.Scalar scalar = requireNonNull(type.element());
    BigInteger right = numbers.toInteger(exact);
    if (right == null && check.ulps() == 0 && check.within() == 0) {
      fitter.fit(exact, type);
    }
    right = right != null ? right : nearestInteger(exact);
    BigInteger value = requireNonNull(written.exact(budget)).numerator();
    if (!Fitter.fits(right, scalar)) {
      if (!written.isBitPattern() || right.signum() < 0 || right.bitLength() > scalar.bits()) {
        String cause =
            written.has(Written.Mark.OVERFLOW) || written.has(Written.Mark.WRAPPED)
                ? ", and the initialiser overflows to " + value
                : "";
        throw new Failure(
            Tag.RANGE,
            Summaries.brief(Value.Exact.of(right), DIGITS_SHOWN, numbers)
                + " is outside the range of "
                + type.simpleName()
                + cause
                + "; widen the type, or write a bit pattern in hexadecimal");
      }
      value = value.mod(BigInteger.ONE.shiftLeft(scalar.bits()));
      if (check.within() > 0 && isWithin(Quotient.of(value), exact)) {
        return;
      }
    }
    note(
        written, Quotient.of(value), exact, new Constant.Whole(right), value.subtract(right).abs());
  }

  private void note(
      Written.Single written,
      @Nullable Quotient value,
      Value exact,
      Constant right,
      @Nullable BigInteger steps) {
    if (steps != null && steps.compareTo(BigInteger.valueOf(check.ulps())) <= 0) {
      return;
    }
    // The nearest value has the digits for an error of many steps, and needs no more work.
    boolean near =
        steps != null && (steps.bitLength() < 24 || !(right instanceof Constant.Floating));
    Value reference =
        !near && right instanceof Constant.Floating nearest
            ? Value.Exact.of(Quotient.of(new BigDecimal(nearest.value()), budget))
            : exact;
    BigDecimal error =
        value == null
            ? BigDecimal.ZERO
            : numbers.round(numbers.subtract(Value.Exact.of(value), reference), DIGITS_SHOWN);
    misses.add(
        new Miss(
            position.toString(),
            written,
            exact,
            right,
            steps,
            error,
            numbers.round(reference, DIGITS_SHOWN),
            rightDigits(written, exact)));
  }

  /** A literal is only short if it is the exact value rounded or cut at its last digit. */
  private int rightDigits(Written.Single written, Value exact) {
    BigDecimal digits = written.digits();
    if (digits == null || digits.signum() == 0) {
      return 0;
    }
    Value beyond =
        numbers.divide(
            numbers.subtract(exact, Value.Exact.of(Quotient.of(digits, budget))),
            Value.Exact.of(
                Quotient.of(digits.ulp().multiply(BigDecimal.valueOf(digits.signum())), budget)));
    return numbers.compare(beyond, Value.Exact.of(-1, 2)) >= 0
            && numbers.compare(beyond, Value.Exact.ONE) < 0
        ? digits.precision()
        : 0;
  }
}
