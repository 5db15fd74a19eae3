package dev.ivory.internal.integers;

import dev.ivory.internal.failure.Failure;
import java.math.BigInteger;

/**
 * Arithmetic on balls at one working precision. Each result holds every exact result for numbers
 * taken from the operands, whatever the precision; the precision only decides how tightly.
 */
public final class BallArithmetic {
  /** Larger numbers are refused, and smaller ones become a ball about zero. */
  private static final long EXPONENT_RANGE = 1L << 40;

  private static final int RADIUS_BITS = 30;

  private final long precision;
  private final Budget budget;

  public BallArithmetic(long precision, Budget budget) {
    budget.allowBits(precision);
    this.precision = precision;
    this.budget = budget;
  }

  /** Thrown where a ball is too wide for an operation; a higher precision is the cure. */
  public static final class TooWide extends RuntimeException {
    private static final long serialVersionUID = 1;

    public TooWide() {
      super(null, null, false, false);
    }
  }

  public long precision() {
    return precision;
  }

  public Budget budget() {
    return budget;
  }

  public BallArithmetic withPrecision(long bits) {
    return new BallArithmetic(bits, budget);
  }

  /** Drops the bits that lie below the precision or deep inside the radius. */
  public Ball trim(Ball x) {
    if (x.isExactlyZero()) {
      return Ball.ZERO;
    }
    long excess =
        Math.max(x.middle().bitLength() - precision, x.radius().bitLength() - RADIUS_BITS);
    budget.spend(120 + x.middle().bitLength() / 16);
    Ball trimmed = excess > 0 ? x.withExponent(x.exponent() + excess) : x;
    if (trimmed.exponent() > EXPONENT_RANGE) {
      throw x.certainSign() == 0 ? new TooWide() : tooLarge();
    }
    return trimmed.exponent() < -2 * EXPONENT_RANGE ? Ball.within(-EXPONENT_RANGE) : trimmed;
  }

  public static ArithmeticException tooLarge() {
    return Failure.limit("this number is too large to work with");
  }

  public Ball add(Ball a, Ball b) {
    if (a.isExactlyZero() || b.isExactlyZero()) {
      return trim(a.isExactlyZero() ? b : a);
    }
    long finest = Math.max(size(a), size(b)) - precision - 2;
    long exponent = Math.max(Math.min(a.exponent(), b.exponent()), finest);
    Ball x = a.withExponent(exponent);
    Ball y = b.withExponent(exponent);
    budget.spend(100 + (x.middle().bitLength() + y.middle().bitLength()) / 8);
    return trim(new Ball(x.middle().add(y.middle()), x.radius().add(y.radius()), exponent));
  }

  /** Within 1 of the magnitude, and found without arithmetic. */
  private static long size(Ball x) {
    return x.exponent() + Math.max(x.middle().bitLength(), x.radius().bitLength());
  }

  public Ball subtract(Ball a, Ball b) {
    return add(a, b.negate());
  }

  /** |(m + s)(n + t) - mn| ≤ |m||t| + (|n| + |t|)|s|. */
  public Ball multiply(Ball a, Ball b) {
    BigInteger middle = Integers.multiply(a.middle(), b.middle(), budget);
    budget.spend(100 + middle.bitLength() / 8);
    long exponent = a.exponent() + b.exponent();
    if (a.radius().signum() == 0 && b.radius().signum() == 0) {
      return trim(new Ball(middle, BigInteger.ZERO, exponent));
    }
    // The radius is at least one of the middles, so only their leading bits matter to it.
    int shorter = Math.min(a.middle().bitLength(), b.middle().bitLength());
    int dropped = shorter < 4 * Long.SIZE ? 0 : shorter - Long.SIZE;
    BigInteger radius =
        above(a.middle(), dropped)
            .multiply(b.radius())
            .add(above(b.middle(), dropped).add(above(b.radius(), dropped)).multiply(a.radius()));
    return trim(
        dropped == 0
            ? new Ball(middle, radius, exponent)
            : new Ball(middle.shiftRight(dropped), radius.add(BigInteger.ONE), exponent + dropped));
  }

  /** At least |x|/2^dropped. */
  private static BigInteger above(BigInteger x, int dropped) {
    return dropped == 0 ? x.abs() : x.abs().shiftRight(dropped).add(BigInteger.ONE);
  }

