package dev.ivory.engine.proofs;

import dev.ivory.engine.reals.Atoms;
import dev.ivory.engine.reals.Real;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Factoring;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Form;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Looks for the normal form of a real whose steps hide it. Digits suggest, and a proof decides. */
final class NormalForms {
  private final Atoms atoms;
  private final Budget budget;
  private final RealNumbers numbers;
  private final IdentityHashMap<Real, Form> known = new IdentityHashMap<>();

  NormalForms(Atoms atoms, Budget budget) {
    this.atoms = atoms;
    this.budget = budget;
    this.numbers = new RealNumbers(atoms, budget, false);
  }

  /** Null means only that none was found within the budget. */
  @Nullable Form find(Real x) {
    try {
      List<Real> steps = x.stepsUntil(Real::isExact, budget);
      for (Real step : steps) {
        Form form = ofStep(step);
        if (form != null) {
          known.put(step, form);
        }
      }
      return known.containsKey(x) ? known.get(x) : guess(x, steps);
    } catch (ArithmeticException | BallArithmetic.TooWide notFound) {
      return null;
    }
  }

  private @Nullable Form formOf(Real real) {
    return real.isExact() ? real.form() : known.get(real);
  }

  /** The form of a step from those of its operands, or null. */
  private @Nullable Form ofStep(Real step) {
    Form first = step.operands().isEmpty() ? null : formOf(step.operand());
    Form last = first == null ? null : formOf(step.lastOperand());
    if (first == null || last == null) {
      return null;
    }
    try {
      Budget share = budget.share(2);
      return switch (step.step()) {
        case SUM -> first.add(last, share);
        case PRODUCT -> first.multiply(last, share);
        case RECIPROCAL -> first.reciprocal(share);
        case POWER -> first.pow(step.parameter().numerator(), share);
        case ROOT -> RootSearch.of(first, step.parameter().numerator(), share);
        default -> null;
      };
    } catch (ArithmeticException tooCostly) {
      return null;
    }
  }

  private @Nullable Form guess(Real x, List<Real> steps) {
    Form apparent = apparentValue(x);
    if (apparent != null && proves(x, apparent)) {
      return apparent;
    }
    for (Value guess : Guesses.simple(precision -> numbers.enclose(x, precision), numbers)) {
      if (guess instanceof Value.Exact exact && proves(x, exact.form())) {
        return exact.form();
      }
    }
    // The group grows by the roots that occur, and then by those that could come out of the steps.
    SurdGroup group = new SurdGroup(budget);
    int tried = 2;
    for (List<Form> generators : List.of(surdsIn(steps), hiddenSurds(steps))) {
      generators.forEach(group::add);
      // The height is the bits of each integer. Past 800 bits in all, reduction outruns the budget.
      for (int height = 12; group.size() > tried && height * group.size() <= 800; height *= 3) {
        int bits = height * (group.size() + 1) * 4 / 3 + 16;
        Form guess =
            Guesses.inSpan(numbers.enclose(x, bits + 128L), group.times(Form.ONE), bits, budget);
        if (guess != null && proves(x, guess)) {
          return guess;
        }
      }
      tried = group.size();
    }
    return null;
  }

  private @Nullable Form apparentValue(Real x) {
    try {
      return new Identities(atoms, budget.share(4)).apparentValue(x);
    } catch (Failure | BallArithmetic.TooWide tooCostly) {
      return null;
    }
  }

  private boolean proves(Real x, Form candidate) {
    Real gap = x.minus(Real.of(candidate));
    return numbers.enclose(gap, 256).certainSign() == 0
        && new Identities(atoms, budget.share(2)).provesZero(gap);
  }

  private List<Form> surdsIn(List<Real> steps) {
    List<Form> surds = new ArrayList<>();
    for (Real step : steps) {
      for (Real operand : step.operands()) {
        Form form = formOf(operand);
        for (int term = 0; form != null && term < form.top().size(); term++) {
          surds.add(SurdGroup.surd(form, term));
        }
      }
    }
    return surds;
  }

  /** The square roots of the primes in angles' denominators, and in the norms of radicands. */
  private List<Form> hiddenSurds(List<Real> steps) {
    Map<BigInteger, Long> primes = new TreeMap<>();
    for (Real step : steps) {
      Form operand = step.operands().isEmpty() ? null : formOf(step.operand());
      if (step.step() == Real.Step.SIN_OF_PI_TIMES) {
        Factoring.removeSmallPrimes(step.parameter().denominator(), primes, budget);
      } else if (operand != null
          && (step.step() == Real.Step.ROOT || step.step() == Real.Step.ATAN)) {
        Form radicand =
            step.step() == Real.Step.ROOT
                ? operand
                : Form.ONE.add(operand.multiply(operand, budget), budget);
        Factoring.removeSmallPrimes(
            radicand
                .reciprocal(budget)
                .bottom()
                .coefficient(0)
                .multiply(radicand.bottom().coefficient(0))
                .shiftLeft(1),
            primes,
            budget);
      }
    }
    return primes.keySet().stream()
        .map(prime -> Form.ofPrime(prime, Quotient.of(1, 2), budget))
        .toList();
  }
}
