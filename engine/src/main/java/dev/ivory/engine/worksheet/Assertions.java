package dev.ivory.engine.worksheet;

import dev.ivory.engine.lists.Glance;
import dev.ivory.engine.lists.ItemOrder;
import dev.ivory.engine.lists.Iteration;
import dev.ivory.engine.lists.Lists;
import dev.ivory.engine.measures.Quantities;
import dev.ivory.engine.measures.Quantity;
import dev.ivory.engine.objects.Instance;
import dev.ivory.engine.objects.MemberAccess;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.engine.series.FullNumbers;
import dev.ivory.engine.types.Summaries;
import dev.ivory.internal.evaluation.Binding;
import dev.ivory.internal.evaluation.Comparisons;
import dev.ivory.internal.evaluation.Evaluator;
import dev.ivory.internal.evaluation.Plan;
import dev.ivory.internal.evaluation.Text;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Refuses an assertion that is not true, and shows the items at fault and the sides of the
 * comparison that fails.
 */
final class Assertions {
  private static final Set<String> CONJUNCTIONS = Set.of(Node.CHAIN, "&&", "and");
  private static final Set<String> RELATIONS = Set.of("=", "≠", "<", "≤", ">", "≥");
  private static final int MOST_DIGITS = 320;

  private final Evaluator evaluator;
  private final StringBuilder explanation = new StringBuilder();
  private Plan failing;

  /** The variables of the {@code all} and {@code let} forms around the part that fails. */
  private @Nullable Binding bindings;

  private Assertions(Plan plan, Evaluator evaluator) {
    this.failing = plan.ungrouped();
    this.evaluator = evaluator;
  }

  static void check(Value value, String own, Plan plan, Evaluator evaluator) {
    if (value == Value.Truth.TRUE) {
      return;
    }
    if (value != Value.Truth.FALSE) {
      throw new Failure(Tag.TYPE, "an assertion must be a comparison");
    }
    Assertions search = new Assertions(plan, evaluator);
    try {
      search.explain();
    } catch (Failure unaffordable) {
      // That it is false is proven, and is all that must be said.
    }
    throw new Failure(
        Tag.ASSERTION,
        (own.isBlank() ? "this comparison is false" : own) + search.explanation,
        search.failing.span());
  }

  private void explain() {
    for (Plan part = falsePart(); part != null; part = falsePart()) {
      failing = part.ungrouped();
    }
    if (failing.calls("isDistinct")) {
      List<Value> items = Lists.items(evaluator.arguments(failing, List.of(value(0))), 0);
      List<Integer> pair = new ItemOrder(evaluator.arguments(failing, items)).firstRepeat(items);
      explanation
          .append(": ")
          .append(label(failing.argument(0), pair.get(0)))
          .append(" and ")
          .append(label(failing.argument(0), pair.get(1)))
          .append(" are both ")
          .append(shown(items.get(pair.get(0))));
    } else if (RELATIONS.contains(failing.name()) && failing.size() == 2) {
      explanation.append(
          sides(
              value(0),
              value(1),
              "",
              !failing.name().equals("="),
              ((FullNumbers) evaluator.numbers()).onShare(4)));
    }
  }

  /** The first part of a conjunction that is false, or null if this is no conjunction. */
  private @Nullable Plan falsePart() {
    if (CONJUNCTIONS.contains(failing.name())) {
      int link = 0;
      while (value(link) == Value.Truth.TRUE) {
        link++;
      }
      return failing.argument(link);
    }
    if (failing.calls("let")) {
      bindings = Binding.of(value(1), bindings);
      return failing.argument(2);
    }
    if (!failing.calls("all")) {
      return null;
    }
    if (failing.size() > 1) {
      return bodyAtFirstFault();
    }
    int index = ((Value.Items) value(0)).values().indexOf(Value.Truth.FALSE);
    Plan list = failing.argument(0).ungrouped();
    explanation.append(": ").append(label(list, index)).append(" is false");
    return list.calls("list") ? list.argument(index) : null;
  }

  private Plan bodyAtFirstFault() {
    List<Value> ends = new ArrayList<>(List.of(Value.Exact.ZERO));
    while (ends.size() < failing.size() - 1) {
      ends.add(value(ends.size()));
    }
    List<Value> items = Iteration.items(evaluator.arguments(failing, ends)).values();
    Plan body = failing.argument(ends.size());
    int index = 0;
    while (evaluator.evaluate(body, Binding.of(items.get(index), bindings)) == Value.Truth.TRUE) {
      index++;
    }
    String item = shown(items.get(index));
    String label = ends.size() == 2 ? label(failing.argument(1), index) : item;
    explanation
        .append(explanation.isEmpty() ? " at " : " and ")
        .append(failing.argument(0).name())
        .append(" = ")
        .append(item)
        .append(label.equals(item) ? "" : ", which is " + label);
    bindings = Binding.of(items.get(index), bindings);
    return body;
  }

  private Value value(int position) {
    return evaluator.evaluate(failing.argument(position), bindings);
  }

  private String shown(Value item) {
    return Quantity.withUnit(
        Summaries.brief(Quantity.magnitude(item), 10, (RealNumbers) evaluator.numbers()), item);
  }

  /**
   * What to call an item of a list: by its constant's name if it has one, and else by its index.
   */
  private String label(Plan grouped, int index) {
    Plan list = grouped.ungrouped();
    if (list.calls("list") && list.argument(index).isName()) {
      return list.argument(index).name();
    }
    if (evaluator.evaluate(list, bindings) instanceof Value.Items items
        && items.values().get(index) instanceof Instance object
        && !object.name().isEmpty()) {
      return object.name();
    }
    if (list.calls(Node.MEMBER)
        && !MemberAccess.isObject(evaluator.evaluate(list.argument(0), bindings))) {
      return label(list.argument(0), index) + list.name().substring(list.name().lastIndexOf('.'));
    }
    return (list.isName() ? list.name() : "item ") + "[" + index + "]";
  }

  private static String sides(
      Value first, Value second, String index, boolean isOrder, RealNumbers numbers) {
    Value left = Quantity.magnitude(first);
    Value right = Quantity.magnitude(second);
    String at = index.isEmpty() ? ": " : ": at " + index + ", ";
    if (Text.in(left) != null && Text.in(right) != null) {
      return at + "the left side is " + Glance.at(left) + ", and the right " + Glance.at(right);
    }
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
