package dev.ivory.internal.polynomials;

import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.IntegerGcd;
import dev.ivory.internal.integers.Integers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An immutable sum of basis elements with non-zero integer coefficients, in the basis's order. Over
 * monomials it is a polynomial; over products of roots, monomials and blades it is a numerator.
 */
public final class Sum<B extends Basis<B>> {
  private final List<B> bases;
  private final BigInteger[] coefficients;

  /** Takes over both arguments, which are in order and hold no zero. */
  public Sum(List<B> bases, BigInteger[] coefficients) {
    this.bases = bases;
    this.coefficients = coefficients;
  }

  public static <B extends Basis<B>> Sum<B> zero() {
    return new Sum<B>(List.of(), new BigInteger[0]);
  }

  public static <B extends Basis<B>> Sum<B> of(B basis, BigInteger coefficient) {
    return coefficient.signum() == 0
        ? Sum.<B>zero()
        : new Sum<>(List.of(basis), new BigInteger[] {coefficient});
  }

  public int size() {
    return coefficients.length;
  }

  public boolean isZero() {
    return coefficients.length == 0;
  }

  public B basis(int term) {
    return bases.get(term);
  }

  public List<B> bases() {
    return Collections.unmodifiableList(bases);
  }

  public BigInteger coefficient(int term) {
    return coefficients[term];
  }

  /** The length of the longest coefficient. */
  public int bits() {
    int bits = 0;
    for (BigInteger coefficient : coefficients) {
      bits = Math.max(bits, coefficient.bitLength());
    }
    return bits;
  }

  /** About how much memory it takes. */
  public long bytes() {
    long bytes = 0;
    for (int k = 0; k < size(); k++) {
      bytes += bytes(basis(k), coefficients[k]);
    }
    return bytes;
  }

  static long bytes(Basis<?> basis, BigInteger coefficient) {
    return 120 + 24L * basis.weight() + coefficient.bitLength() / 8;
  }

  public Sum<B> negate() {
    BigInteger[] negated = new BigInteger[size()];
    for (int k = 0; k < negated.length; k++) {
      negated[k] = coefficients[k].negate();
    }
    return new Sum<>(bases, negated);
  }

