package dev.ivory.inspector.laws;

import dev.ivory.engine.FieldType;
import dev.ivory.engine.Written;
import dev.ivory.inspector.formulas.Term;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** The entries of one flat table, as doubles and as bits. */
public final class Entries {
  /**
   * Arithmetic laws are fitted on so many entries: the first eight, and others spread over the
   * start.
   */
  private static final int SAMPLED = 24;

  private static final int FIRST = 8;
  private static final int START = 2048;

  private final List<Written.Single> singles;
  private final double[] values;
  private final boolean areIntegers;
  private final int[] sample;

  public Entries(List<Written.Single> singles) {
    this.singles = singles;
    this.values =
        singles.stream()
            .mapToDouble(
                entry ->
                    entry.value() instanceof Number number
                        ? number.doubleValue()
                        : (Character) entry.value())
            .toArray();
    this.areIntegers =
        singles.stream()
            .noneMatch(
                entry ->
                    entry.value() instanceof Double
                        || entry.value() instanceof Float
                        || entry.value() instanceof BigDecimal);
    this.sample =
        IntStream.range(0, Math.min(SAMPLED, values.length))
            .map(
                k ->
                    values.length <= SAMPLED || k < FIRST
                        ? k
                        : FIRST
                            + (k - FIRST)
                                * (Math.min(values.length, START) - FIRST - 1)
                                / (SAMPLED - FIRST - 1))
            .toArray();
  }

  int count() {
    return values.length;
  }

  double value(int k) {
    return values[k];
  }

  boolean areIntegers() {
    return areIntegers;
  }

  IntStream sample() {
    return Arrays.stream(sample);
  }

  /** How far an entry may be from its law and still agree: its last digit, or a few roundings. */
  double slack(int k) {
    BigDecimal digits = singles.get(k).digits();
    double ofItsType =
        Math.abs(values[k]) * (singles.get(k).value() instanceof Float ? 4e-7 : 1e-13);
    double ofAZero = 1e-15 * Math.min(1, Math.abs(values[values.length / 2]) + Math.abs(values[0]));
    return Math.max(
        ofItsType + ofAZero,
        digits != null && digits.precision() > 3 ? digits.ulp().doubleValue() : 0);
  }

  /** Of the sampled entries' estimates of a number, so that a wrong entry does not hide it. */
  double median(IntToDoubleFunction estimate) {
    double[] estimates = sample().mapToDouble(estimate).filter(Double::isFinite).sorted().toArray();
    return estimates.length == 0 ? Double.NaN : estimates[estimates.length / 2];
  }

  private FieldType type() {
    return FieldType.ofValue(singles.get(0).value());
  }

  /** The entries unsigned, or none unless they are primitive integers. */
  long[] bits() {
    int width = areIntegers ? type().integerBits() : 0;
    return width == 0
        ? new long[0]
        : singles.stream()
            .mapToLong(
                entry ->
                    (entry.value() instanceof Number number
                            ? number.longValue()
                            : (Character) entry.value())
                        & -1L >>> (Long.SIZE - width))
            .toArray();
  }

  /**
   * A check holds a decimal entry to the signed value, so then a formula of unsigned ones must
   * wrap.
   */
  Term wrapped(Term formula) {
    boolean isSigned =
        singles.stream()
            .anyMatch(
                entry ->
                    !entry.isBitPattern()
                        && entry.value() instanceof Number number
                        && number.longValue() < 0);
    return areIntegers && isSigned ? formula.inside(type().name()) : formula;
  }

  /** Whether seven in eight of a run of bit patterns follow a law. */
  static boolean mostly(long[] bits, int from, int count, IntToLongFunction law) {
    int wrong = 0;
    for (int k = 0; k < count && wrong * 8 <= count; k++) {
      wrong += law.applyAsLong(k) == bits[from + k] ? 0 : 1;
    }
    return wrong * 8 <= count;
  }
}
