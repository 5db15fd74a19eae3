package dev.ivory.engine.types;

import dev.ivory.engine.FieldType;
import dev.ivory.engine.Written;
import dev.ivory.engine.WrongEntry;
import dev.ivory.engine.objects.NonFinite;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.BinaryFormat;
import dev.ivory.internal.integers.Integers;
import dev.ivory.internal.integers.Quotient;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * {@code double} and {@code float}, which take a real, rounded once; and NaN and the infinities.
 */
final class FloatingType extends ValueType {
  /** A person can picture this many ulps. */
  private static final BigInteger MOST_ULPS_SHOWN = BigInteger.valueOf(1000);

  /** From 2²³ steps on, the nearest value gives six digits of an error as well as the exact one. */
  private static final int NEAR_STEPS_BITS = 23;

  private final boolean single;
  private final BinaryFormat format;

  FloatingType(FieldType declared) {
    super(declared);
    this.single = declared.unboxedName().equals("float");
    this.format = single ? BinaryFormat.FLOAT : BinaryFormat.DOUBLE;
  }

  @Override
  Object fit(Value value, Fitter fitter) {
    if (value instanceof NonFinite special) {
      return boxed(special.value());
    }
    Value real = real(value, fitter.numbers);
    double nearest = rounded(real, fitter);
    // Where the sign stays undecided, 0.0 is still the right rounding.
    if (nearest == 0 && fitter.numbers.decidedSign(real).orElse(0) != 0) {
      throw new Failure(
          Tag.RANGE,
          "the value is not zero, but " + declared.simpleName() + " would round it to 0");
    }
    return boxed(nearest);
  }

  private double rounded(Value real, Fitter fitter) {
    double nearest = RoundingModes.toBinary(real, single, fitter.rounding.mode(), fitter.numbers);
    if (Double.isInfinite(nearest)) {
      throw new Failure(Tag.RANGE, "the value is too large for " + declared.simpleName());
    }
    return nearest;
  }

  private Number boxed(double value) {
    return single ? (Number) (float) value : (Number) value;
  }

  @Override
  void compare(Value number, Written.Single written, EntryComparison comparison) {
    if (number instanceof NonFinite) {
      super.compare(number, written, comparison);
      return;
    }
    RealNumbers numbers = comparison.fitter.numbers;
    Value exact = real(number, numbers);
    if (comparison.isWithin(written, exact)) {
      return;
    }
    double nearest = rounded(exact, comparison.fitter);
    double value = ((Number) written.value()).doubleValue();
    if (value != nearest) {
      BigInteger steps = Double.isFinite(value) ? rank(value).subtract(rank(nearest)).abs() : null;
      Value reference =
          steps != null && steps.bitLength() <= NEAR_STEPS_BITS
              ? exact
              : Value.Exact.of(Quotient.of(new BigDecimal(nearest), numbers.budget()));
      comparison.noteOff(
          written, written.exact(numbers.budget()), exact, reference, boxed(nearest), steps);
    }
  }

  /** The place of a number among those of its format, counted from zero. */
  private BigInteger rank(double value) {
    long magnitude = bits(Math.abs(value));
    return BigInteger.valueOf(value < 0 ? -magnitude : magnitude);
  }

  private long bits(double value) {
    return single ? Float.floatToIntBits((float) value) : Double.doubleToLongBits(value);
  }

  @Override
  String distance(WrongEntry entry) {
    BigInteger steps = entry.steps();
    if (steps == null) {
      return entry.exact().isNumber() ? "not finite" : super.distance(entry);
    }
    return steps.compareTo(MOST_ULPS_SHOWN) <= 0
        ? steps + (Integers.isOne(steps) ? " ulp off" : " ulps off")
        : MismatchMessage.relative(entry);
  }

  @Override
  String literal(WrongEntry entry) {
    double right = ((Number) entry.right()).doubleValue();
    if (entry.written().has(Written.Mark.BITS)) {
      String pattern =
          IntegerType.inRadix(
              BigInteger.valueOf(bits(right)), single ? Integer.SIZE : Long.SIZE, 16);
      return single
          ? "Float.intBitsToFloat(" + pattern + ")"
          : "Double.longBitsToDouble(" + pattern + "L)";
    }
    if (entry.written().radix() == 16 && Double.isFinite(right)) {
      return single ? Float.toHexString((float) right) + "f" : Double.toHexString(right);
    }
    return super.literal(entry);
  }

  @Override
  boolean isRight(Value number, WrongEntry entry, RealNumbers numbers) {
    return numbers.isReal(number)
        && numbers.nearest(number, format) == ((Number) entry.right()).doubleValue();
  }
}
