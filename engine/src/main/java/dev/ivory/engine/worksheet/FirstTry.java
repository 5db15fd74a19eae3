package dev.ivory.engine.worksheet;

import dev.ivory.engine.Constant;
import dev.ivory.engine.Field;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.Result;
import dev.ivory.engine.balls.DoubleDouble;
import dev.ivory.internal.evaluation.Plan;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Settles a plain formula for a primitive from its {@link PlanEstimator estimate}, without the
 * evaluator. It says nothing of any other formula, and of no error.
 */
final class FirstTry {
  /** With only these a value may be rational, and then its comment gives the fraction. */
  private static final Set<String> RATIONAL = Set.of("+", "-", "×", "/", "^", "");

  private FirstTry() {}

  /** Whether a boxed primitive is just what the formula gives for its type. */
  static boolean proves(Plan plan, Object written) {
    if (written instanceof Double || written instanceof Float) {
      DoubleDouble estimate = PlanEstimator.of(plan);
      return estimate.isUsable()
          && estimate.nearest(written instanceof Float) == ((Number) written).doubleValue();
    }
    if ((written instanceof Long || written instanceof Integer)
        && plan.spelling().equals("floor")) {
      DoubleDouble estimate = PlanEstimator.of(plan.argument(0));
      // A floor that a pair of doubles settles is under 2⁵², so the cast is exact.
      double floor = estimate.isUsable() ? estimate.floor() : Double.NaN;
      return !Double.isNaN(floor) && (long) floor == ((Number) written).longValue();
    }
    return false;
  }

  static @Nullable Result result(Field field, Plan plan) {
    FieldType.Scalar element = field.type().element();
    DoubleDouble estimate = element != null && element.isFloating() ? PlanEstimator.of(plan) : null;
    if (estimate == null || !estimate.isUsable() || isRational(plan)) {
      return null;
    }
    double nearest = estimate.nearest(element == FieldType.Scalar.FLOAT);
    String summary = Summaries.ofRounded(estimate);
    return Double.isNaN(nearest) || summary == null
        ? null
        : new Result(field, field.type(), new Constant.Floating(nearest), summary);
  }

  private static boolean isRational(Plan grouped) {
    Plan plan = grouped.ungrouped();
    boolean isRational = RATIONAL.contains(plan.spelling());
    for (int k = 0; isRational && k < plan.size(); k++) {
      isRational = isRational(plan.argument(k));
    }
    return isRational;
  }
}
