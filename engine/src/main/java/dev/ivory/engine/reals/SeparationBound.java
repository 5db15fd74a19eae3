package dev.ivory.engine.reals;

import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Factoring;
import dev.ivory.internal.integers.IntegerGcd;
import dev.ivory.internal.integers.Integers;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Surd;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * How close to zero an algebraic real can be without being zero, after Burnikel, Funke, Mehlhorn,
 * Schirra and Schmitt (2001).
 *
 * <p>Each step is written as α/(n·β), with n a positive integer and α and β algebraic integers
 * whose conjugates are below 2^u and 2^l. The conjugates of a non-zero α multiply to a non-zero
 * integer, so in a field of degree D, |α| ≥ 2^(-u(D - 1)), and the real is at least that over
 * n·2^l.
 */
final class SeparationBound {
  /** A bound of more bits than this, in the standard budget, is out of the balls' reach. */
  private static final long MOST_BITS = 1 << 20;

  private record Sizes(long u, long l, BigInteger n) {}

  private final Real real;
  private final Budget budget;
  private long bits = -1;

  private final Map<BigInteger, BigInteger> indexOfPrime = new HashMap<>();
  private final Map<Surd, BigInteger> indexOfRoot = new HashMap<>();
  private final Map<Object, BigInteger> indexOfNestedRoot = new HashMap<>();

  /** Every sine lies in the real part of the field of the roots of unity of this order. */
  private BigInteger order = BigInteger.ONE;

  SeparationBound(Real real, Budget budget) {
    this.real = real;
    this.budget = budget;
  }

  boolean provesZero(Ball ball) {
    return bits() > 0 && ball.magnitude() <= -bits();
  }

  /** A positive b such that the real is zero or at least 2^-b in size, or 0 if none is of use. */
  long bits() {
    if (bits < 0) {
      try {
        bits = real.isAlgebraic() ? compute() : 0;
      } catch (ArithmeticException outOfReach) {
        bits = 0;
      }
    }
    return bits;
  }

  private long compute() {
    IdentityHashMap<Real, Sizes> sizes = new IdentityHashMap<>();
    Function<Real, Sizes> known = step -> sizes.computeIfAbsent(step, leaf -> ofExact(leaf.form()));
    for (Real step : real.stepsUntil(Real::isExact, budget)) {
      Sizes next = ofStep(step, known);
      budget.keep(next.n().bitLength() / 8);
      sizes.put(step, next);
    }
    Sizes whole = known.apply(real);
    long total = sum(Math.multiplyExact(whole.u(), degree() - 1), whole.l(), log(whole.n()), 1);
    return total <= MOST_BITS * budget.multiplier() ? total : 0;
  }

  private Sizes ofStep(Real step, Function<Real, Sizes> known) {
    if (step.step() == Real.Step.SIN_OF_PI_TIMES) {
      // Twice the sine is a root of unity plus its inverse, at the angle π/2 - rπ.
      Quotient quarterTurns =
          Quotient.ONE.add(step.parameter().multiply(Quotient.of(-2, 1), budget), budget);
      order = lcm(order, quarterTurns.multiply(Quotient.of(1, 4), budget).denominator());
      return new Sizes(1, 0, BigInteger.TWO);
    }
    Sizes a = known.apply(step.operand());
    Sizes b = known.apply(step.lastOperand());
    return switch (step.step()) {
      case SUM -> {
        BigInteger n = lcm(a.n(), b.n());
        long left = sum(a.u(), b.l(), log(Integers.divide(n, a.n(), budget)));
        long right = sum(b.u(), a.l(), log(Integers.divide(n, b.n(), budget)));
        yield new Sizes(sum(Math.max(left, right), 1), sum(a.l(), b.l()), n);
      }
      case PRODUCT ->
          new Sizes(sum(a.u(), b.u()), sum(a.l(), b.l()), Integers.multiply(a.n(), b.n(), budget));
      case RECIPROCAL -> new Sizes(sum(a.l(), log(a.n())), a.u(), BigInteger.ONE);
      case POWER -> {
        long k = step.parameter().numerator().longValueExact();
        yield new Sizes(
            Math.multiplyExact(a.u(), k),
            Math.multiplyExact(a.l(), k),
            Integers.pow(a.n(), k, budget));
      }
      case ROOT -> {
        // The kth root of α/γ is that of α·γ^(k-1), over γ. Equal roots extend the field once.
        long k = step.parameter().numerator().longValueExact();
        indexOfNestedRoot.merge(
            step.hasForm() ? step.form() : step, BigInteger.valueOf(k), BigInteger::max);
        long u = sum(a.u(), Math.multiplyExact(k - 1, sum(a.l(), log(a.n()))), k - 1) / k;
        yield new Sizes(u, a.l(), a.n());
      }
      default -> throw new IllegalStateException(step.step() + " is not algebraic");
    };
  }

  private Sizes ofExact(Form form) {
    budget.spend(4 * form.bytes());
    long largest = 0;
    for (int term = 0; term < form.top().size(); term++) {
      Surd root = form.top().basis(term).root();
      long size = log(form.top().coefficient(term).abs());
      BigInteger index = BigInteger.ONE;
      for (int k = 0; k < root.size(); k++) {
        BigInteger denominator = BigInteger.valueOf(root.denominator(k));
        size += Math.multiplyExact(log(root.prime(k)), root.numerator(k)) / root.denominator(k) + 1;
        indexOfPrime.merge(root.prime(k), denominator, this::lcm);
        index = lcm(index, denominator);
      }
      indexOfRoot.put(root, index);
      largest = Math.max(largest, size);
    }
    return new Sizes(
        largest + log(BigInteger.valueOf(form.top().size())), 0, form.bottom().coefficient(0));
  }

  /** The roots of primes lie in the field of the primes' own roots, and in that of the terms. */
  private long degree() {
    BigInteger radicals = product(indexOfPrime.values()).min(product(indexOfRoot.values()));
    BigInteger totient = order;
    Map<BigInteger, Long> primes = new HashMap<>();
    Factoring.removeSmallPrimes(order, primes, budget);
    for (BigInteger prime : primes.keySet()) {
      totient = totient.subtract(Integers.divide(totient, prime, budget));
    }
    BigInteger sines = totient.shiftRight(1).max(BigInteger.ONE);
    return product(List.of(radicals, sines, product(indexOfNestedRoot.values()))).longValueExact();
  }

  /** Stops growing once it is past every long. */
  private static BigInteger product(Collection<BigInteger> factors) {
    BigInteger ceiling = BigInteger.ONE.shiftLeft(Long.SIZE);
    return factors.stream().reduce(BigInteger.ONE, (a, b) -> a.multiply(b).min(ceiling));
  }

  private BigInteger lcm(BigInteger a, BigInteger b) {
    return Integers.multiply(a, Integers.divide(b, IntegerGcd.of(a, b, budget), budget), budget);
  }

  /** The binary logarithm, rounded up. */
  private static long log(BigInteger natural) {
    return natural.subtract(BigInteger.ONE).bitLength();
  }

  private static long sum(long... terms) {
    return Arrays.stream(terms).reduce(0, Math::addExact);
  }
}
