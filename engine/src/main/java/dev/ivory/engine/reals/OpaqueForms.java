package dev.ivory.engine.reals;

import dev.ivory.internal.evaluation.ExactNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Kind;
import dev.ivory.internal.normal.Product;
import dev.ivory.internal.normal.Surd;
import dev.ivory.internal.polynomials.Symbols;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;

/** Numbers as forms, in which opaque symbols stand for what has no normal form, and back. */
final class OpaqueForms {
  private final Atoms atoms;
  private final Budget budget;

  /** A ratio with opaque symbols, and with an indeterminate in its denominator. */
  record MixedRatio(Form form) implements Value {
    @Override
    public long bytes() {
      return form.bytes();
    }
  }

  OpaqueForms(Atoms atoms, Budget budget) {
    this.atoms = atoms;
    this.budget = budget;
  }

  Form toForm(Value x) {
    if (x instanceof Value.Exact value) {
      return value.form();
    }
    if (x instanceof Combination combination) {
      return Combination.toForm(combination.terms(), this::toForm, budget);
    }
    return x instanceof MixedRatio ratio
        ? ratio.form()
        : checked(new SymbolicForms(atoms, budget).force(RealNumbers.toReal(x)));
  }

  Form exact(Value x) {
    if (x instanceof Value.Exact value) {
      return value.form();
    }
    if (x instanceof Combination combination) {
      return Combination.toForm(combination.terms(), this::exact, budget);
    }
    if (x instanceof MixedRatio ratio) {
      return exact(fromForm(ratio.form().numerator()))
          .divide(exact(fromForm(ratio.form().denominator())), budget);
    }
    Real real = RealNumbers.toReal(x);
    Form form = new SymbolicForms(atoms, budget).force(real);
    form = hasAtoms(form) ? atoms.prover().normalForm(real, atoms, budget.share(2)) : form;
    if (form == null) {
      throw ExactNumbers.inexact("this value");
    }
    return form;
  }

  /** The number that a form computed from those of {@link #toForm} stands for. */
  Value fromForm(Form form) {
    if (!hasAtoms(form)) {
      return Value.Exact.of(form);
    }
    checked(form);
    long[] below = form.denominator().symbols();
    if (below.length > 0 && !Symbols.isOpaque(below[0])) {
      return new MixedRatio(form);
    }
    long[] opaque = Arrays.stream(form.symbols()).filter(Symbols::isOpaque).toArray();
    Real divisor = new Real(Real.Step.RECIPROCAL, atoms.toReal(form.denominator().top(), budget));
    SortedMap<Product, Value> terms = new TreeMap<>();
    form.top()
        .group(
            term -> new Product(term.monomial().part(opaque, false), term.blade(), Surd.ONE),
            term -> term.withoutBlade().withMonomial(term.monomial().part(opaque, true)),
            budget)
        .forEach(
            (basis, sum) ->
                terms.put(
                    basis,
                    new Real(Real.Step.PRODUCT, atoms.toReal(sum, budget), divisor)
                        .withForm(Form.reduce(sum, form.bottom(), budget))
                        .value()));
    return Combination.of(terms, budget);
  }

  /** Opaque symbols sort last. */
  private static boolean hasAtoms(Form form) {
    long[] symbols = form.symbols();
    return symbols.length > 0 && Symbols.isOpaque(symbols[symbols.length - 1]);
  }

  /** Arithmetic on forms alone is sound while no denominator vanishes at the atoms' true values. */
  private Form checked(Form form) {
    if (form.kind() == Kind.RATIO
        && hasAtoms(form)
        && new Decisions(atoms, budget).vanishes(form.denominator().top())) {
      throw new Failure(
          Tag.UNDECIDED, "a hidden zero in a denominator keeps this from being decided");
    }
    return form;
  }
}
