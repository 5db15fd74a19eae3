package dev.ivory.engine.proofs;

import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Factoring;
import dev.ivory.internal.integers.Integers;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Surd;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Brings the roots of unity in a sum to a basis, so that a sum of them is zero only if no term is
 * left.
 *
 * <p>A fraction of a turn is, in one way, a sum of fractions whose denominators are powers of
 * different primes. The only relations are that the p turns r + j/p add up to zero. So the turns
 * whose part for each p is below (p - 1)/p are a basis. The only real roots in such a field are
 * square roots, which Gauss's sums move into it.
 */
final class Cyclotomic {
  private Cyclotomic() {}

  static PowerSum reduce(PowerSum sum, Budget budget) {
    Set<BigInteger> orders = new TreeSet<>();
    for (Exponents exponents : sum.terms().keySet()) {
      orders.add(exponents.powerOf(Exponents.TURN).denominator());
    }
    SortedSet<BigInteger> primes = new TreeSet<>();
    boolean eighths = false;
    for (BigInteger order : orders) {
      primes.addAll(Factoring.forRoot(order, Long.MAX_VALUE, budget).keySet());
      eighths |= order.getLowestSetBit() >= 3;
    }
    for (BigInteger prime : primes) {
      sum = eighths || prime.testBit(0) ? withoutSquareRoot(sum, prime, budget) : sum;
    }
    primes.add(BigInteger.TWO);
    for (BigInteger prime : primes) {
      sum = onBasis(sum, prime, budget);
    }
    return sum;
  }

  private static PowerSum onBasis(PowerSum sum, BigInteger prime, Budget budget) {
    NavigableMap<Exponents, Form> terms = new TreeMap<>();
    for (Map.Entry<Exponents, Form> term : sum.terms().entrySet()) {
      if (!isLast(term.getKey().powerOf(Exponents.TURN), prime, budget)) {
        PowerSum.addTo(terms, term.getKey(), term.getValue(), budget);
        continue;
      }
      for (BigInteger j = BigInteger.ONE; j.compareTo(prime) < 0; j = j.add(BigInteger.ONE)) {
        Exponents back =
            Exponents.of(Exponents.TURN, Quotient.ofCoprime(j.negate(), prime), budget);
        PowerSum.addTo(terms, term.getKey().times(back, budget), term.getValue().negate(), budget);
      }
    }
    return new PowerSum(terms);
  }

  /** Whether a turn's part for a prime p is at least (p - 1)/p. */
  private static boolean isLast(Quotient turn, BigInteger prime, Budget budget) {
    BigInteger rest = Factoring.remove(turn.denominator(), prime, new HashMap<>(), budget);
    BigInteger power = turn.denominator().divide(rest);
    if (Integers.isOne(power)) {
      return false;
    }
    budget.spend(20, Budget.productCost(rest.bitLength(), power.bitLength()) + 100);
    BigInteger part = turn.numerator().multiply(rest.modInverse(power)).mod(power);
    return part.compareTo(power.subtract(power.divide(prime))) >= 0;
  }

  private static PowerSum withoutSquareRoot(PowerSum sum, BigInteger prime, Budget budget) {
    NavigableMap<Exponents, Form> without = new TreeMap<>();
    NavigableMap<Exponents, Form> with = new TreeMap<>();
    sum.terms()
        .forEach(
            (exponents, form) -> {
              Form part =
                  Form.reduce(
                      form.top().filter(term -> holdsSquareRoot(term.root(), prime)),
                      form.bottom(),
                      budget);
              PowerSum.addTo(with, exponents, part, budget);
              PowerSum.addTo(without, exponents, form.subtract(part, budget), budget);
            });
    if (with.isEmpty()) {
      return sum;
    }
    PowerSum divided =
        new PowerSum(with)
            .multiply(PowerSum.of(Form.ofPrime(prime, Quotient.of(-1, 2), budget)), budget);
    return new PowerSum(without).add(divided.multiply(squareRoot(prime, budget), budget), budget);
  }

  private static boolean holdsSquareRoot(Surd surd, BigInteger prime) {
    for (int k = 0; k < surd.size(); k++) {
      if (surd.prime(k).equals(prime) && 2 * surd.numerator(k) >= surd.denominator(k)) {
        return true;
      }
    }
    return false;
  }

  /** The turns k²/p add up to √p, or to i√p if p is 3 modulo 4 (Gauss); and √2 is 2cos(π/4). */
  private static PowerSum squareRoot(BigInteger prime, Budget budget) {
    if (!prime.testBit(0)) {
      return PowerSum.of(Exponents.TURN, Quotient.of(1, 8), budget)
          .add(PowerSum.of(Exponents.TURN, Quotient.of(-1, 8), budget), budget);
    }
    NavigableMap<Exponents, Form> terms = new TreeMap<>();
    Quotient offset = prime.testBit(1) ? Quotient.of(-1, 4) : Quotient.ZERO;
    for (BigInteger k = BigInteger.ZERO; k.compareTo(prime) < 0; k = k.add(BigInteger.ONE)) {
      Quotient turn = Quotient.of(k.multiply(k), prime, budget).add(offset, budget);
      PowerSum.addTo(terms, Exponents.of(Exponents.TURN, turn, budget), Form.ONE, budget);
    }
    return new PowerSum(terms);
  }
}
