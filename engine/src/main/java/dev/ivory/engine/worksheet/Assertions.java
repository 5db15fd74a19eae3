package dev.ivory.engine.worksheet;

import dev.ivory.engine.measures.Quantities;
import dev.ivory.engine.measures.Quantity;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.engine.series.FullNumbers;
import dev.ivory.engine.types.Summaries;
import dev.ivory.internal.evaluation.Comparisons;
import dev.ivory.internal.evaluation.Evaluator;
import dev.ivory.internal.evaluation.Plan;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.syntax.Node;
import java.util.Set;
import java.util.function.BiFunction;

/** Refuses an assertion that is not true, and shows the sides of the comparison that fails. */
final class Assertions {
  private static final Set<String> CONJUNCTIONS = Set.of(Node.CHAIN, "&&", "and");
  private static final Set<String> RELATIONS = Set.of("=", "≠", "<", "≤", ">", "≥");
  private static final int MOST_DIGITS = 320;

  private Assertions() {}

  static void check(Value value, String own, Plan plan, Evaluator evaluator) {
    if (value == Value.Truth.TRUE) {
      return;
    }
    if (value != Value.Truth.FALSE) {
      throw new Failure(Tag.TYPE, "an assertion must be a comparison");
    }
    String message = own.isBlank() ? "this comparison is false" : own;
    Plan failing = plan.ungrouped();
    String sides = "";
    try {
      while (CONJUNCTIONS.contains(failing.name())) {
        int link = 0;
        while (evaluator.evaluate(failing.argument(link)) == Value.Truth.TRUE) {
          link++;
        }
        failing = failing.argument(link).ungrouped();
      }
      if (RELATIONS.contains(failing.name()) && failing.size() == 2) {
        sides =
            sides(
                evaluator.evaluate(failing.argument(0)),
                evaluator.evaluate(failing.argument(1)),
                "",
                !failing.name().equals("="),
                ((FullNumbers) evaluator.numbers()).onShare(4));
      }
    } catch (Failure unaffordable) {
      // That it is false is proven, and is all that must be said.
    }
    throw new Failure(Tag.ASSERTION, message + sides, failing.span());
  }

  private static String sides(
      Value first, Value second, String index, boolean isOrder, RealNumbers numbers) {
    Value left = Quantity.magnitude(first);
    Value right = Quantity.magnitude(second);
    String at = index.isEmpty() ? ": " : ": at " + index + ", ";
    if (left instanceof Value.Items a && right instanceof Value.Items b) {
      for (int k = 0; k < Math.min(a.values().size(), b.values().size()); k++) {
        if (!Comparisons.areEqual(
            Quantities.magnitude(a.values().get(k)),
            Quantities.magnitude(b.values().get(k)),
            numbers)) {
          return sides(
              a.values().get(k), b.values().get(k), index + "[" + k + "]", isOrder, numbers);
        }
      }
      return at
          + "the left side has "
          + a.values().size()
          + " items, and the right "
          + b.values().size();
    }
    String unit = Quantity.withUnit("", first);
    // Two sides can be compared by eye only in one notation, and their order only in decimals.
    boolean inDecimals =
        isOrder
            || !Summaries.hasBriefForm(left, numbers)
            || !Summaries.hasBriefForm(right, numbers);
    BiFunction<Value, Integer, String> shown =
        (side, digits) ->
            inDecimals
                ? Summaries.inDecimals(side, digits, numbers)
                : Summaries.brief(side, digits, numbers);
    int digits = 10;
    while (digits < MOST_DIGITS
        && shown
            .apply(left, digits)
            .replace("about ", "")
            .equals(shown.apply(right, digits).replace("about ", ""))
        && !Comparisons.areEqual(left, right, numbers)) {
      digits *= 2;
    }
    return at
        + "the left side is "
        + shown.apply(left, digits)
        + unit
        + ", and the right "
        + shown.apply(right, digits)
        + unit;
  }
}
