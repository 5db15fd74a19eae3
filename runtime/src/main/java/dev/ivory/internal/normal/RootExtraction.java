package dev.ivory.internal.normal;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Factoring;
import dev.ivory.internal.integers.Integers;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.polynomials.Symbols;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Roots of exact values, wherever they have a normal form. */
public final class RootExtraction {
  private RootExtraction() {}

  /** A product of rational powers, in which a base that is not prime has an integer exponent. */
  static Form ofPrimes(SortedMap<BigInteger, Quotient> powers, Budget budget) {
    Quotient coefficient = Quotient.ONE;
    BigInteger[] primes = new BigInteger[powers.size()];
    long[] exponents = new long[2 * primes.length];
    int size = 0;
    for (Map.Entry<BigInteger, Quotient> power : powers.entrySet()) {
      Quotient exponent = power.getValue();
      Quotient whole = Quotient.of(power.getKey()).pow(exponent.floor(budget), budget);
      coefficient = coefficient.multiply(whole, budget);
      if (!exponent.isInteger()) {
        primes[size] = power.getKey();
        exponents[2 * size + 1] = Surd.checkedIndex(exponent.denominator());
        exponents[2 * size++] = exponent.numerator().mod(exponent.denominator()).longValue();
      }
    }
    Surd root = new Surd(Arrays.copyOf(primes, size), Arrays.copyOf(exponents, 2 * size));
    return Form.of(coefficient, Product.of(root));
  }

  /**
   * The root with a positive index: the real one where there is one, and a multiple of i for the
   * square root of a negative. Gives null where the rules reach no normal form.
   */
  public static @Nullable Form of(Form radicand, BigInteger index, Budget budget) {
    if (Integers.isOne(index) || radicand.isZero() || radicand.equals(Form.ONE)) {
      return radicand;
    }
    if (!radicand.isReal()) {
      return null;
    }
    boolean square = index.equals(BigInteger.TWO);
    if (Radicals.signum(radicand, budget) < 0) {
      Form factor = ofMinusOne(index);
      Form root = of(radicand.negate(), index, budget);
      return root == null ? null : root.multiply(factor, budget);
    }
    if (radicand.top().size() == 1) {
      return ofTerm(radicand, Surd.checkedIndex(index), budget);
    }
    return square ? Denesting.sqrt(radicand, budget) : null;
  }

  /** The root of -1. */
  public static Form ofMinusOne(BigInteger index) {
    if (index.testBit(0)) {
      return Form.ONE.negate();
    }
    if (index.equals(BigInteger.TWO)) {
      return Form.ofSymbol(Symbols.I);
    }
    throw new Failure(Tag.DOMAIN, "a negative number has no even root beyond the square root");
  }

  /** The root of a positive rational times a root. */
  static Form ofTerm(Form term, long index, Budget budget) {
    SortedMap<BigInteger, Quotient> powers = new TreeMap<>();
    Surd root = term.top().basis(0).root();
    for (int k = 0; k < root.size(); k++) {
      powers.put(root.prime(k), root.exponent(k));
    }
    factorInto(powers, term.top().coefficient(0), 1, root, index, budget);
    factorInto(powers, term.bottom().coefficient(0), -1, root, index, budget);
    for (Map.Entry<BigInteger, Quotient> power : powers.entrySet()) {
      power.setValue(power.getValue().multiply(Quotient.of(1, index), budget));
    }
    return ofPrimes(powers, budget);
  }

  private static void factorInto(
      Map<BigInteger, Quotient> powers,
      BigInteger n,
      int sign,
      Surd known,
      long index,
      Budget budget) {
    Map<BigInteger, Long> factors = new TreeMap<>();
    for (int k = 0; k < known.size(); k++) {
      n = Factoring.remove(n, known.prime(k), factors, budget);
    }
    factors.putAll(Factoring.forRoot(n, index, budget));
    for (Map.Entry<BigInteger, Long> factor : factors.entrySet()) {
      Quotient before = powers.getOrDefault(factor.getKey(), Quotient.ZERO);
      powers.put(factor.getKey(), before.add(Quotient.of(sign * factor.getValue(), 1), budget));
    }
  }
}
