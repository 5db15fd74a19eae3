package dev.ivory.engine.reals;

import dev.ivory.engine.balls.DoubleDouble;
import dev.ivory.engine.balls.DoubleDoubleFunctions;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Surd;
import org.jspecify.annotations.Nullable;

/** Encloses one step of a real in a pair of doubles, from the pairs of its operands. */
final class StepEstimator {
  /** A longer form, or a larger exponent or index, loses more bits than a pair has to spare. */
  private static final int MOST_TERMS = 8;

  private static final int LARGEST_EXPONENT_BITS = 20;

  /** A rational power is at most three steps: a power of a reciprocal of a root. */
  private static final int POWERS_UNWOUND = 3;

  /** A double holds an integer of so many bits. */
  private static final int EXACT_BITS = 53;

  private StepEstimator() {}

  static @Nullable DoubleDouble of(Real real, Budget budget) {
    if (real.step() == Real.Step.PI) {
      return DoubleDoubleFunctions.PI;
    }
    DoubleDouble result = real.isExact() ? ofExact(real, budget) : ofStep(real, budget);
    return result != null && result.isUsable() ? result : null;
  }

  private static @Nullable DoubleDouble ofStep(Real real, Budget budget) {
    DoubleDouble first = real.operands().isEmpty() ? null : known(real.operand(), budget);
    if (first == null) {
      return null;
    }
    boolean binary = real.step() == Real.Step.SUM || real.step() == Real.Step.PRODUCT;
    budget.spend(binary ? 60 : 1000);
    DoubleDouble second = binary ? known(real.lastOperand(), budget) : first;
    if (second == null) {
      return null;
    }
    if (real.parameter().bits() > LARGEST_EXPONENT_BITS) {
      DoubleDouble logarithm = logarithm(real, POWERS_UNWOUND, budget);
      return logarithm == null ? null : DoubleDoubleFunctions.exp(logarithm);
    }
    return switch (real.step()) {
      case SUM -> first.add(second);
      case PRODUCT -> first.multiply(second);
      case RECIPROCAL -> first.reciprocal();
      case POWER -> first.pow((int) real.parameter().smallNumerator());
      case ROOT -> DoubleDoubleFunctions.root(first, (int) real.parameter().smallNumerator());
      case EXP -> DoubleDoubleFunctions.exp(first);
      case LN -> DoubleDoubleFunctions.ln(first);
      case SIN -> DoubleDoubleFunctions.sin(first, 0);
      case ATAN -> DoubleDoubleFunctions.atan(first);
      default -> null;
    };
  }

  /**
   * Of a positive real. A root of a huge index is nearly 1, so its own pair holds few digits of its
   * logarithm; that of its radicand holds them all.
   */
  private static @Nullable DoubleDouble logarithm(Real real, int depth, Budget budget) {
    boolean isPower =
        real.is(Real.Step.POWER) || real.is(Real.Step.ROOT) || real.is(Real.Step.RECIPROCAL);
    if (depth == 0 || !isPower || real.isExact()) {
      DoubleDouble pair = known(real, budget);
      return pair == null ? null : DoubleDoubleFunctions.ln(pair);
    }
    DoubleDouble inner =
        real.operands().isEmpty() ? null : logarithm(real.operand(), depth - 1, budget);
    if (inner == null) {
      return null;
    }
    DoubleDouble parameter = DoubleDouble.of(real.parameter().numerator());
    return switch (real.step()) {
      case POWER -> inner.multiply(parameter);
      case ROOT -> inner.multiply(parameter.reciprocal());
      case RECIPROCAL -> inner.times(-1);
      default -> null;
    };
  }

  /** A step gets its pair when it is made, and a leaf when it is first asked. */
  static @Nullable DoubleDouble known(Real real, Budget budget) {
    return real.is(Real.Step.PI) || real.isExact() ? real.estimate(budget) : real.estimate();
  }

  private static @Nullable DoubleDouble ofExact(Real real, Budget budget) {
    budget.spend(100);
    Quotient rational = Value.Exact.rational(real.value());
    if (rational != null && rational.bits() <= EXACT_BITS) {
      return DoubleDouble.quotient(
          (double) rational.smallNumerator(), (double) rational.smallDenominator());
    }
    if (rational != null) {
      DoubleDouble top = DoubleDouble.of(rational.numerator());
      return rational.isInteger()
          ? top
          : top.multiply(DoubleDouble.of(rational.denominator()).reciprocal());
    }
    Form form = real.form();
    if (form.top().size() > MOST_TERMS) {
      return null;
    }
    DoubleDouble sum = DoubleDouble.of(0);
    for (int term = 0; term < form.top().size(); term++) {
      DoubleDouble product = DoubleDouble.of(form.top().coefficient(term));
      Surd surd = form.top().basis(term).root();
      for (int k = 0; k < surd.size(); k++) {
        if (surd.denominator(k) >> LARGEST_EXPONENT_BITS != 0) {
          return null;
        }
        budget.spend(500);
        product =
            product.multiply(
                DoubleDoubleFunctions.root(
                        DoubleDouble.of(surd.prime(k)), (int) surd.denominator(k))
                    .pow((int) surd.numerator(k)));
      }
      sum = sum.add(product);
    }
    return sum.multiply(DoubleDouble.of(form.bottom().coefficient(0)).reciprocal());
  }
}
