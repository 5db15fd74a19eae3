package dev.ivory.internal.polynomials;

import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Modulus;
import dev.ivory.internal.integers.Primes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Candidates over the integers for a gcd scaled to a given leading coefficient, from its images
 * modulo primes and the Chinese remainder theorem.
 *
 * <p>Only finitely many primes are unlucky, and modulo the others unlucky points are roots of a
 * fixed non-zero polynomial. Whatever goes wrong, the search starts afresh on a new prime, whose
 * points are new, so the right candidate comes. The primes and points are the same in every run.
 */
final class SparseInterpolation {
  private static final long FIRST_PRIME = (1L << 62) - 57;

  /** Coefficients this many bits short of the modulus are unlikely to be accidents. */
  private static final int MARGIN = 12;

  private final List<Sum<Monomial>> inputs;
  private final long[] symbols;
  private final Budget budget;
  private long prime;

  /** Keeps wrong monomials from holding the search for ever. It doubles at each fresh start. */
  private long mostPrimes;

  /**
   * Doubles after each candidate. A coefficient close to the primes looks small modulo each of
   * them, and would otherwise end every search too early.
   */
  private long fewestPrimes = 1;

  SparseInterpolation(
      Sum<Monomial> a, Sum<Monomial> b, Sum<Monomial> leading, long[] symbols, Budget budget) {
    this.inputs = List.of(a, b, leading);
    this.symbols = symbols;
    this.budget = budget;
    this.mostPrimes = 4L + (Math.min(a.bits(), b.bits()) + leading.bits()) / 60;
  }

  /** A constant is proof that the gcd is free of the first symbol; all else needs verifying. */
  Sum<Monomial> nextCandidate() {
    while (true) {
      Modulus field = nextField();
      Map<Monomial, Long> terms = new GcdImages(inputs, symbols, field, budget).discover();
      if (terms == null) {
        continue;
      }
      if (terms.size() == 1 && terms.containsKey(Monomial.ONE)) {
        return Polynomials.ONE;
      }
      long[] residues = terms.values().stream().mapToLong(Long::longValue).toArray();
      Sum<Monomial> candidate = lift(new ArrayList<>(terms.keySet()), residues, field);
      mostPrimes *= 2;
      if (candidate != null) {
        fewestPrimes *= 2;
        return candidate;
      }
    }
  }

  private @Nullable Sum<Monomial> lift(List<Monomial> monomials, long[] first, Modulus firstField) {
    BigInteger[] lifted = new BigInteger[monomials.size()];
    Arrays.fill(lifted, BigInteger.ZERO);
    BigInteger modulus = BigInteger.ONE;
    Modulus field = firstField;
    long[] residues = first;
    for (int count = 1; count <= mostPrimes && residues != null; count++) {
      budget.spend(lifted.length, 200 + modulus.bitLength());
      long inverse = field.reciprocal(field.residue(modulus));
      int bits = 0;
      for (int k = 0; k < lifted.length; k++) {
        long error = field.subtract(residues[k], field.residue(lifted[k]));
        long digit = field.value(field.multiply(error, inverse));
        long balanced = digit > field.modulus() / 2 ? digit - field.modulus() : digit;
        lifted[k] = lifted[k].add(modulus.multiply(BigInteger.valueOf(balanced)));
        bits = Math.max(bits, lifted[k].bitLength());
      }
      modulus = modulus.multiply(BigInteger.valueOf(field.modulus()));
      if (count >= fewestPrimes && bits + MARGIN < modulus.bitLength()) {
        SumBuilder<Monomial> candidate = new SumBuilder<>(budget);
        for (int k = 0; k < lifted.length; k++) {
          candidate.add(monomials.get(k), lifted[k]);
        }
        return candidate.build();
      }
      field = nextField();
      residues = new GcdImages(inputs, symbols, field, budget).coefficients(monomials);
    }
    return null;
  }

  private Modulus nextField() {
    if (prime == 0) {
      prime = FIRST_PRIME;
    } else {
      do {
        budget.spend(1500);
        prime -= 2;
      } while (!Primes.isPrime(prime));
    }
    return new Modulus(prime);
  }
}