  /** |(m + s)/(n + t) - m/n| ≤ (|s| + |m/n||t|)/(|n| - |t|), and the quotient is off by under 1. */
  public Ball divide(Ball a, Ball b) {
    if (b.certainSign() == 0) {
      throw new TooWide();
    }
    int scale = (int) Math.max(0, precision + 2 + b.middle().bitLength() - a.middle().bitLength());
    BigInteger[] parts =
        Integers.divideAndRemainder(a.middle().shiftLeft(scale), b.middle(), budget);
    BigInteger radius = BigInteger.valueOf(Math.abs(parts[1].signum()));
    if (a.radius().signum() != 0 || b.radius().signum() != 0) {
      BigInteger spread =
          a.radius().shiftLeft(scale).add(parts[0].abs().add(BigInteger.ONE).multiply(b.radius()));
      BigInteger nearest = b.middle().abs().subtract(b.radius());
      radius = Integers.divide(spread, nearest, budget).add(BigInteger.TWO);
    }
    return trim(new Ball(parts[0], radius, a.exponent() - b.exponent() - scale));
  }

  /** A natural power, by squaring with a guard bit for each doubling of the error. */
  public Ball pow(Ball base, BigInteger exponent) {
    BallArithmetic guarded = withPrecision(precision + exponent.bitLength());
    Ball result = Ball.ONE;
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      result = guarded.multiply(result, result);
      if (exponent.testBit(bit)) {
        result = guarded.multiply(result, base);
      }
    }
    return trim(result);
  }

  /** |√(m + s) - √m| ≤ |s|/√m, and the integer root r is within 1 of √m. */
  public Ball sqrt(Ball x) {
    if (x.certainSign() <= 0) {
      throw new TooWide();
    }
    long scale = Math.max(0, 2 * precision + 4 - x.middle().bitLength());
    Ball wide = x.withExponent((x.exponent() - scale) & ~1L);
    BigInteger root = IntegerRoots.sqrtOrNext(wide.middle(), budget);
    BigInteger spread = Integers.divide(wide.radius(), root.subtract(BigInteger.ONE), budget);
    return trim(new Ball(root, spread.add(BigInteger.TWO), wide.exponent() / 2));
  }

  /**
   * The positive root of a positive number. For any y &gt; 0 the root is y·z^(1/n) with z = x/yⁿ,
   * and z^(1/n) lies between 1 and z. So the bound holds however y was found.
   */
  public Ball root(Ball x, long index) {
    if (index == 2) {
      return sqrt(x);
    }
    if (x.certainSign() <= 0) {
      throw new TooWide();
    }
    BallArithmetic guarded = withPrecision(precision + Long.SIZE + 8);
    Ball y = guarded.estimateRoot(x.centre(), index, precision);
    return add(y, multiply(y, guarded.excess(x, y, index)).asError());
  }

  /** Newton's method, until yⁿ agrees with x to about so many bits. */
  private Ball estimateRoot(Ball x, long index, long bits) {
    if (bits > 8) {
      BallArithmetic coarse = withPrecision(bits / 2 + Long.SIZE + 12);
      Ball y = coarse.estimateRoot(x, index, bits / 2 + 2);
      return add(y, divide(multiply(y, excess(x, y, index)), Ball.of(index))).centre();
    }
    // A start good to 10 bits in yⁿ. Taking y - 1 from expm1 keeps that true for a huge index.
    int length = x.middle().bitLength();
    long magnitude = x.exponent() + length;
    double leading = x.middle().shiftRight(length - 53).doubleValue() / 0x1p53;
    double logarithm = (double) (magnitude % index) * StrictMath.log(2) + StrictMath.log(leading);
    double offset = StrictMath.expm1(logarithm / (double) index);
    int scale = 52 - Math.getExponent(offset);
    Ball start = add(Ball.ONE, Ball.of((long) Math.scalb(offset, scale)).shift(-scale));
    return start.centre().shift(magnitude / index);
  }

  /** x/yⁿ - 1. */
  private Ball excess(Ball x, Ball y, long index) {
    return subtract(divide(trim(x), pow(y, BigInteger.valueOf(index))), Ball.ONE);
  }
}
