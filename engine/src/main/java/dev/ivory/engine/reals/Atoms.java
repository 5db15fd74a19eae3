package dev.ivory.engine.reals;

import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Product;
import dev.ivory.internal.normal.Surd;
import dev.ivory.internal.polynomials.Monomial;
import dev.ivory.internal.polynomials.Sum;
import dev.ivory.internal.polynomials.Symbols;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The opaque symbols of one top-level type. Each stands for a real without a normal form, and the
 * same step on equal forms gets the same symbol. Forms in them then decide every identity that
 * holds with the symbols taken as indeterminates.
 */
public final class Atoms {
  private final List<Real> reals = new ArrayList<>();
  private final Map<List<Object>, Real> byDefinition = new HashMap<>();
  private final Prover prover;
  private @Nullable Real pi;

  /** The proofs that decisions fall back on. Each may find nothing, which says nothing. */
  public interface Prover {
    boolean provesZero(Real x, Atoms atoms, Budget budget);

    /** The normal form of a real whose steps hide it. */
    @Nullable Form normalForm(Real x, Atoms atoms, Budget budget);
  }

  public Atoms(Prover prover) {
    this.prover = prover;
  }

  Prover prover() {
    return prover;
  }

  /** The one real for this step, whose operands have their forms. */
  Real intern(Real candidate) {
    List<Object> definition = new ArrayList<>(List.of(candidate.step()));
    definition.add(
        candidate.computable() == null ? candidate.parameter() : candidate.computable().identity());
    for (Real operand : candidate.operands()) {
      definition.add(operand.form());
    }
    Real known = byDefinition.putIfAbsent(definition, candidate);
    if (known != null) {
      return known;
    }
    reals.add(candidate);
    return candidate.withForm(Form.ofSymbol(Symbols.opaque(reals.size() - 1)));
  }

  public Real pi() {
    if (pi == null) {
      pi = intern(new Real(Real.Step.PI));
    }
    return pi;
  }

  public int size() {
    return reals.size();
  }

  public Real get(long symbol) {
    return reals.get(Symbols.index(symbol));
  }

  /** The exponent of each atom in one term of a form whose denominator is one term. */
  Map<Real, Integer> powers(Form form, int term) {
    Map<Real, Integer> powers = new LinkedHashMap<>();
    addPowers(form.top().basis(term).monomial(), 1, powers);
    addPowers(form.bottom().basis(0), -1, powers);
    return powers;
  }

  private void addPowers(Monomial monomial, int sign, Map<Real, Integer> powers) {
    for (int k = 0; k < monomial.weight(); k++) {
      powers.merge(get(monomial.symbol(k)), sign * monomial.exponent(k), Integer::sum);
    }
  }

  /** What multiplies the atoms in one term of a form whose denominator is one term. */
  static Form coefficient(Form form, int term, Budget budget) {
    return Form.of(
        form.coefficient(term, budget), form.top().basis(term).withMonomial(Monomial.ONE));
  }

  /** The real that a numerator in opaque symbols stands for. */
  Real toReal(Sum<Product> sum, Budget budget) {
    Form whole = Form.of(sum);
    budget.keep(4 * whole.bytes());
    Deque<Real> terms = new ArrayDeque<>();
    for (int term = 0; term < sum.size(); term++) {
      Real product = Real.of(coefficient(whole, term, budget));
      for (Map.Entry<Real, Integer> power : powers(whole, term).entrySet()) {
        Real factor = new Real(Real.Step.POWER, Quotient.of(power.getValue(), 1), power.getKey());
        product = new Real(Real.Step.PRODUCT, product, factor);
      }
      terms.add(product);
    }
    while (terms.size() > 1) {
      terms.add(new Real(Real.Step.SUM, terms.remove(), terms.remove()));
    }
    return terms.isEmpty() ? Real.of(whole) : terms.remove().withForm(whole);
  }

  /**
   * A numerator's real coefficients, as a polynomial in its units and in the symbols not chosen.
   */
  List<Real> coefficientsIn(Sum<Product> sum, Predicate<Real> chosen, Budget budget) {
    long[] inner =
        Arrays.stream(Form.of(sum).symbols())
            .filter(symbol -> Symbols.isOpaque(symbol) && chosen.test(get(symbol)))
            .toArray();
    List<Real> coefficients = new ArrayList<>();
    for (Sum<Product> group :
        sum.group(
                term -> new Product(term.monomial().part(inner, false), term.blade(), Surd.ONE),
                term -> term.withoutBlade().withMonomial(term.monomial().part(inner, true)),
                budget)
            .values()) {
      coefficients.add(toReal(group, budget));
    }
    return coefficients;
  }
}
