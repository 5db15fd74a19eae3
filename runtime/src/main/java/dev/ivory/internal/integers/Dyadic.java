package dev.ivory.internal.integers;

import java.math.BigInteger;

/** The number {@code significand × 2^exponent}, with an odd significand unless it is 0 × 2⁰. */
public record Dyadic(BigInteger significand, long exponent) {
  public Dyadic {
    int twos = significand.getLowestSetBit();
    exponent = twos < 0 ? 0 : exponent + twos;
    significand = twos <= 0 ? significand : significand.shiftRight(twos);
  }

  /** The exact value of a finite double. */
  public static Dyadic of(double value) {
    long bits = Double.doubleToRawLongBits(value);
    int biased = (int) (bits >> 52) & 0x7FF;
    long digits = (bits & (1L << 52) - 1) | (biased == 0 ? 0 : 1L << 52);
    int twos = Long.numberOfTrailingZeros(digits);
    return new Dyadic(
        BigInteger.valueOf((bits < 0 ? -digits : digits) >> twos),
        Math.max(biased, 1) - 1075L + twos);
  }

  public int signum() {
    return significand.signum();
  }

  /** The least e with |value| &lt; 2^e, for a non-zero value. */
  public long magnitude() {
    return exponent + significand.abs().bitLength();
  }

  /** Equality, spelled out because linking a record's own costs a cold JVM tens of milliseconds. */
  public boolean sameAs(Dyadic other) {
    return exponent == other.exponent && significand.equals(other.significand);
  }

  public BigInteger floor(Budget budget) {
    return exponent >= 0
        ? Integers.shiftLeft(significand, exponent, budget)
        : significand.shiftRight((int) Math.min(-exponent, Integer.MAX_VALUE));
  }

  /** The same number exactly, if it was rounded to a format no wider; infinite past the range. */
  public double toDouble() {
    double digits =
        significand.bitLength() < Long.SIZE
            ? (double) significand.longValue()
            : significand.doubleValue();
    return Math.scalb(digits, (int) Math.min(exponent, Integer.MAX_VALUE));
  }
}
