package dev.ivory.internal.integers;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Montgomery products modulo an odd number of any size, in place and without allocation, for the
 * millions of steps of {@link PollardRho}. Limbs have 60 bits, least significant first. They hold
 * 16 times the modulus, so operands below 4 times it give a product below twice it, and no final
 * subtraction is needed.
 */
final class WideModulus {
  private static final int LIMB_BITS = 60;
  private static final long LIMB = (1L << LIMB_BITS) - 1;

  private final long[] modulus;
  private final long[] sum;
  private final long negatedInverse;

  WideModulus(BigInteger odd) {
    this.sum = new long[(odd.bitLength() + 4) / LIMB_BITS + 1];
    this.modulus = limbs(odd, sum.length);
    this.negatedInverse = -Modulus.inverseOfOdd(modulus[0]);
  }

  int length() {
    return modulus.length;
  }

  static long[] limbs(BigInteger value, int length) {
    long[] limbs = new long[length];
    for (int k = 0; k < length; k++) {
      limbs[k] = value.shiftRight(k * LIMB_BITS).longValue() & LIMB;
    }
    return limbs;
  }

  static BigInteger integer(long[] limbs) {
    BigInteger value = BigInteger.ZERO;
    for (int k = limbs.length - 1; k >= 0; k--) {
      value = value.shiftLeft(LIMB_BITS).add(BigInteger.valueOf(limbs[k]));
    }
    return value;
  }

  /** Replaces {@code a} by {@code (a·b + addend)/R}, where R is the limbs' range. */
  void multiplyAdd(long[] a, long[] b, long addend) {
    Arrays.fill(sum, 0);
    sum[0] = addend;
    for (int k = 0; k < sum.length; k++) {
      // Shifted left by two on both sides, a product splits at bit 60 into its two words.
      long digit = a[k] << 2;
      long first = sum[0] + (a[k] * b[0] & LIMB);
      long m = (first * negatedInverse & LIMB) << 2;
      long carry = 0;
      for (int j = 0; j < sum.length; j++) {
        long x = b[j] << 2;
        long y = modulus[j] << 2;
        long column = sum[j] + ((digit * x) >>> 4) + ((m * y) >>> 4) + carry;
        carry = (column >>> LIMB_BITS) + Math.multiplyHigh(digit, x) + Math.multiplyHigh(m, y);
        if (j > 0) {
          sum[j - 1] = column & LIMB;
        }
      }
      sum[sum.length - 1] = carry;
    }
    System.arraycopy(sum, 0, a, 0, sum.length);
  }

  /** Sets {@code out} to {@code a - b + 2·modulus}, which is positive for products. */
  void subtract(long[] a, long[] b, long[] out) {
    long carry = 0;
    for (int k = 0; k < out.length; k++) {
      carry += a[k] - b[k] + 2 * modulus[k];
      out[k] = carry & LIMB;
      carry >>= LIMB_BITS;
    }
  }
}
