package dev.ivory.internal.normal;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Integers;
import dev.ivory.internal.integers.Quotient;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A product of distinct primes, each to a rational power strictly between 0 and 1. Distinct roots
 * are linearly independent over the rationals (Besicovitch, 1940), which makes the form unique.
 *
 * <p>Roots are ordered by the product of their primes, and then by their exponents.
 */
public final class Surd implements Comparable<Surd> {
  public static final Surd ONE = new Surd(new BigInteger[0], new long[0]);

  private final BigInteger[] primes;

  /** Numerator and denominator, in lowest terms, for each prime in turn. */
  private final long[] exponents;

  private final BigInteger kernel;
  private final int hash;

  /** An integer times a root. */
  record Scaled(BigInteger factor, Surd root) {}

  /** Takes over ascending primes and their exponents. */
  Surd(BigInteger[] primes, long[] exponents) {
    this.primes = primes;
    this.exponents = exponents;
    long mixed = 0;
    long small = 1;
    BigInteger large = BigInteger.ONE;
    for (int k = 0; k < primes.length; k++) {
      long prime = primes[k].longValue();
      if (primes[k].bitLength() < Long.numberOfLeadingZeros(small)) {
        small *= prime;
      } else {
        large = large.multiply(primes[k]);
      }
      mixed = (mixed + prime + (numerator(k) << 20) + (denominator(k) << 40)) * 0x9E3779B97F4A7C15L;
    }
    this.kernel = Integers.multiply(large, BigInteger.valueOf(small), Budget.UNLIMITED);
    this.hash = Long.hashCode(mixed);
  }

  public int size() {
    return primes.length;
  }

  public boolean isOne() {
    return primes.length == 0;
  }

  public BigInteger prime(int position) {
    return primes[position];
  }

  public long numerator(int position) {
    return exponents[2 * position];
  }

  public long denominator(int position) {
    return exponents[2 * position + 1];
  }

  public Quotient exponent(int position) {
    return Quotient.of(numerator(position), denominator(position));
  }

  /** The denominator of a prime's exponent, which is 1 if the prime is absent. */
  long indexOf(BigInteger prime) {
    int position = Arrays.binarySearch(primes, prime);
    return position < 0 ? 1 : denominator(position);
  }

  boolean isSquareRoot() {
    for (int k = 0; k < primes.length; k++) {
      if (denominator(k) != 2) {
        return false;
      }
    }
    return true;
  }

  /** The product of the primes. */
  BigInteger kernel() {
    return kernel;
  }

  /** Counts a long prime as several, and the quadratic cost of the kernel. */
  int weight() {
    long words = kernel.bitLength() / 64;
    return (int) Math.min(1 << 24, primes.length + words + words * words / 16);
  }

  /** The root whose product with this one is the kernel. */
  Surd complement() {
    long[] complements = exponents.clone();
    for (int k = 0; k < primes.length; k++) {
      complements[2 * k] = denominator(k) - numerator(k);
    }
    return new Surd(primes, complements);
  }

  Scaled multiply(Surd other) {
    if (isOne() || other.isOne()) {
      return new Scaled(BigInteger.ONE, isOne() ? other : this);
    }
    BigInteger factor = BigInteger.ONE;
    BigInteger[] merged = new BigInteger[size() + other.size()];
    long[] sums = new long[2 * merged.length];
    int size = 0;
    for (int a = 0, b = 0; a < size() || b < other.size(); ) {
      int order = a == size() ? 1 : b == other.size() ? -1 : primes[a].compareTo(other.primes[b]);
      merged[size] = order <= 0 ? primes[a] : other.primes[b];
      long top = order <= 0 ? numerator(a) : other.numerator(b);
      long bottom = order <= 0 ? denominator(a) : other.denominator(b);
      if (order == 0) {
        if (bottom == other.denominator(b) && top + other.numerator(b) == bottom) {
          top = bottom; // As for all square roots, which deserve to skip the gcds.
        } else {
          Quotient sum = exponent(a).add(other.exponent(b), Budget.UNLIMITED);
          bottom = checkedIndex(sum.denominator());
          top = sum.numerator().longValue();
        }
        if (top >= bottom) {
          top -= bottom;
          factor = Integers.multiply(factor, merged[size], Budget.UNLIMITED);
        }
      }
      a += order <= 0 ? 1 : 0;
      b += order >= 0 ? 1 : 0;
      sums[2 * size] = top;
      sums[2 * size + 1] = bottom;
      size += top == 0 ? 0 : 1;
    }
    return new Scaled(factor, new Surd(Arrays.copyOf(merged, size), Arrays.copyOf(sums, 2 * size)));
  }

  /** An index below 2⁶², so that the sum of two exponents' numerators is a long. */
  static long checkedIndex(BigInteger index) {
    if (index.bitLength() > 62) {
      throw Failure.limit("the index of a root must be below 2^62");
    }
    return index.longValue();
  }

  @Override
  public int compareTo(Surd other) {
    int order = kernel.compareTo(other.kernel);
    for (int k = 0; order == 0 && k < primes.length; k++) {
      if (numerator(k) != other.numerator(k) || denominator(k) != other.denominator(k)) {
        order = exponent(k).compareTo(other.exponent(k));
      }
    }
    return order;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Surd that
        && kernel.equals(that.kernel)
        && Arrays.equals(exponents, that.exponents);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
