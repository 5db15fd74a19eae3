package dev.ivory.engine.reals;

import static java.util.Objects.requireNonNull;

import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Product;
import dev.ivory.internal.normal.Surd;
import dev.ivory.internal.polynomials.Monomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * A number that is not real and has no normal form, such as π·x + i: products of indeterminates and
 * units, each times a real. Arithmetic takes one step for each pair of terms, however tangled the
 * coefficients are.
 */
record Combination(SortedMap<Product, Value> terms) implements Value {
  /** Under so many pairs of terms, a product is cheap in either way. */
  private static final int FEW_PAIRS = 4096;

  /** A pair of steps costs some twenty pairs of a form's terms, so four on each side still pay. */
  private static final int SHORT_FORM = 4;

  @Override
  public long bytes() {
    return 100L * terms.size();
  }

  /** The terms of any number but a ratio. */
  static SortedMap<Product, Value> termsOf(Value x, RealNumbers numbers) {
    if (x instanceof Combination combination) {
      return combination.terms;
    }
    SortedMap<Product, Value> terms = new TreeMap<>();
    if (numbers.isReal(x)) {
      terms.put(Product.ONE, x);
      return terms;
    }
    Form form = ((Value.Exact) x).form();
    Budget budget = numbers.budget();
    form.top()
        .group(
            term -> new Product(term.monomial(), term.blade(), Surd.ONE),
            term -> term.withoutBlade().withMonomial(Monomial.ONE),
            budget)
        .forEach(
            (basis, sum) ->
                terms.put(basis, Value.Exact.of(Form.reduce(sum, form.bottom(), budget))));
    return terms;
  }

  /** The narrowest kind of value that holds the terms. */
  static Value of(SortedMap<Product, Value> terms, Budget budget) {
    terms.values().removeIf(Value.Exact.ZERO::equals);
    if (terms.size() == 1 && terms.firstKey().isOne()) {
      return requireNonNull(terms.get(Product.ONE));
    }
    if (!terms.values().stream().allMatch(Value.Exact.class::isInstance)) {
      return new Combination(terms);
    }
    return Value.Exact.of(toForm(terms, value -> ((Value.Exact) value).form(), budget));
  }

  static Form toForm(SortedMap<Product, Value> terms, Function<Value, Form> forms, Budget budget) {
    List<Form> products = new ArrayList<>();
    terms.forEach(
        (basis, value) ->
            products.add(forms.apply(value).multiply(Form.of(Quotient.ONE, basis), budget)));
    return Form.sum(products, budget);
  }

  static Value add(Value a, Value b, RealNumbers numbers) {
    SortedMap<Product, Value> sum = new TreeMap<>(termsOf(a, numbers));
    termsOf(b, numbers).forEach((basis, value) -> sum.merge(basis, value, numbers::add));
    numbers.budget().spend(100L * sum.size());
    return of(sum, numbers.budget());
  }

  static Value multiply(Value a, Value b, RealNumbers numbers) {
    Budget budget = numbers.budget();
    SortedMap<Product, Value> left = termsOf(a, numbers);
    SortedMap<Product, Value> right = termsOf(b, numbers);
    if ((long) left.size() * right.size() >= FEW_PAIRS
        && haveForms(left, SHORT_FORM, numbers)
        && haveForms(right, SHORT_FORM, numbers)) {
      return numbers.fromForm(numbers.toForm(a).multiply(numbers.toForm(b), budget));
    }
    SortedMap<Product, List<Value>> products = new TreeMap<>();
    for (Map.Entry<Product, Value> x : left.entrySet()) {
      for (Map.Entry<Product, Value> y : right.entrySet()) {
        budget.spend(500);
        Form basis =
            Form.of(Quotient.ONE, x.getKey()).multiply(Form.of(Quotient.ONE, y.getKey()), budget);
        if (!basis.isZero()) {
          Value product = numbers.multiply(x.getValue(), y.getValue());
          budget.keep(product.bytes() / 4);
          products
              .computeIfAbsent(basis.top().basis(0), unused -> new ArrayList<>())
              .add(basis.top().coefficient(0).signum() < 0 ? numbers.negate(product) : product);
        }
      }
    }
    SortedMap<Product, Value> terms = new TreeMap<>();
    products.forEach((basis, parts) -> terms.put(basis, numbers.sum(parts)));
    return of(terms, budget);
  }

  /** A natural power. The binomial theorem gives the form of a long one without any squaring. */
  Value pow(BigInteger exponent, RealNumbers numbers) {
    if (terms.size() == 2
        && exponent.pow(2).compareTo(BigInteger.valueOf(FEW_PAIRS)) >= 0
        && !terms.firstKey().monomial().equals(terms.lastKey().monomial())
        && haveForms(terms, 1, numbers)) {
      return numbers.fromForm(numbers.toForm(this).pow(exponent, numbers.budget()));
    }
    Value result = this;
    for (int bit = exponent.bitLength() - 2; bit >= 0; bit--) {
      result = numbers.multiply(result, result);
      result = exponent.testBit(bit) ? numbers.multiply(result, this) : result;
    }
    return result;
  }

  private static boolean haveForms(
      SortedMap<Product, Value> terms, int longest, RealNumbers numbers) {
    return terms.values().stream()
        .allMatch(
            value ->
                value instanceof Real real
                    ? SymbolicForms.isShort(real, longest, numbers)
                    : !numbers.varies(value));
  }
}
