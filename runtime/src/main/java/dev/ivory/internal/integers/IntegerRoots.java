package dev.ivory.internal.integers;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Floors of roots by Newton's method, which works at full size only in its last steps. */
public final class IntegerRoots {
  private IntegerRoots() {}

  /** The floor of the square root of a natural number. */
  public static BigInteger sqrt(BigInteger n, Budget budget) {
    BigInteger estimate = sqrtOrNext(n, budget);
    budget.multiply(estimate.bitLength(), estimate.bitLength());
    return estimate.multiply(estimate).compareTo(n) > 0
        ? estimate.subtract(BigInteger.ONE)
        : estimate;
  }

  /**
   * An integer less than 1 away from √n.
   *
   * <p>With k = ⌊(bits - 3)/4⌋ and r within 1 of the root of ⌊n/4^k⌋, x = r·2^k is within 2^k·(1 +
   * 2^-30) of √n, and x > 2^(2k) · 1.9. Newton's step overshoots by (x - √n)²/2x < 1, never
   * undershoots, and the floor takes off less than 1.
   */
  static BigInteger sqrtOrNext(BigInteger n, Budget budget) {
    int bits = n.bitLength();
    if (bits <= 62) {
      return BigInteger.valueOf(sqrt(n.longValue()));
    }
    int k = (bits - 3) / 4;
    BigInteger r = sqrtOrNext(n.shiftRight(2 * k), budget);
    return r.shiftLeft(k).add(Integers.divide(n.shiftRight(k), r, budget)).shiftRight(1);
  }

  private static long sqrt(long n) {
    long root = (long) Math.sqrt((double) n); // Only a start: the loops settle it exactly.
    while (root * root > n) {
      root--;
    }
    while ((root + 1) * (root + 1) <= n) {
      root++;
    }
    return root;
  }

  /** The floor of the {@code index}th root of a positive number. */
  static BigInteger root(BigInteger n, int index, Budget budget) {
    if (index == 2) {
      return sqrt(n, budget);
    }
    int rootBits = (n.bitLength() + index - 1) / index;
    if (rootBits <= 1) {
      return BigInteger.ONE;
    }
    // From above, Newton's steps fall until they reach the floor, and then stop falling.
    int half = rootBits / 2;
    BigInteger x =
        root(n.shiftRight(half * index), index, budget).add(BigInteger.ONE).shiftLeft(half);
    while (true) {
      BigInteger quotient = Integers.divide(n, Integers.pow(x, index - 1, budget), budget);
      BigInteger next =
          x.multiply(BigInteger.valueOf(index - 1)).add(quotient).divide(BigInteger.valueOf(index));
      if (next.compareTo(x) >= 0) {
        return x;
      }
      x = next;
    }
  }

  /** The natural number whose {@code index}th power is the positive {@code n}, if there is one. */
  public static @Nullable BigInteger exactRoot(BigInteger n, int index, Budget budget) {
    BigInteger root = root(n, index, budget);
    return Integers.pow(root, index, budget).equals(n) ? root : null;
  }
}
