package dev.ivory.internal.integers;

import java.math.BigInteger;

/**
 * Arithmetic modulo an odd number below 2⁶³, by Montgomery's reduction (1985). A residue is held as
 * its value times 2⁶⁴, so {@link #residue} and {@link #value} are the only ways in and out.
 */
public final class Modulus {
  private final long modulus;
  private final long inverse;
  private final long one;
  private final long oneSquared;

  public Modulus(long modulus) {
    this.modulus = modulus;
    this.inverse = inverseOfOdd(modulus);
    this.one = Long.remainderUnsigned(-modulus, modulus);
    long shifted = one;
    for (int k = 0; k < Long.SIZE; k++) {
      shifted = add(shifted, shifted);
    }
    this.oneSquared = shifted;
  }

  /** The inverse modulo 2⁶⁴: an odd number is its own to 3 bits, and each step doubles them. */
  static long inverseOfOdd(long odd) {
    long inverse = odd;
    for (int k = 0; k < 5; k++) {
      inverse *= 2 - odd * inverse;
    }
    return inverse;
  }

  public long modulus() {
    return modulus;
  }

  public long one() {
    return one;
  }

  public long residue(long value) {
    return multiply(Math.floorMod(value, modulus), oneSquared);
  }

  public long residue(BigInteger value) {
    boolean small = value.bitLength() < Long.SIZE;
    return residue((small ? value : value.remainder(BigInteger.valueOf(modulus))).longValue());
  }

  /** The least natural number in the residue's class. */
  public long value(long residue) {
    return multiply(residue, 1);
  }

  public long add(long a, long b) {
    return subtract(a, modulus - b);
  }

  public long subtract(long a, long b) {
    long difference = a - b;
    return difference + (modulus & (difference >> 63));
  }

  public long multiply(long a, long b) {
    // The low words of a·b and of m·modulus agree, so the high words' difference is exact. It lies
    // strictly between -modulus/2 and modulus, because m is taken as signed.
    long m = a * b * inverse;
    return subtract(Math.multiplyHigh(a, b), Math.multiplyHigh(m, modulus));
  }

  public long pow(long base, long exponent) {
    long result = one;
    for (; exponent != 0; exponent >>= 1) {
      if ((exponent & 1) != 0) {
        result = multiply(result, base);
      }
      base = multiply(base, base);
    }
    return result;
  }

  /** The inverse of a non-zero residue, where the modulus is prime. */
  public long reciprocal(long residue) {
    return pow(residue, modulus - 2);
  }
}
