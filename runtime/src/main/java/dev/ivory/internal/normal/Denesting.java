package dev.ivory.internal.normal;

import static java.util.Objects.requireNonNull;

import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Factoring;
import dev.ivory.internal.integers.IntegerRoots;
import dev.ivory.internal.integers.Integers;
import dev.ivory.internal.integers.Quotient;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Square roots of positive sums of square roots, after Borodin, Fagin, Hopcroft and Tompa (1985).
 *
 * <p>Let K be the field of the square roots of α's primes. √α is a sum of roots exactly when α =
 * μβ² for a β in K and a single term μ. Split α = a + b into the terms without and with one prime,
 * and let K' leave that prime out. If μ is in K', then a² - b² is a square n² there, (a + n)/2 is μ
 * times a square of K', and √α = s + b/2s with s = √((a + n)/2). Otherwise a² - b² is negative, and
 * α times the prime's root is of the first kind.
 */
final class Denesting {
  private static final Form HALF = Form.of(Quotient.of(1, 2));

  private final Set<BigInteger> primes;
  private final Budget budget;

  private Denesting(Set<BigInteger> primes, Budget budget) {
    this.primes = primes;
    this.budget = budget;
  }

  static @Nullable Form sqrt(Form positive, Budget budget) {
    Set<BigInteger> primes = primesOfSquareRoots(positive);
    if (primes == null) {
      return null;
    }
    // An odd prime outside K that divides μ once also divides α. So without its content α needs no
    // new prime but 2, and nothing is factored unless it denests.
    primes.add(BigInteger.TWO);
    BigInteger content = positive.top().content(BigInteger.ZERO, budget);
    Form root =
        new Denesting(primes, budget).denest(Form.of(positive.top().divide(content, budget)));
    if (root == null) {
      return null;
    }
    Form rational = Form.of(Quotient.ofCoprime(content, positive.bottom().coefficient(0)));
    return root.multiply(RootExtraction.ofTerm(rational, 2, budget), budget);
  }

  private @Nullable Form denest(Form alpha) {
    if (alpha.top().size() == 1) {
      return sqrtOfTerm(alpha);
    }
    NavigableSet<BigInteger> present = requireNonNull(primesOfSquareRoots(alpha));
    if (present.size() > Long.SIZE) {
      budget.spend(1L << Math.min(62, present.size() / 4)); // Also bounds the recursion.
    }
    BigInteger prime = requireNonNull(present.pollLast());
    Form a =
        Form.reduce(alpha.top().filter(t -> t.root().indexOf(prime) == 1), alpha.bottom(), budget);
    Form b = alpha.subtract(a, budget);
    Form norm = a.multiply(a, budget).subtract(b.multiply(b, budget), budget);
    if (Radicals.signum(norm, budget) < 0) {
      Form root = denest(alpha.multiply(Form.ofPrime(prime, Quotient.of(1, 2), budget), budget));
      return root == null
          ? null
          : root.multiply(Form.ofPrime(prime, Quotient.of(-1, 4), budget), budget);
    }
    Form n = denest(norm);
    Set<BigInteger> primesOfN = n == null ? null : primesOfSquareRoots(n);
    if (n == null || primesOfN == null || !present.containsAll(primesOfN)) {
      return null;
    }
    Form s = denest(a.add(n, budget).multiply(HALF, budget));
    return s == null ? null : s.add(b.multiply(HALF, budget).divide(s, budget), budget);
  }

  private @Nullable Form sqrtOfTerm(Form term) {
    BigInteger denominator = term.bottom().coefficient(0);
    BigInteger rest = Integers.multiply(term.top().coefficient(0), denominator, budget);
    Map<BigInteger, Long> counts = new HashMap<>();
    SortedMap<BigInteger, Quotient> powers = new TreeMap<>();
    for (BigInteger prime : primes) {
      rest = Factoring.remove(rest, prime, counts, budget);
      long inRoot = term.top().basis(0).root().indexOf(prime) - 1;
      powers.put(prime, Quotient.of(2 * counts.getOrDefault(prime, 0L) + inRoot, 4));
    }
    BigInteger root = IntegerRoots.exactRoot(rest, 2, budget);
    return root == null
        ? null
        : RootExtraction.ofPrimes(powers, budget)
            .multiply(Form.of(Quotient.of(root, denominator, budget)), budget);
  }

  /** The primes under a value's roots, or null unless they are all square roots. */
  private static @Nullable NavigableSet<BigInteger> primesOfSquareRoots(Form value) {
    NavigableSet<BigInteger> primes = new TreeSet<>();
    for (int term = 0; term < value.top().size(); term++) {
      Surd root = value.top().basis(term).root();
      if (!root.isSquareRoot()) {
        return null;
      }
      for (int k = 0; k < root.size(); k++) {
        primes.add(root.prime(k));
      }
    }
    return primes;
  }
}
