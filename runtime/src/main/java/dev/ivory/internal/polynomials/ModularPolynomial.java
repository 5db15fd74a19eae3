package dev.ivory.internal.polynomials;

import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Modulus;
import java.util.Arrays;

/**
 * A polynomial modulo a prime, evaluated in all symbols but the first along a geometric sequence of
 * points. Each further point costs one product a term.
 */
final class ModularPolynomial {
  private final Modulus field;
  private final Budget budget;
  private final Monomial[] monomials;
  private final long[] symbols;
  private final long[] coefficients;
  private final int[] powers;
  private final long[] values;
  private final long[] ratios;
  private final int degree;

  ModularPolynomial(Sum<Monomial> polynomial, long[] symbols, Modulus field, Budget budget) {
    budget.spend(2 * polynomial.bytes());
    this.field = field;
    this.budget = budget;
    this.symbols = symbols;
    this.monomials = new Monomial[polynomial.size()];
    this.coefficients = new long[monomials.length];
    this.powers = new int[monomials.length];
    this.values = new long[monomials.length];
    this.ratios = new long[monomials.length];
    int highest = 0;
    for (int k = 0; k < monomials.length; k++) {
      monomials[k] = polynomial.basis(k);
      coefficients[k] = field.residue(polynomial.coefficient(k));
      powers[k] = monomials[k].exponentOf(symbols[0]);
      highest = Math.max(highest, powers[k]);
    }
    budget.allowBits(highest);
    this.degree = highest;
  }

  /** Makes the points {@code fixed × ratio^1}, {@code fixed × ratio^2} and so on, by coordinate. */
  void start(long[] fixed, long[] ratio) {
    for (int k = 0; k < monomials.length; k++) {
      values[k] = field.multiply(coefficients[k], valueAt(monomials[k], fixed));
      ratios[k] = valueAt(monomials[k], ratio);
    }
  }

  /** A monomial's value at a point, leaving out the first symbol. */
  long valueAt(Monomial monomial, long[] point) {
    budget.spend(20 + 60L * monomial.weight());
    long value = field.one();
    for (int k = 0; k < monomial.weight(); k++) {
      int position = Arrays.binarySearch(symbols, monomial.symbol(k));
      if (position > 0 && point[position] != field.one()) {
        value = field.multiply(value, field.pow(point[position], monomial.exponent(k)));
      }
    }
    return value;
  }

  /** The image at the next point, constant term first; its last coefficient may be zero. */
  long[] nextImage() {
    budget.spend(50 + 8L * (values.length + degree));
    long[] image = new long[degree + 1];
    for (int k = 0; k < values.length; k++) {
      values[k] = field.multiply(values[k], ratios[k]);
      image[powers[k]] = field.add(image[powers[k]], values[k]);
    }
    return image;
  }
}
