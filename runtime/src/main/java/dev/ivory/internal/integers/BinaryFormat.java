package dev.ivory.internal.integers;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A binary floating-point format laid out as in IEEE 754, and the one routine that rounds to it.
 */
public final class BinaryFormat {
  public static final BinaryFormat DOUBLE = new BinaryFormat(53, 11);
  public static final BinaryFormat FLOAT = new BinaryFormat(24, 8);

  private final int precision;
  private final long maxExponent;

  /** The precision counts the hidden bit. */
  public BinaryFormat(int precision, int exponentBits) {
    if (precision < 1 || exponentBits < 2) {
      throw new Failure(
          Tag.DOMAIN, "a binary format needs a precision of at least 1 and 2 exponent bits");
    }
    this.precision = precision;
    // No value that fits in memory or in a ball reaches the range of a wider exponent.
    this.maxExponent = (1L << (Math.min(exponentBits, 60) - 1)) - 1;
  }

  public int precision() {
    return precision;
  }

  /** Whether a rounded number lies past the largest finite one. */
  public boolean overflows(Dyadic rounded) {
    return rounded.signum() != 0 && rounded.magnitude() > maxExponent + 1;
  }

  /** A rounded double or float as a double, which is infinite past the format's range. */
  public double toDouble(Dyadic rounded) {
    return overflows(rounded) ? rounded.signum() * Double.POSITIVE_INFINITY : rounded.toDouble();
  }

  /**
   * The nearest number of this format, ties to even. The exponent has a floor, which gives the
   * subnormals, and no ceiling: IEEE 754 defines overflow on such a result. Rounding never
   * decreases, so whatever lies between two numbers with the same result has that result too.
   */
  public Dyadic round(Dyadic value) {
    long lastPlace = Math.max(value.magnitude(), 2 - maxExponent) - precision;
    long dropped = lastPlace - value.exponent();
    if (dropped <= 0) {
      return value;
    }
    BigInteger digits = value.significand().abs();
    if (dropped > digits.bitLength()) {
      return new Dyadic(BigInteger.ZERO, 0);
    }
    BigInteger kept = digits.shiftRight((int) dropped);
    // The significand is odd, so the dropped bits are exactly a half only if there is one of them.
    boolean up = digits.testBit((int) dropped - 1) && (dropped > 1 || kept.testBit(0));
    kept = up ? kept.add(BigInteger.ONE) : kept;
    return new Dyadic(value.signum() < 0 ? kept.negate() : kept, lastPlace);
  }

  /** Rounds a fraction with a positive denominator. */
  public Dyadic round(BigInteger numerator, BigInteger denominator, Budget budget) {
    Dyadic near = numerator.signum() == 0 ? null : roundsAlike(numerator, denominator);
    return near == null ? roundByDivision(numerator, denominator, budget) : round(near);
  }

  /**
   * A number with no rounding boundary between it and the fraction, or null if the parts' leading
   * bits cannot give one.
   *
   * <p>With both parts scaled to 62 bits, two steps of long division give their quotient times 2⁶¹
   * to within 8: the bits cut from the parts cost 2, the floor in the first remainder 1, dividing
   * that by the divisor's high half alone 4, and the last truncation 1.
   */
  private @Nullable Dyadic roundsAlike(BigInteger numerator, BigInteger denominator) {
    BigInteger magnitude = numerator.abs();
    long top = magnitude.shiftRight(magnitude.bitLength() - 62).longValue();
    long bottom = denominator.shiftRight(denominator.bitLength() - 62).longValue();
    long high = bottom >> 31;
    long first = top / high;
    long rest = top - first * high - ((first * (bottom & Integer.MAX_VALUE)) >> 31);
    long quotient = (first << 30) + (rest << 30) / high;
    // Every boundary is a multiple of half a unit in the last place.
    int halfPlace = Long.SIZE - 1 - Long.numberOfLeadingZeros(quotient) - precision;
    if (halfPlace < 1 || (quotient - 9) >> halfPlace != (quotient + 9) >> halfPlace) {
      return null;
    }
    return new Dyadic(
        BigInteger.valueOf(numerator.signum() * (quotient | 1)),
        (long) magnitude.bitLength() - denominator.bitLength() - 61);
  }

  /**
   * The quotient is taken to more bits than the format has, so no rounding boundary lies strictly
   * between that and the next integer, and a final 1 bit stands for any remainder.
   */
  Dyadic roundByDivision(BigInteger numerator, BigInteger denominator, Budget budget) {
    BigInteger top = numerator.abs();
    long scale = precision + 2L + denominator.bitLength() - top.bitLength();
    BigInteger[] parts =
        Integers.divideAndRemainder(
            Integers.shiftLeft(top, Math.max(scale, 0), budget),
            Integers.shiftLeft(denominator, Math.max(-scale, 0), budget),
            budget);
    BigInteger digits = parts[0].shiftLeft(1).add(BigInteger.valueOf(parts[1].signum()));
    return round(new Dyadic(numerator.signum() < 0 ? digits.negate() : digits, -scale - 1));
  }
}