  public Sum<B> add(Sum<B> other, Budget budget) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    if (budget.multiplier() != 0) {
      long bytes = bytes() + other.bytes();
      budget.allowBytes(bytes / 2);
      budget.spend(bytes / 3);
    }
    List<B> merged = new ArrayList<>(size() + other.size());
    BigInteger[] sums = new BigInteger[size() + other.size()];
    for (int a = 0, b = 0; a < size() || b < other.size(); ) {
      int order = a == size() ? 1 : b == other.size() ? -1 : basis(a).compareTo(other.basis(b));
      B basis = order <= 0 ? basis(a) : other.basis(b);
      BigInteger sum =
          order == 0
              ? coefficients[a++].add(other.coefficients[b++])
              : order < 0 ? coefficients[a++] : other.coefficients[b++];
      if (sum.signum() != 0) {
        sums[merged.size()] = sum;
        merged.add(basis);
      }
    }
    return new Sum<>(merged, Arrays.copyOf(sums, merged.size()));
  }

  public Sum<B> subtract(Sum<B> other, Budget budget) {
    return add(other.negate(), budget);
  }

  /** This times a non-zero integer. */
  public Sum<B> scale(BigInteger factor, Budget budget) {
    if (Integers.isOne(factor)) {
      return this;
    }
    budget.allowBytes((long) size() * factor.bitLength() / 8);
    BigInteger[] scaled = new BigInteger[size()];
    for (int k = 0; k < scaled.length; k++) {
      scaled[k] = Integers.multiply(coefficients[k], factor, budget);
    }
    return new Sum<>(bases, scaled);
  }

  /** This over an integer that divides every coefficient. */
  public Sum<B> divide(BigInteger divisor, Budget budget) {
    if (Integers.isOne(divisor)) {
      return this;
    }
    BigInteger[] quotients = new BigInteger[size()];
    for (int k = 0; k < quotients.length; k++) {
      quotients[k] = Integers.divide(coefficients[k], divisor, budget);
    }
    return new Sum<>(bases, quotients);
  }

  /** The gcd of {@code start} and all the coefficients. */
  public BigInteger content(BigInteger start, Budget budget) {
    BigInteger gcd = start.abs();
    for (int k = 0; k < size() && !Integers.isOne(gcd); k++) {
      gcd = IntegerGcd.of(coefficients[k], gcd, budget);
    }
    return gcd;
  }

  /** The product, with this on the left. */
  public Sum<B> multiply(Sum<B> other, Budget budget) {
    if (budget.multiplier() != 0) {
      budget.allowBits((long) bits() + other.bits());
      long each = 60 + Budget.productCost(meanBits(), other.meanBits()) * 3 / 2;
      budget.spend((long) size() * other.size(), each);
      budget.spend(size(), 25 * other.weight());
      budget.spend(other.size(), 25 * weight());
    }
    SumBuilder<B> product = new SumBuilder<>(budget);
    // In a square of terms that commute, ab + ba is one product, doubled.
    boolean symmetric = equals(other) && commutes();
    for (int a = 0; a < size(); a++) {
      BigInteger doubled = symmetric ? coefficients[a].shiftLeft(1) : coefficients[a];
      for (int b = symmetric ? a : 0; b < other.size(); b++) {
        BigInteger left = a == b ? coefficients[a] : doubled;
        basis(a).multiplyInto(other.basis(b), left.multiply(other.coefficients[b]), product);
      }
    }
    return product.build();
  }

  private boolean commutes() {
    for (B basis : bases) {
      if (!basis.commutes()) {
        return false;
      }
    }
    return true;
  }

  /** A positive power, by squaring. */
  public Sum<B> pow(BigInteger exponent, Budget budget) {
    Sum<B> result = this;
    for (int bit = exponent.bitLength() - 2; bit >= 0; bit--) {
      result = result.multiply(result, budget);
      if (exponent.testBit(bit)) {
        result = result.multiply(this, budget);
      }
    }
    return result;
  }

  /** The terms whose basis passes a test. */
  public Sum<B> filter(Predicate<B> test) {
    List<B> kept = new ArrayList<>();
    BigInteger[] keptCoefficients = new BigInteger[size()];
    for (int k = 0; k < size(); k++) {
      if (test.test(basis(k))) {
        keptCoefficients[kept.size()] = coefficients[k];
        kept.add(basis(k));
      }
    }
    return new Sum<>(kept, Arrays.copyOf(keptCoefficients, kept.size()));
  }

  /** This with the terms whose basis passes a test negated. */
  public Sum<B> negateWhere(Predicate<B> test) {
    BigInteger[] signed = new BigInteger[size()];
    for (int k = 0; k < signed.length; k++) {
      signed[k] = test.test(basis(k)) ? coefficients[k].negate() : coefficients[k];
    }
    return new Sum<>(bases, signed);
  }

  /** The same coefficients on other bases, by a map that keeps their order. */
  public <C extends Basis<C>> Sum<C> map(Function<B, C> orderPreserving) {
    List<C> mapped = new ArrayList<>(size());
    for (B basis : bases) {
      mapped.add(orderPreserving.apply(basis));
    }
    return new Sum<>(mapped, coefficients);
  }

  /** Splits the terms by a key. Within a group, {@code rest} keeps their order. */
  public <K extends Comparable<K>, C extends Basis<C>> SortedMap<K, Sum<C>> group(
      Function<B, K> key, Function<B, C> rest, Budget budget) {
    budget.spend(2 * bytes());
    Map<K, List<Integer>> terms = new HashMap<>();
    for (int k = 0; k < size(); k++) {
      terms.computeIfAbsent(key.apply(basis(k)), unused -> new ArrayList<>()).add(k);
    }
    SortedMap<K, Sum<C>> groups = new TreeMap<>();
    for (Map.Entry<K, List<Integer>> group : terms.entrySet()) {
      List<C> groupBases = new ArrayList<>();
      BigInteger[] groupCoefficients = new BigInteger[group.getValue().size()];
      for (int term : group.getValue()) {
        groupCoefficients[groupBases.size()] = coefficients[term];
        groupBases.add(rest.apply(basis(term)));
      }
      groups.put(group.getKey(), new Sum<>(groupBases, groupCoefficients));
    }
    return groups;
  }

  private long meanBits() {
    long bits = 0;
    for (BigInteger coefficient : coefficients) {
      bits += coefficient.bitLength();
    }
    return bits / Math.max(1, size());
  }

  private long weight() {
    long weight = 0;
    for (B basis : bases) {
      weight += basis.weight();
    }
    return weight;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sum<?> that
        && Arrays.equals(coefficients, that.coefficients)
        && bases.equals(that.bases);
  }

  @Override
  public int hashCode() {
    return 31 * bases.hashCode() + Arrays.hashCode(coefficients);
  }
}
