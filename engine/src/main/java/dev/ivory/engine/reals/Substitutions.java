package dev.ivory.engine.reals;

import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Product;
import dev.ivory.internal.normal.Substitution;
import dev.ivory.internal.polynomials.Symbols;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Polynomials and ratios whose coefficients may have no normal form, taken apart by one symbol. */
public final class Substitutions {
  private final RealNumbers numbers;
  private final Budget budget;
  private @Nullable Value lastTarget;
  private long lastSymbol;
  private NavigableMap<Integer, Value> lastCoefficients = new TreeMap<>();

  /** Those coefficients as steps, which all the values of that polynomial share. */
  private final Map<Integer, Real> lastLeaves = new HashMap<>();

  public Substitutions(RealNumbers numbers) {
    this.numbers = numbers;
    this.budget = numbers.budget();
  }

  /** All coefficients of a polynomial in one indeterminate, the constant term first. */
  public List<Value> coefficients(Value polynomial) {
    Value simple =
        numbers.isRatio(polynomial) || symbols(polynomial).size() <= 1
            ? polynomial
            : numbers.simplified(polynomial);
    if (numbers.isRatio(simple) || symbols(simple).size() > 1) {
      throw new Failure(Tag.DOMAIN, "this needs a polynomial in one indeterminate");
    }
    if (symbols(simple).isEmpty()) {
      return List.of(simple);
    }
    List<Value> dense = dense(byPower(simple, symbols(simple).first()));
    while (dense.size() > 1 && numbers.isZero(dense.get(dense.size() - 1))) {
      dense.remove(dense.size() - 1);
    }
    return dense;
  }

  private SortedSet<Long> symbols(Value polynomial) {
    SortedSet<Long> symbols = new TreeSet<>();
    for (Product basis : Combination.termsOf(polynomial, numbers).keySet()) {
      for (int k = 0; k < basis.monomial().weight(); k++) {
        symbols.add(basis.monomial().symbol(k));
      }
    }
    return symbols;
  }

  public Value derivative(Value x, long symbol) {
    if (!(x instanceof Combination)) {
      return numbers.isReal(x)
          ? Value.Exact.ZERO
          : numbers.fromForm(Substitution.derivative(numbers.toForm(x), symbol, budget));
    }
    return linear(x, basis -> Substitution.derivative(basis, symbol, budget));
  }

  /** Applies a linear map to each product of indeterminates and units. */
  public Value linear(Value x, UnaryOperator<Form> map) {
    if (x instanceof Value.Exact || numbers.isRatio(x)) {
      return numbers.fromForm(map.apply(numbers.toForm(x)));
    }
    List<Value> terms = new ArrayList<>();
    Combination.termsOf(x, numbers)
        .forEach(
            (basis, value) ->
                terms.add(
                    numbers.multiply(
                        value, Value.Exact.of(map.apply(Form.of(Quotient.ONE, basis))))));
    return numbers.sum(terms);
  }

  /** Applies a bilinear map to forms, in which opaque symbols stand for the inexact parts. */
  public Value bilinear(Value a, Value b, BinaryOperator<Form> map) {
    return numbers.fromForm(map.apply(numbers.toForm(a), numbers.toForm(b)));
  }

  Value substitute(Value target, long symbol, Value replacement) {
    if (numbers.isReal(target)) {
      return target;
    }
    if (!numbers.isReal(replacement)
        && !(commutes(target) && commutes(replacement))
        && (numbers.isRatio(target) || (hasUnits(replacement) && hasUnits(target)))) {
      return throughForms(target, symbol, replacement);
    }
    if (!numbers.isRatio(target)) {
      // A table puts one value after another into one polynomial.
      if (!target.equals(lastTarget) || symbol != lastSymbol) {
        lastCoefficients = byPower(target, symbol);
        lastLeaves.clear();
        lastTarget = target;
        lastSymbol = symbol;
      }
      return lastAt(replacement);
    }
    Form form = numbers.toForm(target);
    Value top = numbers.fromForm(form.numerator());
    Value bottom = numbers.fromForm(form.denominator());
    // A zero that rationalising put into the denominator is the numerator's too: l'Hôpital's rule.
    while (true) {
      Value divisor = substitute(bottom, symbol, replacement);
      Value dividend = substitute(top, symbol, replacement);
      if (numbers.varies(divisor) || !numbers.isZero(divisor) || !numbers.isZero(dividend)) {
        return numbers.divide(dividend, divisor);
      }
      top = derivative(top, symbol);
      bottom = derivative(bottom, symbol);
    }
  }

