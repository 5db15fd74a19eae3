package dev.ivory.internal.normal;

import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.polynomials.Monomial;
import dev.ivory.internal.polynomials.PolynomialGcd;
import dev.ivory.internal.polynomials.Polynomials;
import dev.ivory.internal.polynomials.Sum;
import dev.ivory.internal.polynomials.SumBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Numerators against integer polynomials. A numerator is a vector of polynomials, one for each root
 * and blade, and a polynomial divides it exactly when it divides each of these components.
 */
final class Numerators {
  private Numerators() {}

  static Sum<Product> of(Sum<Monomial> polynomial) {
    return Polynomials.isConstant(polynomial)
        ? Sum.of(Product.ONE, polynomial.coefficient(0))
        : polynomial.map(Product::of);
  }

  /** Whether it has no root and no unit. */
  static boolean isPolynomial(Sum<Product> numerator) {
    for (int k = 0; k < numerator.size(); k++) {
      if (!numerator.basis(k).isMonomial()) {
        return false;
      }
    }
    return true;
  }

  /** Whether it is a non-zero integer. */
  static boolean isInteger(Sum<Product> numerator) {
    return numerator.size() == 1 && numerator.basis(0).isOne();
  }

  static Sum<Product> multiply(Sum<Product> a, Sum<Product> b, Budget budget) {
    if (isInteger(a) || isInteger(b)) {
      return isInteger(a) ? b.scale(a.coefficient(0), budget) : a.scale(b.coefficient(0), budget);
    }
    return a.multiply(b, budget);
  }

  static Sum<Product> scale(Sum<Product> numerator, Sum<Monomial> factor, Budget budget) {
    return multiply(numerator, of(factor), budget);
  }

  /** The gcd of a polynomial and all the numerator's components. */
  static Sum<Monomial> gcd(Sum<Product> numerator, Sum<Monomial> polynomial, Budget budget) {
    if (Polynomials.isConstant(polynomial)) {
      return Polynomials.constant(numerator.content(polynomial.coefficient(0), budget));
    }
    List<Sum<Monomial>> all = new ArrayList<>(components(numerator, budget).values());
    all.add(polynomial);
    return PolynomialGcd.of(all, budget);
  }

  /** The quotient by a polynomial that is known to divide. */
  static Sum<Product> divide(Sum<Product> numerator, Sum<Monomial> divisor, Budget budget) {
    if (Polynomials.isConstant(divisor)) {
      return numerator.divide(divisor.coefficient(0), budget);
    }
    SumBuilder<Product> quotient = new SumBuilder<>(budget);
    for (Map.Entry<Product, Sum<Monomial>> component : components(numerator, budget).entrySet()) {
      Sum<Monomial> part = Polynomials.divide(component.getValue(), divisor, budget);
      for (int k = 0; k < part.size(); k++) {
        quotient.add(component.getKey().withMonomial(part.basis(k)), part.coefficient(k));
      }
    }
    return quotient.build();
  }

  private static Map<Product, Sum<Monomial>> components(Sum<Product> numerator, Budget budget) {
    return isPolynomial(numerator)
        ? Map.of(Product.ONE, numerator.map(Product::monomial))
        : numerator.group(term -> term.withMonomial(Monomial.ONE), Product::monomial, budget);
  }
}
