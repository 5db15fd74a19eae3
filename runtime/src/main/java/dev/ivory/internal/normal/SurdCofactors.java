package dev.ivory.internal.normal;

import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Factoring;
import dev.ivory.internal.polynomials.Sum;
import java.math.BigInteger;
import java.util.function.Predicate;

/**
 * One step down a tower of norms. The roots of x generate a finite group modulo the rationals, and
 * each step lands in a subgroup of prime index. So the work is done in the field that the terms
 * really generate, without ever listing it.
 */
final class SurdCofactors {
  private SurdCofactors() {}

  /** The next step for an x that has roots and no units. */
  static Cofactor next(Sum<Product> x, Budget budget) {
    BigInteger prime = BigInteger.ONE;
    long index = 1;
    boolean hasRootlessTerm = false;
    for (int term = 0; term < x.size(); term++) {
      Surd root = x.basis(term).root();
      hasRootlessTerm |= root.isOne();
      for (int k = 0; k < root.size(); k++) {
        if (root.denominator(k) >= index) {
          prime = root.prime(k);
          index = root.denominator(k);
        }
      }
    }
    if (!hasRootlessTerm) {
      // Only the quotients of the roots matter, and they may generate a smaller group.
      Surd complement = x.basis(0).root().complement();
      return Cofactor.of(x, Sum.of(Product.of(complement), BigInteger.ONE), budget);
    }
    // A high degree is cheapest while x is still sparse, so it goes first.
    long degree =
        Factoring.forRoot(BigInteger.valueOf(index), Long.MAX_VALUE, budget).lastKey().longValue();
    return norm(x, prime, degree, budget);
  }

  /** The subgroup is that of the roots in which the prime's index has fewer factors of degree. */
  private static Cofactor norm(Sum<Product> x, BigInteger prime, long degree, Budget budget) {
    long highest = 1;
    for (int term = 0; term < x.size(); term++) {
      while (x.basis(term).root().indexOf(prime) / highest % degree == 0
          && x.basis(term).root().indexOf(prime) % highest == 0) {
        highest *= degree;
      }
    }
    long outside = highest;
    Predicate<Product> inSubfield = term -> term.root().indexOf(prime) % outside != 0;
    if (degree > 2) {
      return Cofactor.adjugate(x, degree, inSubfield, budget);
    }
    Sum<Product> even = x.filter(inSubfield);
    Sum<Product> odd = x.filter(inSubfield.negate());
    return new Cofactor(
        even.subtract(odd, budget),
        Numerators.multiply(even, even, budget)
            .subtract(Numerators.multiply(odd, odd, budget), budget));
  }
}
