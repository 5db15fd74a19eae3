package dev.ivory.engine.worksheet;

import dev.ivory.engine.balls.DoubleDouble;
import dev.ivory.engine.balls.DoubleDoubleFunctions;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Binding;
import dev.ivory.internal.evaluation.Evaluator;
import dev.ivory.internal.evaluation.Plan;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Quotient;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Encloses a plain formula in a pair of doubles, straight from its plan. A step outside its domain
 * gives an unusable pair, which ends the try. So a usable pair also proves that the formula is a
 * real number.
 *
 * @param operation the first spelling of one of {@link #OPERATIONS}, or empty for a table's index
 *     and for a constant
 * @param constant the enclosure of a part that does not use the index
 * @param exponent that part's value, if it is known to be a rational that can be one
 */
record PlanEstimator(
    String operation,
    List<PlanEstimator> operands,
    @Nullable DoubleDouble constant,
    @Nullable Quotient exponent) {
  private static final Set<String> OPERATIONS =
      Set.of("+", "-", "×", "/", "^", "√", "sqrt", "exp", "ln", "log", "sin", "cos", "atan");

  /** A larger exponent or index loses more bits than a pair has to spare. */
  private static final int LARGEST_EXPONENT_BITS = 20;

  /** Bounds the stack. */
  private static final int DEEPEST = 30;

  private static final DoubleDouble UNUSABLE = DoubleDouble.of(Double.NaN);

  /** Of a formula that has only numbers, π and those operations; any other is unusable. */
  static DoubleDouble of(Plan formula) {
    return constant(formula, DEEPEST);
  }

  private static DoubleDouble constant(Plan grouped, int depth) {
    Plan plan = grouped.ungrouped();
    if (plan.size() == 0) {
      Quotient number = number(plan);
      if (number != null) {
        return DoubleDouble.of(number.numerator());
      }
      return plan.spelling().equals("π") ? DoubleDoubleFunctions.PI : UNUSABLE;
    }
    if (depth == 0 || !isKnown(plan)) {
      return UNUSABLE;
    }
    DoubleDouble result = constant(plan.argument(0), depth - 1);
    if (plan.size() == 1) {
      return applied(plan.spelling(), result);
    }
    for (int k = 1; k < plan.size() && result.isUsable(); k++) {
      result =
          joined(
              plan.spelling(),
              result,
              constant(plan.argument(k), depth - 1),
              asExponent(number(plan.argument(k))));
    }
    return result;
  }

  private static @Nullable Quotient number(Plan plan) {
    Value value = plan.value();
    return value == null ? null : Value.Exact.rational(value);
  }

  private static boolean isKnown(Plan call) {
    return OPERATIONS.contains(call.spelling())
        && (call.size() == 1 || "+-×/^".contains(call.spelling()));
  }

  private static @Nullable Quotient asExponent(@Nullable Quotient rational) {
    return rational != null && rational.signum() != 0 && rational.bits() <= LARGEST_EXPONENT_BITS
        ? rational
        : null;
  }

  /**
   * For a table's body; null if its index passes through another operation. The evaluator works out
   * the parts that do not use the index, now.
   */
  static @Nullable PlanEstimator ofEntries(Plan body, Evaluator evaluator) {
    return isSupported(body, DEEPEST) ? translated(body, evaluator) : null;
  }

  private static boolean isSupported(Plan grouped, int depth) {
    Plan plan = grouped.ungrouped();
    if (!plan.varies() || plan.size() == 0) {
      return true;
    }
    boolean isSupported = depth > 0 && isKnown(plan);
    for (int k = 0; isSupported && k < plan.size(); k++) {
      isSupported = isSupported(plan.argument(k), depth - 1);
    }
    return isSupported;
  }

  private static @Nullable PlanEstimator translated(Plan grouped, Evaluator evaluator) {
    Plan plan = grouped.ungrouped();
    if (!plan.varies()) {
      Value value = evaluator.evaluate(plan, Binding.of(Value.Exact.ZERO, null));
      DoubleDouble estimate = ((RealNumbers) evaluator.numbers()).estimate(value);
      return estimate == null
          ? null
          : new PlanEstimator("", List.of(), estimate, asExponent(Value.Exact.rational(value)));
    }
    List<PlanEstimator> operands = new ArrayList<>();
    for (int k = 0; k < plan.size(); k++) {
      PlanEstimator operand = translated(plan.argument(k), evaluator);
      if (operand == null) {
        return null;
      }
      operands.add(operand);
    }
    return new PlanEstimator(plan.spelling(), operands, null, null);
  }

  /** How many steps one entry takes. */
  int steps() {
    int steps = 1;
    for (PlanEstimator operand : operands) {
      steps += operand.steps();
    }
    return steps;
  }

  DoubleDouble at(DoubleDouble index) {
    if (operands.isEmpty()) {
      return constant == null ? index : constant;
    }
    DoubleDouble result = operands.get(0).at(index);
    if (operands.size() == 1) {
      return applied(operation, result);
    }
    for (int k = 1; k < operands.size() && result.isUsable(); k++) {
      result = joined(operation, result, operands.get(k).at(index), operands.get(k).exponent);
    }
    return result;
  }

  private static DoubleDouble applied(String operation, DoubleDouble x) {
    if (!x.isUsable()) {
      return x;
    }
    return switch (operation) {
      case "+", "×" -> x;
      case "-" -> x.times(-1);
      case "/" -> x.reciprocal();
      case "√", "sqrt" -> DoubleDoubleFunctions.root(positive(x), 2);
      case "exp" -> DoubleDoubleFunctions.exp(x);
      case "ln", "log" -> DoubleDoubleFunctions.ln(positive(x));
      case "sin" -> DoubleDoubleFunctions.sin(x, 0);
      case "cos" -> DoubleDoubleFunctions.sin(x, 1);
      default -> DoubleDoubleFunctions.atan(x);
    };
  }

  private static DoubleDouble joined(
      String operation, DoubleDouble left, DoubleDouble right, @Nullable Quotient exponent) {
    if (!right.isUsable()) {
      return right;
    }
    return switch (operation) {
      case "+" -> left.add(right);
      case "-" -> left.subtract(right);
      case "×" -> left.multiply(right);
      case "/" -> left.multiply(right.reciprocal());
      default ->
          exponent != null
              ? power(left, exponent)
              : DoubleDoubleFunctions.exp(right.multiply(DoubleDoubleFunctions.ln(positive(left))));
    };
  }

  private static DoubleDouble power(DoubleDouble base, Quotient exponent) {
    DoubleDouble root =
        exponent.isInteger()
            ? base
            : DoubleDoubleFunctions.root(positive(base), (int) exponent.smallDenominator());
    DoubleDouble power = root.pow((int) Math.abs(exponent.smallNumerator()));
    return exponent.signum() < 0 ? power.reciprocal() : power;
  }

  private static DoubleDouble positive(DoubleDouble x) {
    return x.certainSign() > 0 ? x : UNUSABLE;
  }
}
