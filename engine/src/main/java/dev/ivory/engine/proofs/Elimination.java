package dev.ivory.engine.proofs;

import static java.util.Objects.requireNonNull;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.IntegerGcd;
import dev.ivory.internal.integers.Quotient;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Proves a {@link PowerSum} zero, by removing its algebraic symbols from the last to the first.
 *
 * <p>Let w be a simple root of m, and let the sum be P(w). Euclid's algorithm gives g = gcd(P, m)
 * over the field below w, whose zeros are decided in the same way. If a ball shows that m/g is not
 * zero at w, then g is, and so is P. So m need not be irreducible, and balls pick the branch.
 */
final class Elimination {
  /** Euclid's algorithm is quadratic in the degree, so a higher one cannot be paid for. */
  private static final int HIGHEST_DEGREE = 1 << 12;

  // The first is tried before a proof of zero, and the last only once that proof has failed.
  private static final long FIRST_PRECISION = 192;
  private static final long LAST_PRECISION = 3072;

  private final GeneratorTower tower;
  private final Budget budget;

  Elimination(GeneratorTower tower, Budget budget) {
    this.tower = tower;
    this.budget = budget;
  }

  /** False means only that no proof was found. */
  boolean provesZero(PowerSum given) {
    PowerSum sum = Cyclotomic.reduce(given, budget);
    int symbol = lastAlgebraicSymbol(sum);
    if (symbol < 0) {
      return sum.isZero();
    }
    BigInteger index = BigInteger.ONE;
    Quotient least = Quotient.ZERO;
    for (Exponents exponents : sum.terms().keySet()) {
      Quotient power = exponents.powerOf(symbol);
      index =
          index.multiply(
              power.denominator().divide(IntegerGcd.of(index, power.denominator(), budget)));
      least = power.compareTo(least) < 0 ? power : least;
    }
    List<PowerSum> modulus = definition(tower.of(symbol), degree(index));
    List<PowerSum> older = modulus;
    List<PowerSum> newer = trimmed(divide(inPowers(sum, symbol, least, index), modulus, null));
    if (newer.isEmpty()) {
      return true;
    }
    while (newer.size() > 1) {
      List<PowerSum> remainder = trimmed(divide(older, newer, null));
      if (remainder.isEmpty()) {
        return isNonZero(
            cofactor(
                modulus,
                newer,
                PowerSum.of(symbol, Quotient.ofCoprime(BigInteger.ONE, index), budget)),
            LAST_PRECISION);
      }
      older = newer;
      newer = remainder;
    }
    return false;
  }

  private int lastAlgebraicSymbol(PowerSum sum) {
    int last = -1;
    for (Exponents exponents : sum.terms().keySet()) {
      for (int k = 0; k < exponents.size(); k++) {
        int symbol = exponents.symbol(k);
        GeneratorTower.Generator generator = tower.of(symbol);
        boolean algebraic =
            symbol == generator.valueSymbol()
                ? generator.polynomial() != null
                : generator.power() != null;
        last = algebraic ? Math.max(last, symbol) : last;
      }
    }
    return last;
  }

  private static int degree(BigInteger degree) {
    if (degree.compareTo(BigInteger.valueOf(HIGHEST_DEGREE)) > 0) {
      throw Failure.limit("a proof would need too high a degree");
    }
    return degree.intValue();
  }

  /** A polynomial without repeated roots, one of which is the symbol to the power 1/index. */
  private List<PowerSum> definition(GeneratorTower.Generator generator, int index) {
    if (generator.polynomial() != null) {
      return generator.polynomial().stream().map(PowerSum::of).toList();
    }
    PowerRatio power = requireNonNull(generator.power());
    List<PowerSum> coefficients = new ArrayList<>(Collections.nCopies(index + 1, PowerSum.ZERO));
    coefficients.set(0, PowerSum.ZERO.subtract(power.top(), budget));
    coefficients.set(index, power.bottom());
    return coefficients;
  }

  /**
   * The coefficients of the sum over its least power of the symbol, which is not zero if negative.
   */
  private List<PowerSum> inPowers(PowerSum sum, int symbol, Quotient least, BigInteger index) {
    List<PowerSum> coefficients = new ArrayList<>();
    sum.terms()
        .forEach(
            (exponents, form) -> {
              int power =
                  degree(
                      exponents
                          .powerOf(symbol)
                          .add(least.negate(), budget)
                          .multiply(Quotient.of(index), budget)
                          .numerator());
              while (coefficients.size() <= power) {
                coefficients.add(new PowerSum(new TreeMap<>()));
              }
              PowerSum.addTo(
                  coefficients.get(power).terms(), exponents.without(symbol, budget), form, budget);
            });
    return coefficients;
  }

  /** The remainder, and if asked the quotient, both times a factor that is not zero. */
  private List<PowerSum> divide(
      List<PowerSum> dividend, List<PowerSum> divisor, @Nullable List<PowerSum> quotient) {
    List<PowerSum> rest = new ArrayList<>(dividend);
    PowerSum lead = divisor.get(divisor.size() - 1);
    PowerSum inverse = lead.isOneTerm() ? lead.reciprocal(budget) : null;
    while (rest.size() >= divisor.size()) {
      PowerSum factor = Cyclotomic.reduce(rest.remove(rest.size() - 1), budget);
      if (inverse != null) {
        factor = factor.multiply(inverse, budget);
      } else if (!factor.isZero()) {
        rest.replaceAll(coefficient -> coefficient.multiply(lead, budget));
        if (quotient != null) {
          quotient.replaceAll(coefficient -> coefficient.multiply(lead, budget));
        }
      }
      int shift = rest.size() + 1 - divisor.size();
      for (int k = 0; k < divisor.size() - 1 && !factor.isZero(); k++) {
        rest.set(
            shift + k,
            rest.get(shift + k).subtract(factor.multiply(divisor.get(k), budget), budget));
      }
      if (quotient != null) {
        quotient.add(factor);
      }
      budget.allowBytes(rest.stream().mapToLong(PowerSum::bytes).sum());
      budget.spend(50L * rest.size());
    }
    return rest;
  }

  private PowerSum cofactor(List<PowerSum> modulus, List<PowerSum> factor, PowerSum root) {
    List<PowerSum> highestFirst = new ArrayList<>();
    divide(modulus, factor, highestFirst);
    PowerSum value = PowerSum.ZERO;
    for (PowerSum coefficient : highestFirst) {
      value = value.multiply(root, budget).add(coefficient, budget);
    }
    return value;
  }

  /** Without the leading coefficients that are zero. The one that is left is proven not to be. */
  private List<PowerSum> trimmed(List<PowerSum> polynomial) {
    polynomial.replaceAll(coefficient -> Cyclotomic.reduce(coefficient, budget));
    while (!polynomial.isEmpty()) {
      PowerSum lead = polynomial.get(polynomial.size() - 1);
      if (!lead.isZero() && isNonZero(lead, FIRST_PRECISION)) {
        break;
      }
      if (!provesZero(lead)) {
        if (isNonZero(lead, LAST_PRECISION)) {
          break;
        }
        throw Failure.limit("a coefficient is neither proven zero nor told from it");
      }
      polynomial.remove(polynomial.size() - 1);
    }
    return polynomial;
  }

  private boolean isNonZero(PowerSum sum, long lastPrecision) {
    for (long precision = FIRST_PRECISION; precision <= lastPrecision; precision *= 4) {
      try {
        if (tower.enclose(sum, precision).excludesZero()) {
          return true;
        }
      } catch (BallArithmetic.TooWide retry) {
        // The next precision may do.
      }
    }
    return false;
  }
}
