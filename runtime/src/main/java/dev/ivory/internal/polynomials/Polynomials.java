package dev.ivory.internal.polynomials;

import static java.util.Objects.requireNonNull;

import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Integers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What sums of monomials can do beyond other sums. */
public final class Polynomials {
  public static final Sum<Monomial> ONE = Sum.of(Monomial.ONE, BigInteger.ONE);

  private Polynomials() {}

  public static Sum<Monomial> constant(BigInteger value) {
    return Integers.isOne(value) ? ONE : Sum.of(Monomial.ONE, value);
  }

  /** Whether a non-zero polynomial is an integer. */
  public static boolean isConstant(Sum<Monomial> polynomial) {
    return polynomial.basis(0).isOne();
  }

  public static boolean isOne(Sum<Monomial> polynomial) {
    return isConstant(polynomial) && Integers.isOne(polynomial.coefficient(0));
  }

  /** The product of non-zero polynomials. */
  public static Sum<Monomial> multiply(Sum<Monomial> a, Sum<Monomial> b, Budget budget) {
    if (isConstant(b)) {
      return a.scale(b.coefficient(0), budget);
    }
    return isConstant(a) ? b.scale(a.coefficient(0), budget) : a.multiply(b, budget);
  }

  /** The indeterminates that occur, in ascending order. */
  public static long[] symbols(List<Monomial> monomials) {
    int count = 0;
    for (Monomial monomial : monomials) {
      count += monomial.weight();
    }
    long[] all = new long[count];
    for (Monomial monomial : monomials) {
      for (int k = 0; k < monomial.weight(); k++) {
        all[--count] = monomial.symbol(k);
      }
    }
    Arrays.sort(all);
    for (long symbol : all) {
      if (count == 0 || all[count - 1] != symbol) {
        all[count++] = symbol;
      }
    }
    return Arrays.copyOf(all, count);
  }

  /** The coefficients, highest first, as a polynomial in the chosen symbols or in all others. */
  static List<Sum<Monomial>> coefficients(
      Sum<Monomial> polynomial, long[] symbols, boolean inChosen, Budget budget) {
    return new ArrayList<>(
        polynomial
            .group(m -> m.part(symbols, inChosen), m -> m.part(symbols, !inChosen), budget)
            .values());
  }

  /** The quotient by a polynomial that is known to divide. */
  public static Sum<Monomial> divide(Sum<Monomial> dividend, Sum<Monomial> divisor, Budget budget) {
    return isConstant(divisor)
        ? dividend.divide(divisor.coefficient(0), budget)
        : requireNonNull(tryDivide(dividend, divisor, budget));
  }

  /** The quotient over the integers, or null if there is a remainder. */
  static @Nullable Sum<Monomial> tryDivide(
      Sum<Monomial> dividend, Sum<Monomial> divisor, Budget budget) {
    // The lowest terms must divide too, which catches most failures before any work.
    if (dividend.basis(dividend.size() - 1).divide(divisor.basis(divisor.size() - 1)) == null) {
      return null;
    }
    budget.spend(2 * dividend.bytes());
    TreeMap<Monomial, BigInteger> remainder = new TreeMap<>();
    for (int k = 0; k < dividend.size(); k++) {
      remainder.put(dividend.basis(k), dividend.coefficient(k));
    }
    List<Monomial> monomials = new ArrayList<>();
    List<BigInteger> coefficients = new ArrayList<>();
    long divisorBytes = divisor.bytes();
    long quotientBytes = 0;
    while (!remainder.isEmpty()) {
      Map.Entry<Monomial, BigInteger> leading = remainder.pollFirstEntry();
      Monomial monomial = leading.getKey().divide(divisor.basis(0));
      BigInteger[] parts =
          Integers.divideAndRemainder(leading.getValue(), divisor.coefficient(0), budget);
      if (monomial == null || parts[1].signum() != 0) {
        return null;
      }
      monomials.add(monomial);
      coefficients.add(parts[0]);
      long termBytes = Sum.bytes(monomial, parts[0]);
      quotientBytes += termBytes;
      budget.allowBytes(quotientBytes + termBytes * remainder.size() / 2);
      budget.spend(divisorBytes + termBytes * divisor.size());
      BigInteger factor = parts[0].negate();
      for (int k = 1; k < divisor.size(); k++) {
        remainder.merge(
            monomial.multiply(divisor.basis(k)),
            Integers.multiply(factor, divisor.coefficient(k), budget),
            Polynomials::sumOrNull);
      }
    }
    return new Sum<>(monomials, coefficients.toArray(new BigInteger[0]));
  }

  private static @Nullable BigInteger sumOrNull(BigInteger a, BigInteger b) {
    BigInteger sum = a.add(b);
    return sum.signum() == 0 ? null : sum;
  }
}
