package dev.ivory.internal.integers;

import java.math.BigInteger;

/**
 * Primality without randomness. Below 2⁶³ the answer is proven: no composite there is a strong
 * probable prime to the first twelve prime bases (Sorenson and Webster, 2017). Above, it is the
 * Baillie-PSW test, which no known composite passes.
 */
public final class Primes {
  private static final int[] BASES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};

  private Primes() {}

  public static boolean isPrime(BigInteger n, Budget budget) {
    int bits = n.bitLength();
    if (bits < Long.SIZE) {
      budget.spend(bits * (bits < 12 ? 10L : 150L));
      return isPrime(n.longValue());
    }
    if (n.signum() < 0 || !n.testBit(0)) {
      return false;
    }
    budget.spend(bits, (bits / 64 + 4L) * (bits / 64 + 4L) * 2);
    return isStrongProbablePrime(n, 2) && isStrongLucasProbablePrime(n, budget);
  }

  public static boolean isPrime(long n) {
    if (n < 2) {
      return false;
    }
    for (int base : BASES) {
      if (n % base == 0) {
        return n == base;
      }
    }
    if (n < 41 * 41) {
      return true;
    }
    Modulus modulus = new Modulus(n);
    long minusOne = modulus.subtract(0, modulus.one());
    int twos = Long.numberOfTrailingZeros(n - 1);
    for (int base : BASES) {
      long power = modulus.pow(modulus.residue(base), (n - 1) >> twos);
      boolean passes = power == modulus.one();
      for (int k = 0; k < twos && !passes; k++) {
        passes = power == minusOne;
        power = modulus.multiply(power, power);
      }
      if (!passes) {
        return false;
      }
    }
    return true;
  }

  /** Whether a long odd number is a strong probable prime to the first twelve prime bases. */
  public static boolean passesTwelveBases(BigInteger n, Budget budget) {
    for (int base : BASES) {
      budget.spend(n.bitLength(), Budget.productCost(n.bitLength(), n.bitLength()));
      if (!isStrongProbablePrime(n, base)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isStrongProbablePrime(BigInteger n, int base) {
    BigInteger minusOne = n.subtract(BigInteger.ONE);
    int twos = minusOne.getLowestSetBit();
    BigInteger power = BigInteger.valueOf(base).modPow(minusOne.shiftRight(twos), n);
    boolean passes = Integers.isOne(power);
    for (int k = 0; k < twos && !passes; k++) {
      passes = power.equals(minusOne);
      power = power.multiply(power).mod(n);
    }
    return passes;
  }

  /** The extra strong Lucas test: Q = 1, and the least P ≥ 3 whose P² - 4 is no residue. */
  private static boolean isStrongLucasProbablePrime(BigInteger n, Budget budget) {
    budget.spend(n.bitLength(), 12 * Budget.productCost(n.bitLength(), n.bitLength()));
    if (IntegerRoots.exactRoot(n, 2, budget) != null) {
      return false; // A square has no such P.
    }
    long parameter = 3;
    while (jacobi(parameter * parameter - 4, n) != -1) {
      parameter++;
    }
    BigInteger p = BigInteger.valueOf(parameter);
    BigInteger next = n.add(BigInteger.ONE);
    int twos = next.getLowestSetBit();
    BigInteger v = BigInteger.TWO; // V(k)
    BigInteger w = p; // V(k + 1)
    for (int bit = next.bitLength() - 1; bit >= twos; bit--) {
      BigInteger between = v.multiply(w).subtract(p).mod(n);
      v = next.testBit(bit) ? between : doubledIndex(v, n);
      w = next.testBit(bit) ? doubledIndex(w, n) : between;
    }
    // D·U(k) = 2·V(k + 1) - P·V(k), and D is prime to n.
    boolean passes =
        (v.equals(BigInteger.TWO) || v.add(BigInteger.TWO).equals(n))
            && w.shiftLeft(1).subtract(p.multiply(v)).mod(n).signum() == 0;
    for (int k = 0; k < twos - 1 && !passes; k++) {
      passes = v.signum() == 0;
      v = doubledIndex(v, n);
    }
    return passes;
  }

  private static BigInteger doubledIndex(BigInteger v, BigInteger n) {
    return v.multiply(v).subtract(BigInteger.TWO).mod(n);
  }

  /** The Jacobi symbol of a small positive number over an odd one, by quadratic reciprocity. */
  private static int jacobi(long top, BigInteger odd) {
    // The symbol has period 4·top in its lower argument.
    long bottom = odd.mod(BigInteger.valueOf(4 * top)).longValue();
    int sign = 1;
    for (top %= bottom; top != 0; top %= bottom) {
      for (; top % 2 == 0; top /= 2) {
        sign = bottom % 8 == 3 || bottom % 8 == 5 ? -sign : sign;
      }
      sign = top % 4 == 3 && bottom % 4 == 3 ? -sign : sign;
      long previous = top;
      top = bottom;
      bottom = previous;
    }
    return bottom == 1 ? sign : 0;
  }
}
