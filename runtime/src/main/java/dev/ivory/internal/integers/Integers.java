package dev.ivory.internal.integers;

import java.math.BigInteger;

/** Integer arithmetic that pays for its work first. */
public final class Integers {
  private Integers() {}

  public static boolean isOne(BigInteger value) {
    return value.equals(BigInteger.ONE);
  }

  public static BigInteger multiply(BigInteger a, BigInteger b, Budget budget) {
    if (isOne(a) || isOne(b)) {
      return isOne(a) ? b : a;
    }
    budget.multiply(a.bitLength(), b.bitLength());
    return a.multiply(b);
  }

  /** The quotient, rounded towards zero. */
  public static BigInteger divide(BigInteger a, BigInteger b, Budget budget) {
    if (isOne(b)) {
      return a;
    }
    budget.divide(a.bitLength(), b.bitLength());
    return a.divide(b);
  }

  public static BigInteger[] divideAndRemainder(BigInteger a, BigInteger b, Budget budget) {
    budget.divide(a.bitLength(), b.bitLength());
    return a.divideAndRemainder(b);
  }

  /** The floor of {@code a/b}, for positive {@code b}. */
  public static BigInteger floorDivide(BigInteger a, BigInteger b, Budget budget) {
    BigInteger[] parts = divideAndRemainder(a, b, budget);
    return parts[1].signum() < 0 ? parts[0].subtract(BigInteger.ONE) : parts[0];
  }

  public static BigInteger shiftLeft(BigInteger value, long distance, Budget budget) {
    budget.allowBits(value.bitLength() + distance);
    budget.spend((value.bitLength() + distance) / 16);
    return value.shiftLeft((int) distance);
  }

  /** {@code base} to a natural power. */
  public static BigInteger pow(BigInteger base, BigInteger exponent, Budget budget) {
    if (exponent.signum() == 0) {
      return BigInteger.ONE;
    }
    BigInteger magnitude = base.abs();
    if (magnitude.bitLength() <= 1) {
      return exponent.testBit(0) ? base : magnitude;
    }
    long count = exponent.bitLength() < 32 ? exponent.longValue() : Integer.MAX_VALUE;
    long bits = count * magnitude.subtract(BigInteger.ONE).bitLength();
    budget.allowBits(bits);
    // BigInteger shifts by the factors of two, and squares only the odd part.
    long oddBits = bits - count * magnitude.getLowestSetBit();
    budget.spend(bits / 16 + Budget.productCost(oddBits / 2, oddBits / 2) * 2);
    return base.pow((int) count);
  }

  public static BigInteger pow(BigInteger base, long exponent, Budget budget) {
    return pow(base, BigInteger.valueOf(exponent), budget);
  }

  public static BigInteger factorial(BigInteger n, Budget budget) {
    long count = n.bitLength() < 32 ? n.longValue() : Integer.MAX_VALUE;
    // n! > (n/e)^n, and n/e > 2^(bitLength - 3).
    budget.allowBits(count * Math.max(0, n.bitLength() - 3));
    return product(1, count, budget);
  }

  private static BigInteger product(long first, long last, Budget budget) {
    if (first >= last) {
      return BigInteger.valueOf(first);
    }
    long middle = (first + last) / 2;
    return multiply(product(first, middle, budget), product(middle + 1, last, budget), budget);
  }

  /** Reads digits by halves, since {@code BigInteger}'s own reader takes quadratic time. */
  public static BigInteger read(String digits, int radix, Budget budget) {
    if (digits.length() <= 500) {
      budget.spend(20L * digits.length());
      return digits.length() < 16
          ? BigInteger.valueOf(Long.parseLong(digits, radix))
          : new BigInteger(digits, radix);
    }
    int half = digits.length() / 2;
    BigInteger scale = pow(BigInteger.valueOf(radix), digits.length() - half, budget);
    return multiply(read(digits.substring(0, half), radix, budget), scale, budget)
        .add(read(digits.substring(half), radix, budget));
  }

  /** The decimal digits of a value. */
  public static String write(BigInteger value, Budget budget) {
    int bits = value.bitLength();
    if (bits < Long.SIZE) {
      return Long.toString(value.longValue());
    }
    budget.spend(4 * Budget.productCost(bits, bits) + 10L * bits);
    return value.toString();
  }
}