  /** Whether it has no unit but i, so that it commutes with all such numbers. */
  public boolean commutes(Value x) {
    return numbers.isReal(x)
        || bases(x).stream()
            .map(Product::blade)
            .allMatch(
                blade -> blade.grade() == 0 || (blade.grade() == 1 && blade.unit(0) == Symbols.I));
  }

  private boolean hasUnits(Value x) {
    return bases(x).stream().anyMatch(basis -> basis.blade().grade() > 0);
  }

  private Collection<Product> bases(Value x) {
    return numbers.isRatio(x)
        ? numbers.toForm(x).top().bases()
        : Combination.termsOf(x, numbers).keySet();
  }

  /** Opaque symbols can hide a zero in the denominator, which only the normal form can cancel. */
  private Value throughForms(Value target, long symbol, Value replacement) {
    Form form = numbers.toForm(target);
    Form value = numbers.toForm(replacement);
    Form divisor = Substitution.apply(form.denominator(), symbol, value, budget);
    Form body =
        Form.reduce(
            divisor
                .top()
                .filter(
                    term ->
                        term.blade().grade() == 0 || Symbols.letter(term.blade().unit(0)) != 'd'),
            divisor.bottom(),
            budget);
    if (!body.isZero() && numbers.isZero(numbers.fromForm(body))) {
      try {
        return Value.Exact.of(
            Substitution.apply(numbers.exact(target), symbol, numbers.exact(replacement), budget));
      } catch (Failure failure) {
        throw failure.tag() == Tag.INEXACT
            ? failure.reworded(
                Tag.UNDECIDED, "a hidden zero in a denominator keeps this from being decided")
            : failure;
      }
    }
    return numbers.fromForm(Substitution.apply(form, symbol, value, budget));
  }

  private NavigableMap<Integer, Value> byPower(Value polynomial, long symbol) {
    long[] chosen = {symbol};
    SortedMap<Integer, SortedMap<Product, Value>> groups = new TreeMap<>();
    Combination.termsOf(polynomial, numbers)
        .forEach(
            (basis, value) ->
                groups
                    .computeIfAbsent(basis.monomial().exponentOf(symbol), unused -> new TreeMap<>())
                    .put(basis.withMonomial(basis.monomial().part(chosen, false)), value));
    NavigableMap<Integer, Value> coefficients = new TreeMap<>();
    groups.forEach((power, terms) -> coefficients.put(power, Combination.of(terms, budget)));
    return coefficients;
  }

  private List<Value> dense(NavigableMap<Integer, Value> coefficients) {
    budget.allowBytes(100L * coefficients.lastKey());
    List<Value> dense = new ArrayList<>();
    for (int power = 0; power <= coefficients.lastKey(); power++) {
      dense.add(coefficients.getOrDefault(power, Value.Exact.ZERO));
      budget.keep(8 + dense.get(power).bytes());
    }
    return dense;
  }

  /** The last polynomial's value by Horner's rule, stepping over the gaps. */
  private Value lastAt(Value x) {
    Value sum = Value.Exact.ZERO;
    Map<Integer, Value> powers = new HashMap<>();
    for (Map.Entry<Integer, Value> term : lastCoefficients.descendingMap().entrySet()) {
      Integer lower = lastCoefficients.lowerKey(term.getKey());
      Value power =
          powers.computeIfAbsent(
              term.getKey() - (lower == null ? 0 : lower),
              gap -> numbers.pow(x, BigInteger.valueOf(gap)));
      Value coefficient = term.getValue();
      if (sum instanceof Real && coefficient instanceof Value.Exact exact && exact.isReal()) {
        coefficient = lastLeaves.computeIfAbsent(term.getKey(), unused -> Real.of(exact));
      }
      sum = numbers.multiply(numbers.add(sum, coefficient), power);
    }
    return sum;
  }
}
