package dev.ivory.internal.polynomials;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.integers.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The gcd of polynomials over the integers, with a positive leading coefficient. This front door
 * strips the easy factors and leaves the rest to {@link SparseInterpolation}. Every recursive call
 * has fewer indeterminates, and every interpolated answer is verified by division.
 */
public final class PolynomialGcd {
  /** Bounds the stack; a level needs one more indeterminate in the common factor's content. */
  private static final int DEEPEST = 200;

  private final Budget budget;
  private int depth;

  private PolynomialGcd(Budget budget) {
    this.budget = budget;
  }

  public static Sum<Monomial> of(List<Sum<Monomial>> polynomials, Budget budget) {
    return new PolynomialGcd(budget).gcd(polynomials);
  }

  /** Starts from the shortest, because the gcd of a list is usually settled early. */
  private Sum<Monomial> gcd(List<Sum<Monomial>> polynomials) {
    if (++depth > DEEPEST) {
      throw Failure.limit("a common factor has too many indeterminates");
    }
    List<Sum<Monomial>> sorted = new ArrayList<>(polynomials);
    sorted.sort(Comparator.comparingInt(Sum::size));
    Sum<Monomial> gcd = Sum.zero();
    for (Sum<Monomial> next : sorted) {
      gcd = gcd.isZero() || gcd.equals(next) ? next : gcd(gcd, next);
    }
    depth--;
    return gcd.isZero() || gcd.coefficient(0).signum() > 0 ? gcd : gcd.negate();
  }

  private Sum<Monomial> gcd(Sum<Monomial> a, Sum<Monomial> b) {
    if (Polynomials.isOne(a)) {
      return a;
    }
    budget.spend(500 + 2 * (a.bytes() + b.bytes()));
    Sum<Monomial> termA = termContent(a);
    Sum<Monomial> termB = termContent(b);
    Sum<Monomial> common = termContent(termA, termB);
    if (a.size() == 1 || b.size() == 1) {
      return common;
    }
    Sum<Monomial> rest =
        gcdOfPrimitive(Polynomials.divide(a, termA, budget), Polynomials.divide(b, termB, budget));
    return Polynomials.multiply(rest, common, budget);
  }

  /** The greatest single term that divides a polynomial. */
  private Sum<Monomial> termContent(Sum<Monomial> polynomial) {
    Monomial monomial = polynomial.basis(polynomial.size() - 1);
    for (int k = 0; k < polynomial.size() && !monomial.isOne(); k++) {
      monomial = monomial.gcd(polynomial.basis(k));
    }
    return Sum.of(monomial, polynomial.content(BigInteger.ZERO, budget));
  }

  private Sum<Monomial> termContent(Sum<Monomial> a, Sum<Monomial> b) {
    return Sum.of(a.basis(0).gcd(b.basis(0)), a.content(b.coefficient(0), budget));
  }

  private Sum<Monomial> gcdOfPrimitive(Sum<Monomial> a, Sum<Monomial> b) {
    long[] symbols = Polynomials.symbols(a.bases());
    long[] symbolsOfB = Polynomials.symbols(b.bases());
    if (!Arrays.equals(symbols, symbolsOfB)) {
      // A common factor has only shared symbols, so it divides each coefficient of the others.
      List<Sum<Monomial>> coefficients = Polynomials.coefficients(a, symbolsOfB, false, budget);
      coefficients.addAll(Polynomials.coefficients(b, symbols, false, budget));
      return gcd(coefficients);
    }
    long[] main = {symbols[0]};
    List<Sum<Monomial>> inA = Polynomials.coefficients(a, main, true, budget);
    List<Sum<Monomial>> inB = Polynomials.coefficients(b, main, true, budget);
    Sum<Monomial> leading = gcd(List.of(inA.get(0), inB.get(0)));
    inA.addAll(inB);
    return Polynomials.multiply(gcd(inA), primitivePart(a, b, symbols, leading), budget);
  }

  /**
   * The factor of the gcd that is primitive in the first symbol. No image has a lower degree than
   * that factor, so a primitive common divisor with an image's degree is the factor itself.
   */
  private Sum<Monomial> primitivePart(
      Sum<Monomial> a, Sum<Monomial> b, long[] symbols, Sum<Monomial> leading) {
    SparseInterpolation interpolation = new SparseInterpolation(a, b, leading, symbols, budget);
    while (true) {
      Sum<Monomial> multiple = interpolation.nextCandidate();
      if (Polynomials.isConstant(multiple)) {
        return Polynomials.ONE;
      }
      long[] main = {symbols[0]};
      Sum<Monomial> content = gcd(Polynomials.coefficients(multiple, main, true, budget));
      Sum<Monomial> candidate = Polynomials.divide(multiple, content, budget);
      if (Polynomials.tryDivide(a, candidate, budget) != null
          && Polynomials.tryDivide(b, candidate, budget) != null) {
        return candidate;
      }
    }
  }
}
