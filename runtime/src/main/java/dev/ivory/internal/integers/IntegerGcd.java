package dev.ivory.internal.integers;

import java.math.BigInteger;
import java.nio.ByteBuffer;

/** Greatest common divisors: Stein's binary algorithm for longs, Lehmer's above them. */
public final class IntegerGcd {
  private static final long LIMB = 0xFFFF_FFFFL;

  /** Cofactors below 2³¹ keep a difference of two limb products, with its carry, in a long. */
  private static final long COFACTOR_BOUND = 1L << 31;

  private IntegerGcd() {}

  /** The gcd of two non-negative longs. */
  public static long of(long a, long b) {
    if (a == 0 || b == 0) {
      return a | b;
    }
    int twos = Long.numberOfTrailingZeros(a | b);
    a >>= Long.numberOfTrailingZeros(a);
    b >>= Long.numberOfTrailingZeros(b);
    while (a != b) {
      long difference = a - b;
      long negative = difference >> 63;
      b += difference & negative; // The smaller of the two, without a branch to mispredict.
      a = ((difference ^ negative) - negative) >> Long.numberOfTrailingZeros(difference);
    }
    return a << twos;
  }

  public static BigInteger of(BigInteger first, BigInteger second, Budget budget) {
    BigInteger a = first.abs();
    BigInteger b = second.abs();
    if (a.compareTo(b) < 0) {
      a = b;
      b = first.abs();
    }
    while (a.bitLength() >= Long.SIZE) {
      if (b.bitLength() <= 1) {
        return b.signum() == 0 ? a : b;
      }
      // Lehmer's steps stall at a large quotient, so one full division comes before each run.
      budget.divide(a.bitLength(), b.bitLength());
      BigInteger remainder =
          b.bitLength() < 30 && a.bitLength() > 256
              ? BigInteger.valueOf(remainder(a, b.longValue()))
              : a.remainder(b);
      a = b;
      b = remainder;
      if (b.bitLength() >= Long.SIZE) {
        BigInteger[] reduced = lehmer(a, b, budget);
        a = reduced[0];
        b = reduced[1];
      }
    }
    budget.spend(30 + 3L * a.bitLength());
    return BigInteger.valueOf(of(a.longValue(), b.longValue()));
  }

  /**
   * By the powers of 2³² modulo m, where {@code BigInteger} divides once for each limb. With m
   * below 2²⁹, four products of a limb and a power add up within a long.
   */
  private static long remainder(BigInteger natural, long m) {
    ByteBuffer bytes = ByteBuffer.wrap(natural.toByteArray());
    long sum = 0;
    while (bytes.remaining() % Long.BYTES != 0) {
      sum = sum << 8 | (bytes.get() & 0xFF);
    }
    long first = (1L << 32) % m;
    long second = first * first % m;
    long third = second * first % m;
    while (bytes.hasRemaining()) {
      long word = bytes.getLong();
      sum = (sum >>> 32) * third + (sum & LIMB) * second + (word >>> 32) * first + (word & LIMB);
    }
    return sum % m;
  }

  /**
   * Runs Euclid's algorithm on {@code a ≥ b} for as long as the leading 62 bits settle its
   * quotients (Knuth, TAOCP 4.5.2, Algorithm L).
   */
  private static BigInteger[] lehmer(BigInteger a, BigInteger b, Budget budget) {
    int length = (a.bitLength() + 31) / 32;
    budget.spend(200 + 40L * length);
    int[] u = limbs(a, length);
    int[] v = limbs(b, length);
    while (length > 2) {
      int zeros = Integer.numberOfLeadingZeros(u[length - 1]);
      long x = leading(u, length, zeros);
      long y = leading(v, length, zeros);
      long p = 1;
      long q = 0;
      long r = 0;
      long s = 1;
      while (y + r > 0 && y + s > 0) {
        long quotient = (x + p) / (y + r);
        if (quotient >= COFACTOR_BOUND || quotient != (x + q) / (y + s)) {
          break;
        }
        long nextR = p - quotient * r;
        long nextS = q - quotient * s;
        if (Math.abs(nextR) >= COFACTOR_BOUND || Math.abs(nextS) >= COFACTOR_BOUND) {
          break;
        }
        long nextY = x - quotient * y;
        p = r;
        q = s;
        x = y;
        r = nextR;
        s = nextS;
        y = nextY;
      }
      if (q == 0) {
        break;
      }
      budget.spend(400 + 3L * length);
      long carryU = 0;
      long carryV = 0;
      for (int k = 0; k < length; k++) {
        carryU += p * (u[k] & LIMB) + q * (v[k] & LIMB);
        carryV += r * (u[k] & LIMB) + s * (v[k] & LIMB);
        u[k] = (int) carryU;
        v[k] = (int) carryV;
        carryU >>= 32;
        carryV >>= 32;
      }
      while (u[length - 1] == 0) {
        length--;
      }
    }
    return new BigInteger[] {integer(u, length), integer(v, length)};
  }

  private static long leading(int[] limbs, int length, int zeros) {
    long top = (long) limbs[length - 1] << 32 | (limbs[length - 2] & LIMB);
    return (top << zeros | (limbs[length - 3] & LIMB) >>> (32 - zeros)) >>> 2;
  }

  private static int[] limbs(BigInteger value, int length) {
    byte[] bytes = value.toByteArray();
    int[] limbs = new int[length];
    for (int k = 0; k < Math.min(bytes.length, 4 * length); k++) {
      limbs[k / 4] |= (bytes[bytes.length - 1 - k] & 0xFF) << (8 * (k % 4));
    }
    return limbs;
  }

  private static BigInteger integer(int[] limbs, int length) {
    byte[] bytes = new byte[4 * length];
    for (int k = 0; k < bytes.length; k++) {
      bytes[bytes.length - 1 - k] = (byte) (limbs[k / 4] >>> (8 * (k % 4)));
    }
    return new BigInteger(1, bytes);
  }
}
