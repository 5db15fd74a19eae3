package dev.ivory.engine.reals;

import dev.ivory.engine.balls.DoubleDouble;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Surd;
import org.jspecify.annotations.Nullable;

/**
 * The steps of a real, on estimates. Where a start comes from {@code StrictMath}, the bound is
 * argued for any start, so nothing rests on its accuracy.
 */
final class StepEstimator {
  static final DoubleDouble PI =
      new DoubleDouble(0x1.921fb54442d18p1, 0x1.1a62633145c07p-53, 0x1p-106);
  static final DoubleDouble LN_TWO =
      new DoubleDouble(0x1.62e42fefa39efp-1, 0x1.abc9e3b39803fp-56, 0x1p-108);

  private static final int MOST_TERMS = 8;
  private static final int LARGEST_EXPONENT_BITS = 20;
  private static final DoubleDouble[] INVERSE_FACTORIALS = new DoubleDouble[26];

  static {
    INVERSE_FACTORIALS[0] = DoubleDouble.ONE;
    for (int n = 1; n < INVERSE_FACTORIALS.length; n++) {
      INVERSE_FACTORIALS[n] = INVERSE_FACTORIALS[n - 1].multiply(DoubleDouble.of(n).reciprocal());
    }
  }

  private StepEstimator() {}

  /** The estimate of a step from those of its operands, or null. */
  static @Nullable DoubleDouble ofStep(Real real, Budget budget) {
    DoubleDouble first = real.operands.isEmpty() ? null : known(real.operand(), budget);
    if (first == null) {
      return null;
    }
    boolean binary = real.step == Real.Step.SUM || real.step == Real.Step.PRODUCT;
    budget.spend(binary ? 60 : 1000);
    DoubleDouble second = binary ? known(real.operands.get(1), budget) : first;
    if (second == null || real.parameter.bits() > LARGEST_EXPONENT_BITS) {
      return null;
    }
    DoubleDouble result =
        switch (real.step) {
          case SUM -> first.add(second);
          case PRODUCT -> first.multiply(second);
          case RECIPROCAL -> first.reciprocal();
          case POWER -> first.pow(real.parameter.numerator().intValue());
          case ROOT -> root(first, real.parameter.numerator().intValue());
          case EXP -> exp(first);
          case LN -> ln(first);
          case SIN -> sin(first, 0);
          case ATAN -> atan(first);
          default -> null;
        };
    return result != null && result.isUsable() ? result : null;
  }

  static @Nullable DoubleDouble known(Real real, Budget budget) {
    if (real.estimate == null && (real.step == Real.Step.PI || real.isExact())) {
      DoubleDouble estimate = real.step == Real.Step.PI ? PI : ofExact(real, budget);
      real.estimate = estimate != null && estimate.isUsable() ? estimate : null;
    }
    return real.estimate;
  }

  private static @Nullable DoubleDouble ofExact(Real real, Budget budget) {
    budget.spend(100);
    Quotient rational = Value.Exact.rational(real.value());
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
                root(DoubleDouble.of(surd.prime(k)), (int) surd.denominator(k))
                    .pow((int) surd.numerator(k)));
      }
      sum = sum.add(product);
    }
    return sum.multiply(DoubleDouble.of(form.bottom().coefficient(0)).reciprocal());
  }

  /**
   * With x = yⁿ(1 + d), the root is y(1 + d/n) to within y·d², by Taylor's theorem for |d| ≤ 1/2.
   */
  static DoubleDouble root(DoubleDouble x, int index) {
    DoubleDouble y =
        DoubleDouble.of(index == 2 ? Math.sqrt(x.high()) : StrictMath.pow(x.high(), 1.0 / index));
    DoubleDouble d = x.multiply(y.pow(index).reciprocal()).subtract(DoubleDouble.ONE);
    DoubleDouble step = y.multiply(d).multiply(DoubleDouble.of(index).reciprocal());
    return y.add(step).widened(y.size() * d.size() * d.size(), d.size() < 0.5);
  }

  /** exp(x) = 2^k·exp(r)^16. For |r| ≤ 1/32 the terms from r¹³ on add up to under 2⁻⁹⁷. */
  static DoubleDouble exp(DoubleDouble x) {
    double k = Math.rint(x.high() / LN_TWO.high());
    DoubleDouble r = x.subtract(LN_TWO.multiply(DoubleDouble.of(k))).times(0x1p-4);
    DoubleDouble sum = horner(r, 12, 1).widened(0x1p-97, r.size() <= 0x1p-5 && Math.abs(k) < 900);
    return sum.pow(16).times(Math.scalb(1.0, (int) k));
  }

  /** With x = exp(y)(1 + d), ln x is y + d to within d², for |d| ≤ 1/2. */
  static DoubleDouble ln(DoubleDouble x) {
    DoubleDouble y = DoubleDouble.of(StrictMath.log(x.high()));
    DoubleDouble d = x.multiply(exp(y.times(-1))).subtract(DoubleDouble.ONE);
    return y.add(d).widened(d.size() * d.size(), d.size() < 0.5);
  }

  /**
   * The sine of x plus quarter turns. For |r| ≤ 0.8 both series alternate and fall, so the first
   * term left out bounds the rest: 0.8²⁶/26! is under 2⁻⁹⁶.
   */
  static DoubleDouble sin(DoubleDouble x, int quarterTurns) {
    double turns = Math.rint(2 * x.high() / Math.PI);
    DoubleDouble r = x.subtract(PI.multiply(DoubleDouble.of(turns / 2)));
    int quadrant = (int) (((long) turns + quarterTurns) & 3);
    DoubleDouble sum =
        horner(r.multiply(r).times(-1), 25 - quadrant % 2, 2)
            .widened(0x1p-96, r.size() <= 0.8 && Math.abs(turns) < 0x1p50);
    DoubleDouble sine = quadrant % 2 == 0 ? sum.multiply(r) : sum;
    return quadrant < 2 ? sine : sine.times(-1);
  }

  /** atan x = y + atan d with d = tan(atan x - y), if the cosine of that difference is positive. */
  static DoubleDouble atan(DoubleDouble x) {
    DoubleDouble y = DoubleDouble.of(StrictMath.atan(x.high()));
    DoubleDouble sine = sin(y, 0);
    DoubleDouble cosine = sin(y, 1);
    DoubleDouble along = cosine.add(x.multiply(sine));
    DoubleDouble d = x.multiply(cosine).subtract(sine).multiply(along.reciprocal());
    return y.add(d)
        .widened(d.size() * d.size(), along.certainSign() > 0 && d.size() < 1 && y.size() < 2);
  }

  /** The sum of powers of x over every step-th factorial, from the highest down. */
  private static DoubleDouble horner(DoubleDouble x, int highest, int step) {
    DoubleDouble sum = INVERSE_FACTORIALS[highest];
    for (int n = highest - step; n >= 0; n -= step) {
      sum = sum.multiply(x).add(INVERSE_FACTORIALS[n]);
    }
    return sum;
  }
}
