package dev.ivory.engine.reals;

import static java.util.Objects.requireNonNull;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Factoring;
import dev.ivory.internal.integers.Integers;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Kind;
import dev.ivory.internal.normal.Product;
import dev.ivory.internal.normal.RootExtraction;
import dev.ivory.internal.normal.Surd;
import dev.ivory.internal.polynomials.Monomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives each real its form: a rational function of {@link Atoms}, with no pole at their true
 * values, that takes the real's value there. So a form without symbols is the real's exact value.
 */
public final class SymbolicForms {
  /** Larger parts of a rational exponent stay inside the atom. */
  private static final int EXPONENT_BITS = 10;

  /** Bounds the stack where logarithms of roots of roots unwind. */
  private static final int DEEPEST_ROOT = 16;

  /**
   * A longer form in opaque symbols waits until it is needed; such forms can double at each step.
   */
  private static final long LARGEST_UNASKED_BYTES = 12_000;

  private final Atoms atoms;
  private final Budget budget;

  public SymbolicForms(Atoms atoms, Budget budget) {
    this.atoms = atoms;
    this.budget = budget;
  }

  /** Gives a step its form if its operands have theirs and a small allowance is enough. */
  void attempt(Real real) {
    real.beginForm();
    for (Real operand : real.operands()) {
      if (!operand.hasForm()) {
        return;
      }
    }
    budget.spend(500);
    Quotient multiple =
        real.step() == Real.Step.SIN
            ? new CircularForms(atoms, budget).multipleOfPi(real.operand().form())
            : null;
    if (multiple != null) {
      real.learnAngle(multiple);
    }
    try {
      Form form = new SymbolicForms(atoms, budget.trial()).of(real);
      if (form.isReal() || form.bytes() <= LARGEST_UNASKED_BYTES) {
        real.withForm(form);
      }
    } catch (Failure tooCostly) {
      // Only a limit can be met here, and the form can still be forced on the whole budget.
    }
  }

  /** Makes every attempt that a table put off. */
  public void catchUp(Real real) {
    if (real.isUntried()) {
      for (Real step : real.stepsUntil(next -> !next.isUntried(), budget)) {
        attempt(step);
        budget.keep(step.hasForm() ? step.form().bytes() : 0);
      }
    }
  }

  /** Whether its form has at most so many terms, over one term. Looking is free of charge. */
  static boolean isShort(Real real, int longest, RealNumbers numbers) {
    try {
      Form form = new SymbolicForms(numbers.atoms, numbers.budget().spare()).force(real);
      return form.bottom().size() == 1 && form.top().size() <= longest;
    } catch (Failure tooCostly) {
      return false;
    }
  }

  /** Works out every form that was put off. */
  Form force(Real real) {
    catchUp(real);
    for (Real step : real.stepsUntil(Real::hasForm, budget)) {
      Form form = of(step);
      budget.keep(form.bytes());
      step.withForm(form);
    }
    return real.form();
  }

  /** The form of a step whose operands have theirs. */
  Form of(Real real) {
    return switch (real.step()) {
      case EXACT -> real.form();
      case SUM -> real.operand().form().add(real.lastOperand().form(), budget);
      case PRODUCT -> reduce(real.operand().form().multiply(real.lastOperand().form(), budget));
      case RECIPROCAL -> reduce(real.operand().form().reciprocal(budget));
      case POWER -> reduce(real.operand().form().pow(real.parameter().numerator(), budget));
      case ROOT -> root(real.operand(), real.parameter().numerator());
      case ABS -> atoms.intern(new Real(Real.Step.ABS, real.operand())).form();
      case PI -> atoms.pi().form();
      case COMPUTED -> atoms.intern(real).form();
      case EXP -> exp(real.operand());
      case LN -> ln(real.operand(), DEEPEST_ROOT);
      case SIN -> new CircularForms(atoms, budget).sin(real.operand());
      case SIN_OF_PI_TIMES -> new CircularForms(atoms, budget).sinOfPiTimes(real.parameter());
      case ATAN -> new CircularForms(atoms, budget).atan(real.operand());
    };
  }

