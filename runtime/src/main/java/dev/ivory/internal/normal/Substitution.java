package dev.ivory.internal.normal;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.polynomials.Monomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Replaces one indeterminate by a value. */
public final class Substitution {
  private final long symbol;
  private final Budget budget;

  private Substitution(long symbol, Budget budget) {
    this.symbol = symbol;
    this.budget = budget;
  }

  public static Form apply(Form form, long symbol, Form value, Budget budget) {
    return new Substitution(symbol, budget).apply(form, value);
  }

  /** The non-zero coefficients of the numerator as a polynomial in one symbol, by power. */
  public static NavigableMap<Integer, Form> coefficients(Form form, long symbol, Budget budget) {
    long[] chosen = {symbol};
    NavigableMap<Integer, Form> coefficients = new TreeMap<>();
    form.top()
        .group(
            term -> term.monomial().exponentOf(symbol),
            term -> term.withMonomial(term.monomial().part(chosen, false)),
            budget)
        .forEach((power, sum) -> coefficients.put(power, Form.of(sum)));
    return coefficients;
  }

  /** All coefficients of a polynomial in one symbol, constant term first; zero has none. */
  public static List<Form> denseCoefficients(Form polynomial, long symbol, Budget budget) {
    List<Form> dense = new ArrayList<>();
    for (Map.Entry<Integer, Form> power : coefficients(polynomial, symbol, budget).entrySet()) {
      budget.allowBytes(100L * power.getKey());
      dense.addAll(Collections.nCopies(power.getKey() - dense.size(), Form.ZERO));
      dense.add(Form.reduce(power.getValue().top(), polynomial.bottom(), budget));
    }
    return dense;
  }

  /** The derivative by one symbol. A denominator commutes with all, so the quotient rule holds. */
  public static Form derivative(Form form, long symbol, Budget budget) {
    Form bottom = form.denominator();
    Form top =
        slope(form, symbol, budget)
            .subtract(form.multiply(slope(bottom, symbol, budget), budget), budget);
    return top.divide(bottom, budget);
  }

  private static Form slope(Form numerator, long symbol, Budget budget) {
    List<Form> terms = new ArrayList<>();
    for (Map.Entry<Integer, Form> term :
        coefficients(numerator, symbol, budget).tailMap(1).entrySet()) {
      Form factor =
          Form.of(
              Quotient.of(term.getKey(), 1), Product.of(Monomial.of(symbol, term.getKey() - 1)));
      terms.add(term.getValue().multiply(factor, budget));
    }
    return Form.sum(terms, budget);
  }

  private Form apply(Form form, Form value) {
    NavigableMap<Integer, Form> top = coefficients(form, symbol, budget);
    NavigableMap<Integer, Form> bottom = coefficients(form.denominator(), symbol, budget);
    if (form.isZero() || (top.lastKey() == 0 && bottom.lastKey() == 0)) {
      return form;
    }
    if (!commutes(value, top.values())) {
      throw new Failure(Tag.DOMAIN, "the value does not commute with the coefficients");
    }
    // A zero that rationalising put into the denominator is one of the numerator too. It may hide
    // behind a nilpotent part of the value, as √2 does in √2 + d₀.
    Form body =
        Form.reduce(value.top().filter(term -> !term.blade().isNull()), value.bottom(), budget);
    Form divisor = valueAt(bottom, value);
    if (divisor.top().filter(term -> !term.blade().isNull()).isZero()) {
      Form zero = commutes(body, top.values()) && commutes(body, List.of(value)) ? body : value;
      while (valueAt(bottom, zero).isZero() && valueAt(top, zero).isZero()) {
        top = withoutZero(top, zero);
        bottom = withoutZero(bottom, zero);
      }
      divisor = valueAt(bottom, value);
    }
    if (divisor.isZero()) {
      throw new Failure(Tag.DIVISION_BY_ZERO, "the value makes the denominator exactly zero");
    }
    return valueAt(top, value).divide(divisor, budget);
  }

  private boolean commutes(Form value, Collection<Form> others) {
    if (!UnitCofactors.hasUnits(value.top())) {
      return true;
    }
    for (Form other : others) {
      if (!value.multiply(other, budget).equals(other.multiply(value, budget))) {
        return false;
      }
    }
    return true;
  }

  /** Horner's rule, stepping over the gaps. */
  private Form valueAt(NavigableMap<Integer, Form> coefficients, Form value) {
    Form sum = Form.ZERO;
    for (Map.Entry<Integer, Form> term : coefficients.descendingMap().entrySet()) {
      Integer lower = coefficients.lowerKey(term.getKey());
      BigInteger gap = BigInteger.valueOf(term.getKey() - (lower == null ? 0L : lower));
      sum = sum.add(term.getValue(), budget).multiply(value.pow(gap, budget), budget);
    }
    return sum;
  }

  /** The quotient by (x - zero), by synthetic division. */
  private NavigableMap<Integer, Form> withoutZero(
      NavigableMap<Integer, Form> coefficients, Form zero) {
    NavigableMap<Integer, Form> quotient = new TreeMap<>();
    Form carry = Form.ZERO;
    for (int power = coefficients.lastKey(); power > 0; power--) {
      carry = carry.multiply(zero, budget).add(coefficients.getOrDefault(power, Form.ZERO), budget);
      budget.keep(carry.bytes());
      quotient.put(power - 1, carry);
    }
    return quotient;
  }
}
