package dev.ivory.internal.integers;

import java.math.BigInteger;

/**
 * A real number known to lie within {@code (middle ± radius) × 2^exponent}. {@link BallArithmetic}
 * computes with them.
 */
public record Ball(BigInteger middle, BigInteger radius, long exponent) {
  public static final Ball ZERO = of(0);
  public static final Ball ONE = of(1);

  public static Ball of(long integer) {
    return of(BigInteger.valueOf(integer));
  }

  public static Ball of(BigInteger integer) {
    return new Ball(integer, BigInteger.ZERO, 0);
  }

  /** Every number no further from zero than 2^exponent. */
  public static Ball within(long exponent) {
    return new Ball(BigInteger.ZERO, BigInteger.ONE, exponent);
  }

  /** The sign that all its numbers share, or 0 if it contains zero. */
  public int certainSign() {
    return middle.abs().compareTo(radius) > 0 ? middle.signum() : 0;
  }

  public boolean isExactlyZero() {
    return middle.signum() == 0 && radius.signum() == 0;
  }

  public Dyadic lower() {
    return new Dyadic(middle.subtract(radius), exponent);
  }

  public Dyadic upper() {
    return new Dyadic(middle.add(radius), exponent);
  }

  /** An e with |x| &lt; 2^e for all its numbers. */
  public long magnitude() {
    return exponent + middle.abs().add(radius).bitLength();
  }

  /** An e such that the radius is below 2^e. */
  public long errorMagnitude() {
    return radius.signum() == 0 ? Long.MIN_VALUE / 2 : exponent + radius.bitLength();
  }

  /** Whether the radius is below 2^-bits of the middle. */
  public boolean isAccurateTo(long bits) {
    return radius.signum() == 0 || middle.abs().bitLength() - radius.bitLength() > bits;
  }

  public Ball negate() {
    return new Ball(middle.negate(), radius, exponent);
  }

  /** This ball times 2^distance. */
  public Ball shift(long distance) {
    return new Ball(middle, radius, exponent + distance);
  }

  /** The middle alone, as an exact number. */
  public Ball centre() {
    return new Ball(middle, BigInteger.ZERO, exponent);
  }

  /** How far its numbers lie from its middle, as a ball about zero. */
  public Ball spread() {
    return new Ball(BigInteger.ZERO, radius, exponent);
  }

  /** The ball about zero that just holds this one. */
  public Ball asError() {
    return new Ball(BigInteger.ZERO, middle.abs().add(radius), exponent);
  }

  /** A ball with the given exponent that holds this one. */
  public Ball withExponent(long target) {
    long dropped = target - exponent;
    if (dropped <= 0) {
      return new Ball(middle.shiftLeft((int) -dropped), radius.shiftLeft((int) -dropped), target);
    }
    // Each of the two floors loses less than one unit, and nothing if it drops only zeros.
    int distance = (int) Math.min(dropped, Integer.MAX_VALUE);
    int lost = lostUnits(middle, distance) + lostUnits(radius, distance);
    return new Ball(
        middle.shiftRight(distance),
        radius.shiftRight(distance).add(BigInteger.valueOf(lost)),
        target);
  }

  private static int lostUnits(BigInteger value, int distance) {
    return value.signum() != 0 && value.getLowestSetBit() < distance ? 1 : 0;
  }
}
