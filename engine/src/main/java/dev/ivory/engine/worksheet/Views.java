package dev.ivory.engine.worksheet;

import dev.ivory.engine.Calculator;
import dev.ivory.engine.Literals;
import dev.ivory.engine.lists.Glance;
import dev.ivory.engine.measures.Quantity;
import dev.ivory.engine.reals.ComplexParts;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.engine.series.FullNumbers;
import dev.ivory.engine.types.Fitter;
import dev.ivory.engine.types.Summaries;
import dev.ivory.internal.evaluation.Text;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.normal.Printer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The ways in which the command line shows a value. */
public final class Views {
  private static final int USUAL_DIGITS = 30;

  private final Value value;
  private final List<Calculator.View> views = new ArrayList<>();
  private final Deque<Failure> refusals = new ArrayDeque<>();

  private Views(Value value) {
    this.value = value;
  }

  /** A view that the value does not have is left out; if it has none, that is its error. */
  public static List<Calculator.View> of(Value value, int digits, FullNumbers numbers) {
    if (!value.isNumber() && (Text.in(value) != null || !(value instanceof Value.Items))) {
      return List.of(new Calculator.View("", exact(value, numbers)));
    }
    Views all = new Views(value);
    // The search for a normal form must leave work for the other two.
    RealNumbers third = numbers.onShare(3);
    all.add("exact", item -> exact(item, third));
    boolean hasDecimal =
        all.add("decimal", item -> decimal(item, digits > 0 ? digits : USUAL_DIGITS, numbers));
    all.add("double", item -> Literals.of(Fitter.toDouble(item, numbers)));
    for (Failure refusal : all.refusals) {
      if (all.views.isEmpty() || (digits > 0 && !hasDecimal && refusal.tag() == Tag.LIMIT)) {
        throw refusal;
      }
    }
    return all.views;
  }

  private boolean add(String label, Function<Value, String> view) {
    try {
      return views.add(new Calculator.View(label, each(value, view)));
    } catch (Failure refusal) {
      refusals.push(refusal);
      return false;
    }
  }

  private static String each(Value value, Function<Value, String> view) {
    return value instanceof Value.Items list && Text.in(list) == null
        ? list.values().stream()
            .map(item -> each(item, view))
            .collect(Collectors.joining(", ", "[", "]"))
        : Quantity.withUnit(view.apply(Quantity.magnitude(value)), value);
  }

  private static String exact(Value item, RealNumbers numbers) {
    String text = Text.in(item);
    return text != null
        ? Literals.of(text)
        : item.isNumber() ? Printer.infix(numbers.exact(item), numbers.budget()) : Glance.at(item);
  }

  private static String decimal(Value item, int digits, RealNumbers numbers) {
    ComplexParts parts = item.isNumber() ? ComplexParts.of(item, numbers) : null;
    if (parts == null) {
      throw new Failure(Tag.TYPE, "only a real or complex number has a decimal");
    }
    return Summaries.decimal(parts, digits, numbers);
  }
}
