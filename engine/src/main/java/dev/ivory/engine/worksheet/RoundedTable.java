package dev.ivory.engine.worksheet;

import dev.ivory.engine.Constant;
import dev.ivory.engine.Field;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.Result;
import dev.ivory.engine.balls.DoubleDouble;
import dev.ivory.engine.functions.FullLanguage;
import dev.ivory.engine.series.CurveNumbers;
import dev.ivory.internal.evaluation.Binding;
import dev.ivory.internal.evaluation.Evaluator;
import dev.ivory.internal.evaluation.Plan;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.integers.Quotient;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A first try at a {@code double[]} or {@code float[]} field whose formula is one table. It rounds
 * each entry from an estimate, and gives only the few others to the evaluator. It builds no value,
 * which spares a cold compiler most of its work.
 */
final class RoundedTable {
  /** The evaluator's own caps on a list and on its output are far above this. */
  private static final int MOST_ENTRIES = 1 << 16;

  /** An int, so that a double holds every index. */
  private static final int LARGEST_INDEX_BITS = 31;

  /** What the dearest step on pairs of doubles costs. */
  private static final long WORK_PER_STEP = 500;

  private RoundedTable() {}

  static boolean suits(Field field, Plan plan) {
    FieldType.Scalar element = field.type().element();
    return element != null
        && element.isFloating()
        && field.type().dimensions() == 1
        && plan.spelling().equals("table");
  }

  /** Null where it cannot tell, and for every error, which the evaluator then finds and words. */
  static @Nullable Result of(Field field, Plan table, CurveNumbers numbers) {
    try {
      List<Constant> entries = entries(table, field.type().component(), numbers);
      return entries == null
          ? null
          : new Result(
              field, field.type(), new Constant.Array(entries), Summaries.ofList(entries.size()));
    } catch (Failure refused) {
      return null;
    }
  }

  private static @Nullable List<Constant> entries(
      Plan table, FieldType type, CurveNumbers numbers) {
    Evaluator evaluator = new Evaluator(FullLanguage.INSTANCE, numbers);
    Plan body = table.argument(3);
    PlanEstimator estimator = PlanEstimator.ofEntries(body, evaluator);
    Quotient first = estimator == null ? null : bound(table.argument(1), evaluator);
    Quotient last = first == null ? null : bound(table.argument(2), evaluator);
    if (estimator == null || first == null || last == null || numbers.hasQuantities()) {
      return null;
    }
    long count = last.smallNumerator() - first.smallNumerator() + 1;
    if (count <= 0 || count > MOST_ENTRIES) {
      return null;
    }
    numbers.budget().spend(count, WORK_PER_STEP * estimator.steps());
    Fitter fitter = new Fitter(0, numbers);
    boolean single = type.element() == FieldType.Scalar.FLOAT;
    List<Constant> entries = new ArrayList<>();
    for (long index = first.smallNumerator(); index <= last.smallNumerator(); index++) {
      DoubleDouble estimate = estimator.at(DoubleDouble.of((double) index));
      double nearest = estimate.isUsable() ? estimate.nearest(single) : Double.NaN;
      entries.add(
          Double.isNaN(nearest)
              ? fitter.fit(
                  evaluator.evaluate(body, Binding.of(Value.Exact.of(index, 1), null)), type)
              : new Constant.Floating(nearest));
    }
    return entries;
  }

  private static @Nullable Quotient bound(Plan plan, Evaluator evaluator) {
    Quotient value = Value.Exact.rational(evaluator.evaluate(plan));
    return value != null && value.isInteger() && value.numerator().bitLength() <= LARGEST_INDEX_BITS
        ? value
        : null;
  }
}
