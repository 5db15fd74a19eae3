package dev.ivory.engine.balls;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A first try at a real: two doubles whose sum is within a proven radius of it (Dekker, 1971). It
 * settles nearly every rounding for a fraction of the cost of a ball, and where it does not, or
 * where a number is out of range, it says nothing.
 *
 * <p>Always |low| ≤ 2⁻⁵³·|high|. So each operation below leaves out or rounds only terms under 2⁻⁵¹
 * of its operands' size, at most four times, which {@link #SLACK} covers 4 times over.
 */
public record DoubleDouble(double high, double low, double radius) {
  public static final DoubleDouble ONE = of(1);

  private static final double SLACK = 0x1p-100;

  /** Covers the roundings in working out a radius. */
  private static final double UPWARD = 1 + 0x1p-40;

  /** Covers all that underflow can lose in one operation. */
  private static final double UNDERFLOW = 0x1p-1000;

  private static final double LARGEST = 0x1p900;

  public static DoubleDouble of(double exact) {
    return new DoubleDouble(exact, 0, 0);
  }

  public static DoubleDouble of(BigInteger integer) {
    int dropped = Math.max(0, integer.bitLength() - 104);
    if (integer.bitLength() <= 53) {
      return of((double) integer.longValue());
    }
    BigInteger kept = integer.shiftRight(dropped);
    double top = (double) kept.shiftRight(52).longValue() * 0x1p52;
    double bottom = (double) (kept.longValue() & ((1L << 52) - 1));
    return sum(top, bottom, dropped == 0 ? 0 : 1).times(Math.scalb(1.0, dropped));
  }

  /** Knuth's two-sum, which is exact. */
  private static DoubleDouble sum(double a, double b, double radius) {
    double sum = a + b;
    return new DoubleDouble(sum, errorOfSum(a, b, sum), radius * UPWARD + UNDERFLOW);
  }

  private static double errorOfSum(double a, double b, double sum) {
    double part = sum - a;
    return (a - (sum - part)) + (b - part);
  }

  /** False after an overflow, or a step that had no bound. Both leave a NaN or an infinity. */
  public boolean isUsable() {
    return Math.abs(high) < LARGEST && radius < LARGEST && Math.abs(low) < LARGEST;
  }

  /** A bound on the size of all its numbers. */
  public double size() {
    return (Math.abs(high) + radius) * UPWARD;
  }

  private double spread() {
    return (Math.abs(low) + radius) * UPWARD;
  }

  /** The sign that all its numbers share, or 0. */
  public int certainSign() {
    return Math.abs(high) > spread() ? (int) Math.signum(high) : 0;
  }

  DoubleDouble centre() {
    return new DoubleDouble(high, low, 0);
  }

  /** Wider by an error, if the argument that bounds it holds; else unusable. */
  public DoubleDouble widened(double error, boolean bounded) {
    return new DoubleDouble(high, low, bounded ? (radius + error) * UPWARD : Double.NaN);
  }

  /** Times plus or minus a power of two. */
  public DoubleDouble times(double power) {
    return new DoubleDouble(high * power, low * power, radius * Math.abs(power) + UNDERFLOW);
  }

  public DoubleDouble add(DoubleDouble other) {
    double sum = high + other.high;
    double rest = errorOfSum(high, other.high, sum) + (low + other.low);
    return sum(sum, rest, radius + other.radius + (Math.abs(high) + Math.abs(other.high)) * SLACK);
  }

  public DoubleDouble subtract(DoubleDouble other) {
    return add(other.times(-1));
  }

  public DoubleDouble multiply(DoubleDouble other) {
    double product = high * other.high;
    // Veltkamp's halves have exact products, which give the rounding error exactly.
    double a = upperHalf(high);
    double b = upperHalf(other.high);
    double error =
        ((a * b - product) + a * (other.high - b) + (high - a) * b) + (high - a) * (other.high - b);
    double rest = error + (high * other.low + low * other.high);
    return sum(
        product,
        rest,
        Math.abs(high) * other.radius + other.size() * radius + Math.abs(product) * SLACK);
  }

  private static double upperHalf(double value) {
    double scaled = value * 134_217_729.0;
    return scaled - (scaled - value);
  }

  /** For any y, 1/x = y(1 + d) + y·d²/(1 - d) with d = 1 - xy. */
  public DoubleDouble reciprocal() {
    DoubleDouble y = of(1 / high);
    DoubleDouble d = ONE.subtract(multiply(y));
    return y.add(y.multiply(d)).widened(2 * y.size() * d.size() * d.size(), d.size() < 0.5);
  }

  public DoubleDouble pow(int natural) {
    DoubleDouble result = this;
    for (int bit = Integer.highestOneBit(natural) >> 1; bit > 0; bit >>= 1) {
      result = result.multiply(result);
      result = (natural & bit) != 0 ? result.multiply(this) : result;
    }
    return result;
  }

  /** The double or float that all its numbers round to, or NaN. */
  public double nearest(boolean single) {
    double nearest = single ? (double) (float) high : high;
    double magnitude = Math.abs(nearest);
    // The gap below a number is never wider than the one above it.
    double gap =
        magnitude - (single ? (double) Math.nextDown((float) magnitude) : Math.nextDown(magnitude));
    boolean inRange =
        magnitude > (single ? 0x1p-120 : 0x1p-900) && magnitude < (single ? 0x1p120 : LARGEST);
    return inRange && (Math.abs(high - nearest) + spread()) * UPWARD < gap / 2
        ? nearest
        : Double.NaN;
  }

  /** The decimal of so many digits that all its numbers round to, or null. */
  public @Nullable BigDecimal nearest(int digits) {
    int scale = digits - 1 - (int) Math.floor(Math.log10(Math.abs(high)));
    if (digits > 20 || certainSign() == 0 || Math.abs(scale) > 200) {
      return null;
    }
    DoubleDouble power = scale == 0 ? ONE : of(10).pow(Math.abs(scale));
    DoubleDouble scaled = multiply(scale < 0 ? power.reciprocal() : power);
    // The low part is under 2¹⁷, so adding the fraction to it loses under 2⁻³⁰.
    double whole = Math.rint(scaled.high);
    double rest = scaled.high - whole + scaled.low;
    if (!(Math.abs(rest - Math.rint(rest)) + scaled.radius + 0x1p-30 < 0.5)) {
      return null;
    }
    long upper = (long) (whole / 0x1p32);
    BigInteger integer =
        BigInteger.valueOf(upper)
            .shiftLeft(32)
            .add(
                BigInteger.valueOf(
                    (long) (whole - (double) upper * 0x1p32) + (long) Math.rint(rest)));
    // The logarithm only suggested the decade. At its ends the steps may be of another size.
    BigInteger least = BigInteger.TEN.pow(digits - 1);
    return integer.abs().compareTo(least) > 0
            && integer.abs().compareTo(least.multiply(BigInteger.TEN)) < 0
        ? new BigDecimal(integer, scale)
        : null;
  }

  /** The floor that all its numbers share, or NaN. */
  public double floor() {
    double distance = Math.abs(high - Math.rint(high));
    return distance > spread() ? Math.floor(high) : Double.NaN;
  }
}
