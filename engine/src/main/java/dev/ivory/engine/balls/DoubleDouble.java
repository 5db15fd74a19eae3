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
  private static final double SPLITTER = 0x1p27 + 1;

  /** 5²² is below 2⁵³, so a double holds the powers of ten up to this one. */
  private static final int EXACT_TENS = 22;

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

  /**
   * The quotient of two integers that doubles hold. The remainder of a rounded quotient is a
   * double, and both differences that give it here are exact. So only its division rounds, by under
   * 2⁻¹⁰⁶ of the whole.
   */
  public static DoubleDouble quotient(double dividend, double divisor) {
    if (divisor == 1) {
      return of(dividend);
    }
    double high = dividend / divisor;
    double product = high * divisor;
    double remainder = (dividend - product) - errorOfProduct(high, divisor, product);
    return sum(high, remainder / divisor, Math.abs(high) * SLACK);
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
    double rest = errorOfProduct(high, other.high, product) + (high * other.low + low * other.high);
    return sum(
        product,
        rest,
        Math.abs(high) * other.radius + other.size() * radius + Math.abs(product) * SLACK);
  }

  /** Veltkamp's halves have exact products, which give the rounding error exactly. */
  private static double errorOfProduct(double x, double y, double product) {
    double a = x * SPLITTER - (x * SPLITTER - x);
    double b = y * SPLITTER - (y * SPLITTER - y);
    return ((a * b - product) + a * (y - b) + (x - a) * b) + (x - a) * (y - b);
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
    DoubleDouble power =
        Math.abs(scale) <= EXACT_TENS
            ? of(exactPowerOfTen(Math.abs(scale)))
            : of(10).pow(Math.abs(scale));
    DoubleDouble scaled = multiply(scale < 0 ? power.reciprocal() : power);
    // The low part is under 2¹⁷, so adding the fraction to it loses under 2⁻³⁰.
    double whole = Math.rint(scaled.high);
    double rest = scaled.high - whole + scaled.low;
    if (!(Math.abs(rest - Math.rint(rest)) + scaled.radius + 0x1p-30 < 0.5)) {
      return null;
    }
    BigDecimal nearest = decimal(whole, (long) Math.rint(rest), scale);
    // The logarithm only suggested the decade. At its ends the steps may be of another size.
    BigDecimal least = BigDecimal.valueOf(1, scale - digits + 1);
    return nearest.precision() == digits && nearest.abs().compareTo(least) > 0 ? nearest : null;
  }

  /** Of the sum of an integer under 2⁹⁵ and a small one. */
  private static BigDecimal decimal(double whole, long rest, int scale) {
    if (Math.abs(whole) < 0x1p62) {
      return BigDecimal.valueOf((long) whole + rest, scale);
    }
    long upper = (long) (whole / 0x1p32);
    long lower = (long) (whole - (double) upper * 0x1p32) + rest;
    return new BigDecimal(
        BigInteger.valueOf(upper).shiftLeft(32).add(BigInteger.valueOf(lower)), scale);
  }

  private static double exactPowerOfTen(int exponent) {
    double power = 1;
    for (int k = 0; k < exponent; k++) {
      power *= 10;
    }
    return power;
  }

  /** The floor that all its numbers share, or NaN. */
  public double floor() {
    double distance = Math.abs(high - Math.rint(high));
    return distance > spread() ? Math.floor(high) : Double.NaN;
  }
}
