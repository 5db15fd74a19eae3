package dev.ivory.engine.proofs;

import static java.util.Objects.requireNonNull;

import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Factoring;
import dev.ivory.internal.integers.IntegerGcd;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Product;
import dev.ivory.internal.normal.Radicals;
import dev.ivory.internal.normal.RootExtraction;
import dev.ivory.internal.normal.Surd;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The nth root of a positive sum of roots, if it is such a sum too.
 *
 * <p>By Kummer theory the terms of the root are one term μ times the group of the ratios of the
 * radicand's terms, and μⁿ is a term of the radicand times that group. So each possible μ gives a
 * basis for lattice reduction, and raising the result to the nth power proves it.
 */
final class RootSearch {
  /** Each takes a power and a division to rule out, so more would use up the budget. */
  private static final int MOST_CANDIDATES = 20_000;

  private final Form radicand;
  private final BigInteger index;
  private final Budget budget;

  private RootSearch(Form radicand, BigInteger index, Budget budget) {
    this.radicand = radicand;
    this.index = index;
    this.budget = budget;
  }

  static @Nullable Form of(Form radicand, BigInteger index, Budget budget) {
    Form plain = RootExtraction.of(radicand, index, budget);
    return plain != null || index.bitLength() > 10
        ? plain
        : new RootSearch(radicand, index, budget).search();
  }

  private @Nullable Form search() {
    Form inverse = SurdGroup.surd(radicand, 0).reciprocal(budget);
    SurdGroup ratios = new SurdGroup(budget);
    for (int term = 1; term < radicand.top().size(); term++) {
      if (!ratios.add(SurdGroup.surd(radicand, term).multiply(inverse, budget))) {
        return null;
      }
    }
    List<Form> factors = new ArrayList<>();
    for (Form factor : candidates()) {
      Form divisor = factor.reciprocal(budget);
      if (ratios.contains(factor.pow(index, budget).multiply(inverse, budget))
          && factors.stream()
              .noneMatch(other -> ratios.contains(other.multiply(divisor, budget)))) {
        factors.add(factor);
      }
    }
    // The root's integers are about the nth roots of the radicand's.
    long height = (radicand.top().bits() + radicand.bottom().bits()) / index.longValue() + 8;
    for (long bits = 8; bits < 4 * height; bits *= 2) {
      int precision = (int) Math.min(1 << 20, (bits + 2) * (ratios.size() + 1) * 4 / 3 + 16);
      Ball root = enclose(precision + 64L);
      for (Form factor : factors) {
        Form guess = Guesses.inSpan(root, ratios.times(factor), precision, budget);
        if (guess != null
            && guess.pow(index, budget).equals(radicand)
            && Radicals.signum(guess, budget) > 0) {
          return guess;
        }
      }
    }
    return null;
  }

  private Ball enclose(long bits) {
    for (long precision = bits; ; precision *= 2) {
      BallArithmetic balls = new BallArithmetic(precision, budget);
      Ball ball = Radicals.enclose(radicand, balls);
      if (ball.isAccurateTo(bits - 16)) {
        return balls.root(ball, index.longValue());
      }
    }
  }

  /**
   * The possible μ. The least power of a prime among the radicand's terms is n times that among the
   * root's, unless the prime divides an index; then any power is tried.
   */
  private List<Form> candidates() {
    SortedMap<BigInteger, Long> indices = new TreeMap<>();
    BigInteger allIndices = index;
    for (Product term : radicand.top().bases()) {
      for (int k = 0; k < term.root().size(); k++) {
        long own = term.root().denominator(k);
        indices.merge(
            term.root().prime(k), own, (a, b) -> Math.multiplyExact(a / IntegerGcd.of(a, b), b));
        allIndices =
            allIndices.multiply(
                BigInteger.valueOf(
                    own / IntegerGcd.of(own, allIndices.mod(BigInteger.valueOf(own)).longValue())));
      }
    }
    for (BigInteger prime : Factoring.forRoot(allIndices, Long.MAX_VALUE, budget).keySet()) {
      indices.putIfAbsent(prime, 1L);
    }
    Form content =
        Form.of(
            Quotient.of(
                radicand.top().content(BigInteger.ZERO, budget),
                radicand.bottom().coefficient(0),
                budget));
    Form primitive = radicand.divide(content, budget);
    List<Form> candidates = List.of(requireNonNull(RootExtraction.of(content, index, budget)));
    for (Map.Entry<BigInteger, Long> entry : indices.entrySet()) {
      BigInteger prime = entry.getKey();
      boolean wild = allIndices.mod(prime).signum() == 0;
      long steps = Math.multiplyExact(entry.getValue(), wild ? index.longValue() : 1);
      Quotient least =
          leastPower(primitive, prime).multiply(Quotient.ofCoprime(BigInteger.ONE, index), budget);
      List<Form> longer = new ArrayList<>();
      for (long step = 0; step < steps && longer.size() < MOST_CANDIDATES; step++) {
        Form power =
            Form.ofPrime(
                prime, Quotient.of(step, steps).add(wild ? Quotient.ZERO : least, budget), budget);
        candidates.forEach(candidate -> longer.add(candidate.multiply(power, budget)));
      }
      candidates = longer;
    }
    return candidates;
  }

  private Quotient leastPower(Form form, BigInteger prime) {
    List<Quotient> powers = new ArrayList<>();
    for (int term = 0; term < form.top().size(); term++) {
      Map<BigInteger, Long> whole = new HashMap<>();
      Factoring.remove(form.top().coefficient(term).abs(), prime, whole, budget);
      Quotient power = Quotient.of(whole.getOrDefault(prime, 0L), 1);
      Surd surd = form.top().basis(term).root();
      for (int k = 0; k < surd.size(); k++) {
        power = surd.prime(k).equals(prime) ? power.add(surd.exponent(k), budget) : power;
      }
      powers.add(power);
    }
    return Collections.min(powers);
  }
}
