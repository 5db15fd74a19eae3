package dev.ivory.engine.types;

import dev.ivory.engine.FieldType;
import dev.ivory.engine.Written;
import dev.ivory.engine.WrongEntry;
import dev.ivory.engine.measures.Quantity;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;

/** {@code Duration}, which takes a time that is a whole number of nanoseconds. */
final class DurationType extends ValueType {
  private static final BigInteger NANOS_PER_SECOND = BigInteger.TEN.pow(9);

  DurationType(FieldType declared) {
    super(declared);
  }

  static boolean isTime(Value value) {
    return Quantity.unit(value).equals("s");
  }

  @Override
  Object fit(Value value, Fitter fitter) {
    return duration(nanos(value, fitter.numbers), false, fitter.numbers);
  }

  private Value nanos(Value value, RealNumbers numbers) {
    if (!isTime(value)) {
      throw new Failure(
          Tag.DIMENSION,
          "a Duration is a time, such as 15 'min', but this is "
              + (value instanceof Quantity
                  ? "in '" + Quantity.unit(value) + "'"
                  : value.isNumber() ? "a pure number" : value.noun()));
    }
    return numbers.multiply(
        real(Quantity.magnitude(value), numbers), Value.Exact.of(NANOS_PER_SECOND));
  }

  private Duration duration(Value nanos, boolean rounds, RealNumbers numbers) {
    BigInteger whole =
        rounds ? IntegerType.nearestInteger(nanos, numbers) : numbers.toInteger(nanos);
    if (whole == null) {
      throw misfit("a time that is no whole number of nanoseconds; write round(time in 'ns') 'ns'");
    }
    BigInteger rest = whole.mod(NANOS_PER_SECOND);
    BigInteger seconds = whole.subtract(rest).divide(NANOS_PER_SECOND);
    if (seconds.bitLength() >= Long.SIZE) {
      throw new Failure(Tag.RANGE, "the time is outside the range of Duration");
    }
    return Duration.ofSeconds(seconds.longValue(), rest.longValue());
  }

  /** Its step is a nanosecond, and a distance is in seconds. */
  @Override
  void compare(Value exact, Written.Single written, EntryComparison comparison) {
    if (exact.isNumber() && !(exact instanceof Quantity)) {
      throw new Failure(
          Tag.UNCHECKED,
          "a Duration is not checked against a pure number; drop the in, or add a unit, so that the formula is a time");
    }
    RealNumbers numbers = comparison.fitter.numbers;
    Value nanos = nanos(exact, numbers);
    BigDecimal seconds = seconds((Duration) written.value());
    if (!comparison.isWithin(Written.Single.unseen(seconds), Quantity.magnitude(exact))) {
      Duration right = duration(nanos, comparison.hasTolerance(), numbers);
      if (!comparison.allowsSteps(seconds.subtract(seconds(right)).unscaledValue().abs())) {
        comparison.noteDifferent(written, exact, right);
      }
    }
  }

  private static BigDecimal seconds(Duration time) {
    return BigDecimal.valueOf(time.getSeconds()).add(BigDecimal.valueOf(time.getNano(), 9));
  }

  @Override
  String distance(WrongEntry entry) {
    return entry.written().value() + " where the value is " + entry.right();
  }

  @Override
  public boolean holdsOnlyNumbers() {
    return false;
  }
}
