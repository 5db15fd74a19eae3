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
 * Encloses the entries of a table in pairs of doubles, straight from its body. A step outside its
 * domain gives an unusable pair, which ends the try. So a usable pair also proves that the entry is
 * a real number.
 *
 * @param operation the first spelling of one of {@link #OPERATIONS}, or empty for the index and for
 *     a constant
 * @param constant the enclosure of a part that does not use the index
 * @param exponent that part's value, if it is a rational that can be one
 */
record EntryEstimator(
    String operation,
    List<EntryEstimator> operands,
    @Nullable DoubleDouble constant,
    @Nullable Quotient exponent) {
  private static final Set<String> OPERATIONS =
      Set.of("+", "-", "×", "/", "^", "√", "sqrt", "exp", "ln", "log", "sin", "cos", "atan");

  /** A larger exponent or index loses more bits than a pair has to spare. */
  private static final int LARGEST_EXPONENT_BITS = 20;

  /** Bounds the stack. */
  private static final int DEEPEST = 30;

  /**
   * Null if the body has another operation. The parts that do not use the index are worked out now.
   */
  static @Nullable EntryEstimator of(Plan body, Evaluator evaluator) {
    return isSupported(body, DEEPEST) ? translated(body, evaluator) : null;
  }

  private static boolean isSupported(Plan grouped, int depth) {
    Plan plan = grouped.ungrouped();
    if (!plan.varies() || plan.size() == 0) {
      return true;
    }
    boolean takesSeveral = "+-×/^".contains(plan.spelling());
    boolean isSupported =
        depth > 0 && OPERATIONS.contains(plan.spelling()) && (takesSeveral || plan.size() == 1);
    for (int k = 0; isSupported && k < plan.size(); k++) {
      isSupported = isSupported(plan.argument(k), depth - 1);
    }
    return isSupported;
  }

  private static @Nullable EntryEstimator translated(Plan grouped, Evaluator evaluator) {
    Plan plan = grouped.ungrouped();
    if (!plan.varies()) {
      Value value = evaluator.evaluate(plan, Binding.of(Value.Exact.ZERO, null));
      DoubleDouble estimate = ((RealNumbers) evaluator.numbers()).estimate(value);
      Quotient rational = Value.Exact.rational(value);
      boolean isExponent =
          rational != null && rational.signum() != 0 && rational.bits() <= LARGEST_EXPONENT_BITS;
      return estimate == null
          ? null
          : new EntryEstimator("", List.of(), estimate, isExponent ? rational : null);
    }
    List<EntryEstimator> operands = new ArrayList<>();
    for (int k = 0; k < plan.size(); k++) {
      EntryEstimator operand = translated(plan.argument(k), evaluator);
      if (operand == null) {
        return null;
      }
      operands.add(operand);
    }
    return new EntryEstimator(plan.spelling(), operands, null, null);
  }

  /** How many steps one entry takes. */
  int steps() {
    int steps = 1;
    for (EntryEstimator operand : operands) {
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
      return result.isUsable() ? applied(result) : result;
    }
    for (int k = 1; k < operands.size() && result.isUsable(); k++) {
      DoubleDouble next = operands.get(k).at(index);
      result = next.isUsable() ? joined(result, next) : next;
    }
    return result;
  }

  private DoubleDouble applied(DoubleDouble x) {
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

  private DoubleDouble joined(DoubleDouble left, DoubleDouble right) {
    return switch (operation) {
      case "+" -> left.add(right);
      case "-" -> left.subtract(right);
      case "×" -> left.multiply(right);
      case "/" -> left.multiply(right.reciprocal());
      default -> power(left, right);
    };
  }

  private DoubleDouble power(DoubleDouble base, DoubleDouble any) {
    Quotient rational = operands.get(1).exponent;
    if (rational == null) {
      return DoubleDoubleFunctions.exp(any.multiply(DoubleDoubleFunctions.ln(positive(base))));
    }
    DoubleDouble root =
        rational.isInteger()
            ? base
            : DoubleDoubleFunctions.root(positive(base), (int) rational.smallDenominator());
    DoubleDouble power = root.pow((int) Math.abs(rational.smallNumerator()));
    return rational.signum() < 0 ? power.reciprocal() : power;
  }

  private static DoubleDouble positive(DoubleDouble x) {
    return x.certainSign() > 0 ? x : DoubleDouble.of(Double.NaN);
  }
}
