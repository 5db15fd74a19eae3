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
    int exponent = Math.getExponent(value) - 52;
    return new Dyadic(BigInteger.valueOf((long) Math.scalb(value, -exponent)), exponent);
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
    return Math.scalb(significand.doubleValue(), (int) Math.min(exponent, Integer.MAX_VALUE));
  }
}
