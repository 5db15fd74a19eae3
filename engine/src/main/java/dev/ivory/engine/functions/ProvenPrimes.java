package dev.ivory.engine.functions;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Primes;
import java.math.BigInteger;
import java.util.BitSet;

/** Primes by their index, and tests of primality that are proofs. */
final class ProvenPrimes {
  /** No composite this short passes for all twelve bases (Sorenson and Webster, 2017). */
  private static final int PROVEN_BITS = 78;

  private int[] primes = {2};

  /** The first is 2. */
  long nth(int index, Budget budget) {
    if (index > primes.length) {
      // The nth prime is below n·(ln n + ln ln n) from the sixth on (Rosser, 1941).
      long count = Math.max(index, 2L * primes.length);
      long bound = 16 + count * (Long.SIZE - Long.numberOfLeadingZeros(count));
      budget.spend(bound, 10);
      budget.keep(bound / 16 + 8 * count);
      if (bound >= Integer.MAX_VALUE) {
        throw Failure.limit("no sieve reaches so far");
      }
      sieve((int) bound);
    }
    return primes[index - 1];
  }

  /** Bit k stands for 2k + 1, except that bit 0 stands for 2. */
  private void sieve(int bound) {
    BitSet prime = new BitSet(bound / 2);
    prime.set(0, bound / 2);
    for (int k = 1; 2L * k * (k + 1) < bound / 2; k = prime.nextSetBit(k + 1)) {
      for (int multiple = 2 * k * (k + 1); multiple < bound / 2; multiple += 2 * k + 1) {
        prime.clear(multiple);
      }
    }
    primes = new int[prime.cardinality()];
    for (int k = 0, found = 0; k >= 0; k = prime.nextSetBit(k + 1)) {
      primes[found++] = Math.max(2, 2 * k + 1);
    }
  }

  /** The test of Baillie and PSW, which no composite is known to pass. */
  static boolean isProbablePrime(BigInteger n, Budget budget) {
    // Factoring tests a few numbers, but a search can spend its whole budget here.
    long words = n.bitLength() / Long.SIZE;
    budget.spend(n.testBit(0) ? n.bitLength() : 0, 2 * words * words);
    return Primes.isPrime(n, budget);
  }

  /** A number that fails a test is composite, however long it is. */
  static boolean isPrime(BigInteger n, Budget budget) {
    if (!isProbablePrime(n, budget)) {
      return false;
    }
    if (n.bitLength() > PROVEN_BITS) {
      throw new Failure(
          Tag.UNDECIDED,
          "this is very likely prime, but Ivory has a proof only below 2^"
              + PROVEN_BITS
              + "; isProbablePrime needs none");
    }
    return n.bitLength() < Long.SIZE || Primes.passesTwelveBases(n, budget);
  }

  static BigInteger next(BigInteger n, Budget budget) {
    return search(n.max(BigInteger.ONE), BigInteger.ONE, budget);
  }

  /** The largest below a number of at least 3. */
  static BigInteger previous(BigInteger n, Budget budget) {
    return search(n, BigInteger.ONE.negate(), budget);
  }

  private static BigInteger search(BigInteger start, BigInteger step, Budget budget) {
    BigInteger candidate = start;
    do {
      budget.spend(50 + candidate.bitLength() / 8);
      candidate = candidate.add(step);
    } while (!isPrime(candidate, budget));
    return candidate;
  }
}
