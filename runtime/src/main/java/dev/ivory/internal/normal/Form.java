package dev.ivory.internal.normal;

import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.polynomials.Monomial;
import dev.ivory.internal.polynomials.Polynomials;
import dev.ivory.internal.polynomials.Sum;
import dev.ivory.internal.polynomials.Symbols;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The normal form of every exact value: a sum of products over a polynomial with integer
 * coefficients. The denominator's leading coefficient is positive and the two share no factor, so
 * equal values have equal forms.
 */
public final class Form {
  public static final Form ZERO = new Form(Sum.zero(), Polynomials.ONE);
  public static final Form ONE = of(BigInteger.ONE);

  private final Sum<Product> top;
  private final Sum<Monomial> bottom;
  private final Kind kind;

  private Form(Sum<Product> top, Sum<Monomial> bottom) {
    this.top = top;
    this.bottom = top.isZero() ? Polynomials.ONE : bottom;
    Kind widest = Polynomials.isConstant(this.bottom) ? Kind.RATIONAL : Kind.RATIO;
    for (int k = 0; k < top.size() && !widest.holds(Kind.POLYNOMIAL); k++) {
      widest = widest.join(Kind.of(top.basis(k)));
    }
    this.kind = widest;
  }

  public static Form of(long integer) {
    return of(BigInteger.valueOf(integer));
  }

  public static Form of(BigInteger integer) {
    return of(Sum.of(Product.ONE, integer));
  }

  public static Form of(Quotient value) {
    return of(value, Product.ONE);
  }

  public static Form of(Quotient coefficient, Product product) {
    return new Form(
        Sum.of(product, coefficient.numerator()), Polynomials.constant(coefficient.denominator()));
  }

  public static Form of(Monomial monomial) {
    return of(Quotient.ONE, Product.of(monomial));
  }

  public static Form of(Sum<Product> numerator) {
    return new Form(numerator, Polynomials.ONE);
  }

  /** The indeterminate or the unit with this symbol. */
  public static Form ofSymbol(long symbol) {
    return of(
        Quotient.ONE,
        Symbols.isUnit(symbol)
            ? new Product(Monomial.ONE, new Blade(symbol), Surd.ONE)
            : Product.of(Monomial.of(symbol, 1)));
  }

  /** A prime to any rational power. The caller vouches that it is prime. */
  public static Form ofPrime(BigInteger prime, Quotient exponent, Budget budget) {
    if (exponent.signum() <= 0 || exponent.compareTo(Quotient.ONE) >= 0) {
      return RootExtraction.ofPrimes(new TreeMap<>(Map.of(prime, exponent)), budget);
    }
    // Already normal, as in all generated code, whose start-up feels every class that is loaded.
    long[] parts = {exponent.numerator().longValue(), Surd.checkedIndex(exponent.denominator())};
    return of(Quotient.ONE, Product.of(new Surd(new BigInteger[] {prime}, parts)));
  }

  /** Brings a numerator over a non-zero polynomial to lowest terms. */
  public static Form reduce(Sum<Product> top, Sum<Monomial> bottom, Budget budget) {
    if (top.isZero() || Polynomials.isOne(bottom)) {
      return of(top);
    }
    Sum<Monomial> gcd = Numerators.gcd(top, bottom, budget);
    gcd = bottom.coefficient(0).signum() < 0 ? gcd.negate() : gcd;
    return new Form(Numerators.divide(top, gcd, budget), Polynomials.divide(bottom, gcd, budget));
  }

  /** Adds by halves, so that a long sum merges each term a logarithmic number of times. */
  public static Form sum(List<Form> terms, Budget budget) {
    if (terms.size() <= 1) {
      return terms.isEmpty() ? ZERO : terms.get(0);
    }
    int half = terms.size() / 2;
    return sum(terms.subList(0, half), budget)
        .add(sum(terms.subList(half, terms.size()), budget), budget);
  }

  /** The numerator's terms. */
  public Sum<Product> top() {
    return top;
  }

  /** The denominator's terms. */
  public Sum<Monomial> bottom() {
    return bottom;
  }

  public Form numerator() {
    return of(top);
  }

  public Form denominator() {
    return of(Numerators.of(bottom));
  }

  /** The narrowest type that holds the value. */
  public Kind kind() {
    return kind;
  }

  /** The indeterminates that occur, in ascending order. */
  public long[] symbols() {
    if (Kind.GEOMETRIC.holds(kind)) {
      return new long[0];
    }
    List<Monomial> monomials = new ArrayList<>(bottom.bases());
    for (Product product : top.bases()) {
      monomials.add(product.monomial());
    }
    return Polynomials.symbols(monomials);
  }

  public boolean isZero() {
    return top.isZero();
  }

  public boolean isRational() {
    return kind == Kind.RATIONAL;
  }

  public boolean isReal() {
    return Kind.RADICAL.holds(kind);
  }

