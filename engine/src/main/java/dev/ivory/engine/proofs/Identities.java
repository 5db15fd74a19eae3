package dev.ivory.engine.proofs;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.reals.Atoms;
import dev.ivory.engine.reals.Computable;
import dev.ivory.engine.reals.Real;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.engine.reals.SymbolicForms;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Kind;
import dev.ivory.internal.normal.Substitution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/**
 * Proves reals zero. Each step is written with exp and ln over the complex numbers, a root being
 * the exponential of a part of a logarithm, and what is left is a question of algebra.
 */
final class Identities {
  private static final Quotient HALF = Quotient.of(1, 2);

  private final Atoms atoms;
  private final Budget budget;
  private final GeneratorTower tower;
  private final ExponentialField field;
  private final RealNumbers numbers;
  private final PowerRatio imaginaryUnit;
  private final IdentityHashMap<Real, PowerRatio> written = new IdentityHashMap<>();
  private final Map<Object, PowerRatio> symbols = new HashMap<>();

  /** The values of functions of one operand that have become symbols. */
  private final List<Real> functionValues = new ArrayList<>();

  Identities(Atoms atoms, Budget budget) {
    this.atoms = atoms;
    this.budget = budget;
    this.tower = new GeneratorTower(atoms.pi(), budget);
    this.field = new ExponentialField(tower, budget);
    this.numbers = new RealNumbers(atoms, budget, false);
    this.imaginaryUnit =
        PowerRatio.of(PowerSum.of(Exponents.TURN, Quotient.of(1, 4), Budget.UNLIMITED));
  }

  /** False means only that no proof was found within the budget. */
  boolean provesZero(Real x) {
    try {
      return followsFromEquation(x) || field.provesZero(write(x));
    } catch (Failure | BallArithmetic.TooWide noProof) {
      return false;
    }
  }

  /** The normal form that x shows once all relations are applied, if it then has no symbol. */
  @Nullable Form apparentValue(Real x) {
    PowerRatio ratio = write(x);
    PowerSum top = Cyclotomic.reduce(ratio.top(), budget);
    Map.Entry<Exponents, Form> lead =
        Cyclotomic.reduce(ratio.bottom(), budget).terms().firstEntry();
    Form same = lead == null || top.isZero() ? null : top.terms().get(lead.getKey());
    return lead == null || same == null ? null : same.divide(lead.getValue(), budget);
  }