  /**
   * Replaces the nth power of each nth root by its radicand. Only over a denominator of one term: a
   * rationalised sum may vanish at the true values, and then the numerator alone proves nothing.
   */
  private Form reduce(Form form) {
    while (!form.isReal() && form.bottom().size() == 1 && hasWholeRoots(form)) {
      List<Form> terms = new ArrayList<>();
      for (int term = 0; term < form.top().size(); term++) {
        Form product = Atoms.coefficient(form, term, budget);
        for (Map.Entry<Real, Integer> power : atoms.powers(form, term).entrySet()) {
          product = product.multiply(reduced(power.getKey(), power.getValue()), budget);
        }
        terms.add(product);
      }
      form = Form.sum(terms, budget);
    }
    return form;
  }

  private boolean hasWholeRoots(Form form) {
    budget.spend(form.bytes());
    for (int term = 0; term < form.top().size(); term++) {
      for (Map.Entry<Real, Integer> power : atoms.powers(form, term).entrySet()) {
        if (wholeRoots(power.getKey(), power.getValue()).signum() != 0) {
          return true;
        }
      }
    }
    return false;
  }

  private BigInteger wholeRoots(Real atom, int exponent) {
    // A huge index would not fit the exponent of what is left over.
    return atom.step() == Real.Step.ROOT && atom.parameter().numerator().bitLength() < 30
        ? BigInteger.valueOf(Math.floorDiv(exponent, atom.parameter().numerator().intValue()))
        : BigInteger.ZERO;
  }

  private Form reduced(Real atom, int exponent) {
    BigInteger whole = wholeRoots(atom, exponent);
    BigInteger rest =
        BigInteger.valueOf(exponent).subtract(whole.multiply(atom.parameter().numerator()));
    Form power = atom.form().pow(rest, budget);
    return whole.signum() == 0
        ? power
        : power.multiply(atom.operand().form().pow(whole, budget), budget);
  }

  /** The atoms of a form that is one product of positive factors, or null. */
  private @Nullable Map<Real, Integer> positiveFactors(Form form) {
    if (form.top().size() != 1 || form.bottom().size() != 1) {
      return null;
    }
    Map<Real, Integer> powers = atoms.powers(form, 0);
    return powers.keySet().stream().allMatch(SymbolicForms::isPositiveByStep) ? powers : null;
  }

  private static boolean isPositiveByStep(Real atom) {
    return switch (atom.step()) {
      case PI, EXP, ROOT, SIN_OF_PI_TIMES -> true;
      default -> false;
    };
  }

  private Form root(Real radicand, BigInteger index) {
    Form form = radicand.form();
    Form exact = RootExtraction.of(form, index, budget);
    if (exact != null) {
      return exact;
    }
    Map<Real, Integer> factors = positiveFactors(form);
    if (factors == null) {
      return atoms.intern(new Real(Real.Step.ROOT, Quotient.of(index), radicand)).form();
    }
    Form product =
        requireNonNull(RootExtraction.of(Atoms.coefficient(form, 0, budget), index, budget));
    for (Map.Entry<Real, Integer> factor : factors.entrySet()) {
      Quotient exponent = Quotient.of(BigInteger.valueOf(factor.getValue()), index, budget);
      product = product.multiply(power(factor.getKey(), exponent), budget);
    }
    return reduce(product);
  }

  /** A rational power of a positive atom. */
  private Form power(Real atom, Quotient exponent) {
    Real root =
        exponent.isInteger()
            ? atom
            : atoms.intern(new Real(Real.Step.ROOT, Quotient.of(exponent.denominator()), atom));
    return root.form().pow(exponent.numerator(), budget);
  }

