package dev.ivory.engine.reals;

import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import java.math.BigInteger;

/**
 * Chooses what is worked out exactly at once, and what stays a step whose form is put off. The
 * choice changes costs, and never an answer.
 */
final class Deferral {
  /** Up to this size, a rational's gcd costs less than a step and its ball. */
  private static final long SMALL_RATIONAL_BYTES = 1000;

  private static final long BYTES_PER_STEP = 300;
  private static final long BYTES_PER_UNTRIED_STEP = 170;

  private final SymbolicForms forms;
  private final Budget budget;
  private final StepShedding shedding;
  private final boolean forRounding;

  Deferral(SymbolicForms forms, StepShedding shedding, Budget budget, boolean forRounding) {
    this.forms = forms;
    this.shedding = shedding;
    this.budget = budget;
    this.forRounding = forRounding;
  }

  boolean computesExactly(Value a, Value b) {
    if (!(a instanceof Value.Exact left && b instanceof Value.Exact right)) {
      return false;
    }
    return (isCheap(a) && isCheap(b)) || !left.isReal() || !right.isReal();
  }

  /** Fractions cost gcds, which a value that is only to be rounded can do without. */
  private boolean isCheap(Value x) {
    Quotient rational = Value.Exact.rational(x);
    return rational != null
        && (rational.isSmall()
            || (x.bytes() < SMALL_RATIONAL_BYTES && (rational.isInteger() || !putsOffForms())));
  }

  /** A power under the 64th, or of under 2¹⁵ bits, costs less than a step and its ball. */
  boolean isCheapPower(Value base, BigInteger exponent) {
    Quotient rational = Value.Exact.rational(base);
    if (rational == null || !isCheap(base) || exponent.bitLength() > 20) {
      return false;
    }
    long bits = (rational.bits() - 2) * exponent.longValue();
    if (putsOffForms() && !rational.isInteger()) {
      return bits < Long.SIZE;
    }
    return exponent.bitLength() <= 6 || bits < 1 << 15;
  }

  /**
   * Whether a power can be exp(y·ln x) without a look at the form of y, which might be rational.
   */
  boolean putsOffExponent(Value base, Value exponent) {
    if (!putsOffForms()
        || !(exponent instanceof Real real)
        || !real.isUntried()
        || real.estimate() == null) {
      return false;
    }
    Quotient rational = Value.Exact.rational(base);
    return rational != null
        ? rational.signum() > 0
        : base instanceof Real steps
            && steps.estimate() != null
            && steps.estimate().certainSign() > 0;
  }

  private boolean putsOffForms() {
    return forRounding && budget.hasRoom();
  }

  /** Tries a new step's form on a small allowance, and gives the exact value if it has one. */
  Value settle(Real real) {
    long bytes = 0;
    for (Real operand : real.operands()) {
      bytes += operand.is(Real.Step.EXACT) ? operand.value().bytes() + 100 : 0;
    }
    if (putsOffForms()) {
      real.putOffForm();
      real.estimate(budget);
      shedding.hold(bytes + BYTES_PER_UNTRIED_STEP);
      return real;
    }
    for (Real operand : real.operands()) {
      forms.catchUp(operand);
    }
    if (real.step() == Real.Step.SIN) {
      real.estimate(budget); // The attempt may take its operand away.
    }
    forms.attempt(real);
    if (real.isExact()) {
      return real.value();
    }
    real.estimate(budget);
    budget.keep(bytes + BYTES_PER_STEP + (real.hasForm() ? real.form().bytes() : 0));
    return real;
  }
}