  /** Whether x says that a solution solves its equation, or equals a number that does. */
  private boolean followsFromEquation(Real x) {
    if (x.stepsUntil(Real::isExact, budget).stream().noneMatch(step -> step.computable() != null)) {
      return false;
    }
    Form form = numbers.toForm(x).numerator();
    for (Real solution : x.stepsUntil(Real::isExact, budget)) {
      Computable equation = solution.computable();
      if (equation == null
          || !solution.hasForm()
          || solution.isExact()
          || !equation.isolates(solution, numbers)) {
        continue;
      }
      long symbol = solution.form().symbols()[0];
      NavigableMap<Integer, Form> powers = Substitution.coefficients(form, symbol, budget);
      Value residual = equation.residual(solution, numbers);
      Form known = residual == null ? Form.ZERO : numbers.toForm(residual).numerator();
      if (!known.isZero() && form.divide(known, budget).kind() != Kind.RATIO) {
        return true;
      }
      if (!powers.isEmpty()
          && powers.lastKey() == 1
          && Arrays.stream(form.symbols())
              .noneMatch(other -> other > symbol && dependsOn(atoms.get(other), solution))) {
        Value slope = numbers.fromForm(requireNonNull(powers.get(1)));
        if (solves(
            equation,
            numbers.divide(numbers.fromForm(powers.getOrDefault(0, Form.ZERO).negate()), slope))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean dependsOn(Real atom, Real solution) {
    return atom.stepsUntil(Real::isExact, budget).stream()
        .anyMatch(step -> step.hasForm() && step.form().equals(solution.form()));
  }

  private boolean solves(Computable equation, Value candidate) {
    Value residual =
        equation.isolates(candidate, numbers) ? equation.residual(candidate, numbers) : null;
    return residual != null
        && new Identities(atoms, budget.share(2)).provesZero(RealNumbers.toReal(residual));
  }

  private PowerRatio write(Real x) {
    new SymbolicForms(atoms, budget).catchUp(x);

    List<Real> steps =
        x.stepsUntil(
            step ->
                step.isExact()
                    || step.computable() != null
                    || step.isProvenZero()
                    || written.containsKey(step),
            budget);

    long bytes = 0;
    for (Real step : steps) {
      PowerRatio ratio = ofStep(step);
      bytes += ratio.top().bytes() + ratio.bottom().bytes();
      budget.allowBytes(bytes / 4);
      written.put(step, ratio);
    }
    return known(x);
  }

  private PowerRatio known(Real real) {
    if (real.isExact() || real.isProvenZero()) {
      return PowerRatio.of(real.isProvenZero() ? Form.ZERO : real.form());
    }
    if (real.computable() != null && !written.containsKey(real)) {
      written.put(real, computed(real, real.computable()));
    }
    return requireNonNull(written.get(real));
  }

  private PowerRatio ofStep(Real real) {
    PowerRatio first = real.operands().isEmpty() ? PowerRatio.ONE : known(real.operand());
    return switch (real.step()) {
      case EXACT, COMPUTED -> known(real);
      case SUM -> first.add(known(real.lastOperand()), budget);
      case PRODUCT -> first.multiply(known(real.lastOperand()), budget);
      case RECIPROCAL -> first.reciprocal(budget);
      case POWER -> first.pow(real.parameter().numerator(), budget);
      case ROOT ->
          field.exp(
              field
                  .logarithm(first, new Real(Real.Step.LN, real.operand()), false)
                  .times(real.parameter().reciprocal(), budget));
      case ABS -> field.provesZero(first) ? PowerRatio.of(Form.ZERO) : opaque(real);
      case PI -> tower.of(0).value().times(HALF, budget);
      case EXP -> field.exp(field.exponent(first, false));
      case LN -> field.value(field.logarithm(first, real, false));
      case SIN -> sine(field.exponent(first, true));
      case SIN_OF_PI_TIMES ->
          sine(
              new ExponentialField.Coordinates(
                  Map.of(tower.of(0), real.parameter().multiply(HALF, budget))));
      case ATAN -> {
        // Twice the angle is the principal argument of (1 + it)/(1 - it).
        PowerSum rise = first.top().multiply(imaginaryUnit.top(), budget);
        PowerRatio turn =
            new PowerRatio(first.bottom().add(rise, budget), first.bottom().subtract(rise, budget));
        yield field
            .value(field.logarithm(turn, new Real(Real.Step.SUM, real, real), true))
            .times(HALF, budget);
      }
    };
  }

  private PowerRatio sine(ExponentialField.Coordinates angle) {
    return imaginaryPart(field.exp(angle), field.exp(angle.times(Quotient.of(-1, 1), budget)));
  }

  private PowerRatio imaginaryPart(PowerRatio z, PowerRatio conjugate) {
    return conjugate.subtract(z, budget).multiply(imaginaryUnit, budget).times(HALF, budget);
  }

  private PowerRatio computed(Real real, Computable computable) {
    Value formula = computable.asFormula(numbers);
    if (formula == null && computable.isolates(real, numbers)) {
      formula =
          Guesses.simple(precision -> tower.enclose(real, precision), numbers).stream()
              .filter(guess -> solves(computable, guess))
              .findFirst()
              .orElse(null);
    }
    if (formula != null) {
      return write(RealNumbers.toReal(formula));
    }
    Computable.Algebraic root = computable.root(real);
    if (root == null) {
      return real.operands().size() == 1 ? functionValue(real, computable) : opaque(real);
    }
    Real along = RealNumbers.toReal(root.real());
    if (root.imaginary().equals(Value.Exact.ZERO)) {
      return symbol(List.of(key(along)), root.coefficients(), along, null);
    }
    Real across = RealNumbers.toReal(root.imaginary());
    PowerRatio z = symbol(List.of(key(along), 1), root.coefficients(), along, across);
    PowerRatio conjugate =
        symbol(
            List.of(key(along), -1), root.coefficients(), along, Real.of(Form.ZERO).minus(across));
    return key(real).equals(key(along))
        ? z.add(conjugate, budget).times(HALF, budget)
        : imaginaryPart(z, conjugate);
  }

  /** A symbol, unless the function's value at an earlier operand gives this one. */
  private PowerRatio functionValue(Real real, Computable function) {
    for (Real other : List.copyOf(functionValues)) {
      budget.spend(100);
      Value formula =
          function.identity().equals(requireNonNull(other.computable()).identity())
              ? function.through(real.operand(), other.operand(), other, numbers)
              : null;
      if (formula != null) {
        return write(RealNumbers.toReal(formula));
      }
    }
    if (!symbols.containsKey(key(real))) {
      functionValues.add(real);
    }
    return opaque(real);
  }

  private PowerRatio opaque(Real real) {
    return symbol(key(real), null, real, null);
  }

  private Object key(Real real) {
    return numbers.identity(real);
  }

  private PowerRatio symbol(
      Object key, @Nullable List<Form> polynomial, Real real, @Nullable Real imaginary) {
    return symbols.computeIfAbsent(
        key,
        unused ->
            tower
                .addSymbol(false, new GeneratorTower.Point(real, imaginary), null, polynomial)
                .value());
  }
}
