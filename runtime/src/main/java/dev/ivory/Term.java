package dev.ivory;

import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Primes;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Blade;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Kind;
import dev.ivory.internal.normal.Product;
import dev.ivory.internal.normal.Surd;
import dev.ivory.internal.polynomials.Monomial;
import dev.ivory.internal.polynomials.Symbols;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One term of a {@link Polynomial}: a rational coefficient times roots of primes, powers of
 * indeterminates and units. Terms take values apart, and build them without text:
 *
 * <pre>
 * Radical.ofTerms(Term.of(-1), Term.of(1).timesRoot(2, 1, 2))   // √2 - 1
 * </pre>
 *
 * <p>A term is immutable and always in normal form, whatever the order of its factors.
 */
public final class Term {
  /** Has one term, or is zero. */
  private final Form form;

  private Term(Form form) {
    this.form = form;
  }

  /** Returns a term that is an integer. */
  public static Term of(long coefficient) {
    return new Term(Form.of(coefficient));
  }

  /** Returns a term that is an integer. */
  public static Term of(BigInteger coefficient) {
    return new Term(Form.of(coefficient));
  }

  /** Returns a term that is a rational. */
  public static Term of(Rational coefficient) {
    return new Term(coefficient.form());
  }

  /** The terms of a form whose denominator is an integer. */
  static List<Term> of(Form sum) {
    List<Term> terms = new ArrayList<>();
    for (int k = 0; k < sum.top().size(); k++) {
      terms.add(new Term(Form.of(sum.coefficient(k, Budget.UNLIMITED), sum.top().basis(k))));
    }
    return List.copyOf(terms);
  }

  static Ratio sum(Term[] terms, Kind wanted) {
    List<Form> forms = new ArrayList<>(terms.length);
    for (Term term : terms) {
      forms.add(term.form);
    }
    Form sum = Form.sum(forms, Budget.UNLIMITED);
    if (!wanted.holds(sum.kind())) {
      throw new IllegalArgumentException(
          "the sum is a " + sum.kind().typeName() + ", not a " + wanted.typeName());
    }
    return FormValues.of(sum);
  }

  /**
   * Returns this times {@code prime^(numerator/denominator)}.
   *
   * @throws IllegalArgumentException if the base is not prime
   * @throws ArithmeticException if the denominator is zero, or the index reaches 2⁶²
   */
  public Term timesRoot(long prime, long numerator, long denominator) {
    return timesRoot(BigInteger.valueOf(prime), Quotient.of(numerator, denominator));
  }

  /**
   * Returns this times {@code prime^exponent}.
   *
   * @throws IllegalArgumentException if the base is not prime
   * @throws ArithmeticException if the index reaches 2⁶²
   */
  public Term timesRoot(BigInteger prime, Rational exponent) {
    return timesRoot(prime, exponent.fraction());
  }

  private Term timesRoot(BigInteger prime, Quotient exponent) {
    if (!Primes.isPrime(prime, Budget.UNLIMITED)) {
      throw new IllegalArgumentException(prime + " is not prime; Radical.root takes any radicand");
    }
    return times(Form.ofPrime(prime, exponent, Budget.UNLIMITED));
  }

  /**
   * Returns this times a power of an indeterminate, such as {@code "x"} or {@code "x_1"}.
   *
   * @throws IllegalArgumentException if the name is no indeterminate's, or the exponent is negative
   * @throws ArithmeticException if the power reaches 2³¹
   */
  public Term timesIndeterminate(String name, int exponent) {
    if (exponent < 0) {
      throw new IllegalArgumentException("a term has no negative power of " + name);
    }
    return times(Form.of(Monomial.of(FormValues.indeterminate(name), exponent)));
  }

  /**
   * Returns this times a unit on its right, such as {@code "i"}, {@code "h_0"} or {@code "d₂"}.
   *
   * @throws IllegalArgumentException if the name is no unit's
   */
  public Term timesUnit(String name) {
    long symbol = Symbols.parse(name);
    if (symbol < 0 || !Symbols.isUnit(symbol)) {
      throw new IllegalArgumentException('"' + name + "\" is no unit; i, i_1, h_0 and d_0 are");
    }
    return times(Form.ofSymbol(symbol));
  }

  /** Returns the rational coefficient. */
  public Rational coefficient() {
    return form.isZero() ? Rational.ZERO : new Rational(form.coefficient(0, Budget.UNLIMITED));
  }

  /** Returns the primes in ascending order, each with an exponent strictly between 0 and 1. */
  public Map<BigInteger, Rational> roots() {
    Map<BigInteger, Rational> roots = new LinkedHashMap<>();
    Surd root = product().root();
    for (int k = 0; k < root.size(); k++) {
      roots.put(root.prime(k), new Rational(root.exponent(k)));
    }
    return Collections.unmodifiableMap(roots);
  }

  /** Returns the indeterminates in order, named as they print, each with a positive exponent. */
  public Map<String, Integer> indeterminates() {
    Map<String, Integer> powers = new LinkedHashMap<>();
    Monomial monomial = product().monomial();
    for (int k = 0; k < monomial.weight(); k++) {
      powers.put(Symbols.name(monomial.symbol(k)), monomial.exponent(k));
    }
    return Collections.unmodifiableMap(powers);
  }

  /** Returns the distinct units in order, named as they print. */
  public List<String> units() {
    List<String> units = new ArrayList<>();
    Blade blade = product().blade();
    for (int k = 0; k < blade.grade(); k++) {
      units.add(Symbols.name(blade.unit(k)));
    }
    return List.copyOf(units);
  }

  @Override
  @SuppressWarnings("exports") // Users need not have the nullness annotations.
  public boolean equals(@Nullable Object other) {
    return other instanceof Term that && form.equals(that.form);
  }

  @Override
  public int hashCode() {
    return form.hashCode();
  }

  /** Returns the term in infix. */
  @Override
  public String toString() {
    return form.toString();
  }

  Form form() {
    return form;
  }

  private Product product() {
    return (form.isZero() ? Form.ONE : form).top().basis(0);
  }

  private Term times(Form factor) {
    return new Term(form.multiply(factor, Budget.UNLIMITED));
  }
}