  /** The value of a rational form. */
  public Quotient fraction() {
    return isZero() ? Quotient.ZERO : Quotient.ofCoprime(top.coefficient(0), bottom.coefficient(0));
  }

  /** The rational coefficient of one term of a form whose denominator is an integer. */
  public Quotient coefficient(int term, Budget budget) {
    return Quotient.of(top.coefficient(term), bottom.coefficient(0), budget);
  }

  /** The coefficient of a signed blade. */
  public Form component(Form blade, Budget budget) {
    Blade units = blade.top.basis(0).blade();
    List<Product> kept = new ArrayList<>();
    List<BigInteger> coefficients = new ArrayList<>();
    for (int term = 0; term < top.size(); term++) {
      if (top.basis(term).blade().equals(units)) {
        kept.add(top.basis(term).withoutBlade());
        coefficients.add(top.coefficient(term).multiply(blade.top.coefficient(0)));
      }
    }
    return reduce(new Sum<>(kept, coefficients.toArray(new BigInteger[0])), bottom, budget);
  }

  /** About how much memory it takes. */
  public long bytes() {
    return top.bytes() + bottom.bytes();
  }

  public Form negate() {
    return new Form(top.negate(), bottom);
  }

  /** By Henrici's argument, only a factor of both denominators can cancel from the sum. */
  public Form add(Form other, Budget budget) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    if (isRational() && other.isRational()) {
      budget.spend(200 + bytes() / 4 + other.bytes() / 4);
      return of(fraction().add(other.fraction(), budget));
    }
    if (bottom.equals(other.bottom)) {
      return reduce(top.add(other.top, budget), bottom, budget);
    }
    Sum<Monomial> gcd = Numerators.gcd(Numerators.of(bottom), other.bottom, budget);
    Sum<Monomial> mine = Polynomials.divide(bottom, gcd, budget);
    Sum<Monomial> theirs = Polynomials.divide(other.bottom, gcd, budget);
    Sum<Product> sum =
        Numerators.scale(top, theirs, budget)
            .add(Numerators.scale(other.top, mine, budget), budget);
    Form reduced = reduce(sum, gcd, budget);
    Sum<Monomial> unshared = Polynomials.multiply(mine, theirs, budget);
    return new Form(reduced.top, Polynomials.multiply(unshared, reduced.bottom, budget));
  }

  public Form subtract(Form other, Budget budget) {
    return add(other.negate(), budget);
  }

  /** The product, with this on the left. */
  public Form multiply(Form other, Budget budget) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    if (isRational() && other.isRational()) {
      budget.spend(200);
      return of(fraction().multiply(other.fraction(), budget));
    }
    if (equals(ONE)) {
      return other;
    }
    Form left = reduce(top, other.bottom, budget);
    Form right = reduce(other.top, bottom, budget);
    Sum<Product> product = Numerators.multiply(left.top, right.top, budget);
    Sum<Monomial> denominator = Polynomials.multiply(left.bottom, right.bottom, budget);
    // Roots or units on both sides can make a factor that neither had, as √2·√2 does.
    return Numerators.isPolynomial(top) || Numerators.isPolynomial(other.top)
        ? new Form(product, denominator)
        : reduce(product, denominator, budget);
  }

  public Form divide(Form divisor, Budget budget) {
    return multiply(divisor.reciprocal(budget), budget);
  }

  public Form reciprocal(Budget budget) {
    if (isRational()) {
      return of(fraction().reciprocal());
    }
    if (Numerators.isPolynomial(top)) {
      boolean negative = top.coefficient(0).signum() < 0;
      return new Form(
          Numerators.of(negative ? bottom.negate() : bottom),
          (negative ? top.negate() : top).map(Product::monomial));
    }
    return Inverse.of(top, budget).multiply(denominator(), budget);
  }

  public Form pow(BigInteger exponent, Budget budget) {
    if (isRational()) {
      return of(fraction().pow(exponent, budget));
    }
    if (exponent.signum() <= 0) {
      return exponent.signum() == 0 ? ONE : reciprocal(budget).pow(exponent.negate(), budget);
    }
    if (Polynomials.isOne(bottom) || Numerators.isPolynomial(top)) {
      // Nothing can cancel, so the two parts rise on their own.
      return new Form(top.pow(exponent, budget), bottom.pow(exponent, budget));
    }
    Form result = this;
    for (int bit = exponent.bitLength() - 2; bit >= 0; bit--) {
      result = result.multiply(result, budget);
      result = exponent.testBit(bit) ? result.multiply(this, budget) : result;
    }
    return result;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Form that && top.equals(that.top) && bottom.equals(that.bottom);
  }

  @Override
  public int hashCode() {
    return 31 * top.hashCode() + bottom.hashCode();
  }

  @Override
  public String toString() {
    return Printer.infix(this, Budget.UNLIMITED);
  }
}
