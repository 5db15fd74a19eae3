package dev.ivory.internal.polynomials;

import dev.ivory.internal.failure.Failure;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A product of natural powers of indeterminates, in graded lexicographic order, highest first. */
public final class Monomial implements Basis<Monomial> {
  public static final Monomial ONE = new Monomial(new long[0], new int[0]);

  private final long[] symbols;
  private final int[] exponents;
  private final long degree;
  private final int hash;

  /** The symbols ascend and the exponents are positive. */
  private Monomial(long[] symbols, int[] exponents) {
    this.symbols = symbols;
    this.exponents = exponents;
    long total = 0;
    long mixed = 0;
    for (int k = 0; k < symbols.length; k++) {
      total += exponents[k];
      mixed = (mixed + symbols[k] * 1_000_003 + exponents[k]) * 0x9E3779B97F4A7C15L;
    }
    this.degree = total;
    this.hash = Long.hashCode(mixed);
  }

  public static Monomial of(long symbol, int exponent) {
    return exponent == 0 ? ONE : new Monomial(new long[] {symbol}, new int[] {exponent});
  }

  /** From ascending symbols and their exponents, of which any may be zero. */
  static Monomial of(long[] symbols, int[] exponents) {
    long[] keptSymbols = new long[symbols.length];
    int[] keptExponents = new int[symbols.length];
    int size = 0;
    for (int k = 0; k < symbols.length; k++) {
      if (exponents[k] != 0) {
        keptSymbols[size] = symbols[k];
        keptExponents[size++] = exponents[k];
      }
    }
    return prefix(keptSymbols, keptExponents, size);
  }

  private static Monomial prefix(long[] symbols, int[] exponents, int size) {
    return size == symbols.length
        ? new Monomial(symbols, exponents)
        : new Monomial(Arrays.copyOf(symbols, size), Arrays.copyOf(exponents, size));
  }

  public boolean isOne() {
    return symbols.length == 0;
  }

  @Override
  public int weight() {
    return symbols.length;
  }

  public long symbol(int position) {
    return symbols[position];
  }

  public int exponent(int position) {
    return exponents[position];
  }

  public int exponentOf(long symbol) {
    int position = Arrays.binarySearch(symbols, symbol);
    return position < 0 ? 0 : exponents[position];
  }

  public Monomial multiply(Monomial other) {
    if (isOne() || other.isOne()) {
      return isOne() ? other : this;
    }
    long[] merged = new long[symbols.length + other.symbols.length];
    int[] sums = new int[merged.length];
    int size = 0;
    for (int a = 0, b = 0; a < symbols.length || b < other.symbols.length; size++) {
      long left = a < symbols.length ? symbols[a] : Long.MAX_VALUE;
      long right = b < other.symbols.length ? other.symbols[b] : Long.MAX_VALUE;
      merged[size] = Math.min(left, right);
      sums[size] =
          (left <= right ? exponents[a++] : 0) + (right <= left ? other.exponents[b++] : 0);
      if (sums[size] < 0) {
        throw Failure.limit("the power of an indeterminate must be below 2^31");
      }
    }
    return prefix(merged, sums, size);
  }

  @Override
  public void multiplyInto(Monomial other, BigInteger coefficient, SumBuilder<Monomial> out) {
    out.add(multiply(other), coefficient);
  }

  @Override
  public boolean commutes() {
    return true;
  }

  /** The quotient, or null if {@code divisor} does not divide this. */
  public @Nullable Monomial divide(Monomial divisor) {
    int[] rest = exponents.clone();
    for (int k = 0; k < divisor.symbols.length; k++) {
      int position = Arrays.binarySearch(symbols, divisor.symbols[k]);
      if (position < 0 || rest[position] < divisor.exponents[k]) {
        return null;
      }
      rest[position] -= divisor.exponents[k];
    }
    return of(symbols, rest);
  }

  Monomial gcd(Monomial other) {
    int[] least = new int[symbols.length];
    for (int k = 0; k < symbols.length; k++) {
      least[k] = Math.min(exponents[k], other.exponentOf(symbols[k]));
    }
    return of(symbols, least);
  }

  /** The part made of the given ascending symbols, or the part made of all others. */
  public Monomial part(long[] chosen, boolean inside) {
    int[] kept = new int[symbols.length];
    for (int k = 0; k < symbols.length; k++) {
      kept[k] = (Arrays.binarySearch(chosen, symbols[k]) >= 0) == inside ? exponents[k] : 0;
    }
    return of(symbols, kept);
  }

  @Override
  public int compareTo(Monomial other) {
    if (degree != other.degree) {
      return Long.compare(other.degree, degree);
    }
    // With equal degrees, neither can be a proper prefix of the other.
    for (int k = 0; k < symbols.length; k++) {
      if (symbols[k] != other.symbols[k]) {
        return Long.compare(symbols[k], other.symbols[k]);
      }
      if (exponents[k] != other.exponents[k]) {
        return Integer.compare(other.exponents[k], exponents[k]);
      }
    }
    return 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Monomial that && hash == that.hash && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
