package dev.ivory.engine.proofs;

import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Form;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A sum of {@link Exponents}, each times a real normal form. No term is zero. */
record PowerSum(NavigableMap<Exponents, Form> terms) {
  static final PowerSum ZERO = of(Form.ZERO);
  static final PowerSum ONE = of(Form.ONE);

  static PowerSum of(Form constant) {
    return of(Exponents.NONE, constant);
  }

  static PowerSum of(Exponents exponents, Form coefficient) {
    return new PowerSum(
        new TreeMap<>(coefficient.isZero() ? Map.of() : Map.of(exponents, coefficient)));
  }

  static PowerSum of(int symbol, Quotient power, Budget budget) {
    return of(Exponents.of(symbol, power, budget), Form.ONE);
  }

  /** Adds one term to the terms of a sum that is being built. */
  static void addTo(
      Map<Exponents, Form> terms, Exponents exponents, Form coefficient, Budget budget) {
    budget.spend(500);
    Form sum = terms.getOrDefault(exponents, Form.ZERO).add(coefficient, budget);
    if (sum.isZero()) {
      terms.remove(exponents);
    } else if (terms.put(exponents, sum) == null) {
      budget.allowBytes(terms.size() * (200 + sum.bytes()));
    }
  }

  boolean isZero() {
    return terms.isEmpty();
  }

  boolean isOneTerm() {
    return terms.size() == 1;
  }

  /** Its value if it has no symbol, or else null. */
  @Nullable Form constant() {
    if (isOneTerm()) {
      return terms.get(Exponents.NONE);
    }
    return isZero() ? Form.ZERO : null;
  }

  long bytes() {
    return terms.values().stream().mapToLong(form -> 150 + form.bytes()).sum();
  }

  PowerSum add(PowerSum other, Budget budget) {
    budget.spend(50L * terms.size());
    NavigableMap<Exponents, Form> sum = new TreeMap<>(terms);
    other.terms.forEach((exponents, coefficient) -> addTo(sum, exponents, coefficient, budget));
    return new PowerSum(sum);
  }

  PowerSum subtract(PowerSum other, Budget budget) {
    return add(other.multiply(of(Form.of(-1)), budget), budget);
  }

  PowerSum multiply(PowerSum other, Budget budget) {
    NavigableMap<Exponents, Form> product = new TreeMap<>();
    terms.forEach(
        (left, a) ->
            other.terms.forEach(
                (right, b) ->
                    addTo(product, left.times(right, budget), a.multiply(b, budget), budget)));
    return new PowerSum(product);
  }

  /** The reciprocal of one term whose value is not zero. */
  PowerSum reciprocal(Budget budget) {
    return of(terms.firstKey().inverse(budget), terms.firstEntry().getValue().reciprocal(budget));
  }
}