  /** exp(c·y) is exp(y)^c, with c the content of the argument. */
  private Form exp(Real argument) {
    Form form = argument.form();
    Form product = expOfLogarithms(form);
    if (product != null) {
      return product;
    }
    Quotient sign = Quotient.of(form.top().coefficient(0).signum(), 1);
    BigInteger top = form.top().content(BigInteger.ZERO, budget);
    BigInteger bottom = form.bottom().content(BigInteger.ZERO, budget);
    Quotient content =
        Math.max(top.bitLength(), bottom.bitLength()) > EXPONENT_BITS
            ? sign
            : sign.multiply(Quotient.ofCoprime(top, bottom), budget);
    Form scale = Form.of(content.reciprocal());
    Real primitive =
        new Real(Real.Step.PRODUCT, argument, Real.of(scale))
            .withForm(form.multiply(scale, budget));
    return reduce(power(atoms.intern(new Real(Real.Step.EXP, primitive)), content));
  }

  /** The exponential of a sum of rational multiples of logarithms, or null if the form is none. */
  private @Nullable Form expOfLogarithms(Form form) {
    for (Product term : form.top().bases()) {
      Monomial monomial = term.monomial();
      if (form.kind() == Kind.RATIO
          || !term.root().isOne()
          || monomial.weight() != 1
          || monomial.exponent(0) != 1
          || atoms.get(monomial.symbol(0)).step() != Real.Step.LN) {
        return null;
      }
    }
    Form product = Form.ONE;
    for (int term = 0; term < form.top().size(); term++) {
      Real base = atoms.get(form.top().basis(term).monomial().symbol(0)).operand();
      Quotient exponent = form.coefficient(term, budget);
      Form power = root(base, exponent.denominator()).pow(exponent.numerator(), budget);
      product = product.multiply(power, budget);
    }
    return reduce(product);
  }

  /** The logarithm of a product is the sum of those of its small primes and its other factors. */
  private Form ln(Real argument, int depth) {
    Map<Real, Integer> factors = positiveFactors(argument.form());
    if (factors == null) {
      return lnAtom(argument);
    }
    List<Form> terms = new ArrayList<>();
    Form coefficient = Atoms.coefficient(argument.form(), 0, budget);
    addLogarithms(coefficient.top().coefficient(0), 1, terms);
    addLogarithms(coefficient.bottom().coefficient(0), -1, terms);
    Surd root = coefficient.top().basis(0).root();
    for (int k = 0; k < root.size(); k++) {
      terms.add(times(lnAtom(Real.of(Form.of(root.prime(k)))), root.exponent(k)));
    }
    for (Map.Entry<Real, Integer> factor : factors.entrySet()) {

      terms.add(times(lnOfAtom(factor.getKey(), depth), Quotient.of(factor.getValue(), 1)));
    }
    return Form.sum(terms, budget);
  }

  private Form lnOfAtom(Real atom, int depth) {
    if (atom.step() == Real.Step.ROOT && depth > 0) {
      return times(ln(atom.operand(), depth - 1), atom.parameter().reciprocal());
    }
    return atom.step() == Real.Step.EXP ? atom.operand().form() : lnAtom(atom);
  }

  private void addLogarithms(BigInteger positive, int sign, List<Form> terms) {
    Map<BigInteger, Long> powers = new TreeMap<>();
    BigInteger rest = Factoring.removeSmallPrimes(positive, powers, budget);
    if (!Integers.isOne(rest)) {
      powers.put(rest, 1L);
    }
    powers.forEach(
        (base, count) ->
            terms.add(times(lnAtom(Real.of(Form.of(base))), Quotient.of(sign * count, 1))));
  }

  private Form lnAtom(Real argument) {
    return atoms.intern(new Real(Real.Step.LN, argument)).form();
  }

  private Form times(Form form, Quotient factor) {
    return form.multiply(Form.of(factor), budget);
  }
}
