package dev.ivory.engine.lists;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.measures.Quantities;
import dev.ivory.engine.measures.Quantity;
import dev.ivory.engine.objects.NonFinite;
import dev.ivory.engine.reals.ComplexParts;
import dev.ivory.engine.series.FullNumbers;
import dev.ivory.internal.evaluation.Arguments;
import dev.ivory.internal.evaluation.Comparisons;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.normal.Printer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One order of all values. It is the usual one among reals, quantities and lists, and only tells
 * the others apart.
 */
public final class ItemOrder {
  /** What a comparison of two small integers costs, with the sort's own steps. */
  private static final long COMPARISON = 100;

  private final Arguments in;
  private final FullNumbers numbers;

  public ItemOrder(Arguments in) {
    this.in = in;
    this.numbers = FullNumbers.of(in);
  }

  List<Value> sorted(List<Value> items) {
    List<Value> sorted = new ArrayList<>(items);
    sorted.replaceAll(this::orderable);
    payForSort(sorted.size());
    sorted.sort(this::compare);
    return sorted;
  }

  /**
   * The index of the first item that equals an earlier one, after the index of that; or nothing.
   */
  public List<Integer> firstRepeat(List<Value> items) {
    payForSort(items.size());
    in.budget().allowBytes(24L * items.size());
    List<Integer> indices = new ArrayList<>(IntStream.range(0, items.size()).boxed().toList());
    // The sort is stable, so equal items keep their order.
    indices.sort((a, b) -> compare(items.get(a), items.get(b)));
    List<Integer> first = List.of();
    for (int k = 1; k < indices.size(); k++) {
      int later = indices.get(k);
      if ((first.isEmpty() || later < first.get(1))
          && compare(items.get(indices.get(k - 1)), items.get(later)) == 0) {
        first = List.of(indices.get(k - 1), later);
      }
    }
    return first;
  }

  private void payForSort(int count) {
    in.budget().spend(count, COMPARISON * (Integer.SIZE - Integer.numberOfLeadingZeros(count)));
  }

  private Value orderable(Value item) {
    if (item instanceof Value.Items list) {
      in.budget().spend(10L * list.values().size());
      list.values().forEach(this::orderable);
      return item;
    }
    Value real = in.with(List.of(Quantity.magnitude(item))).real(0);
    return item instanceof Quantity ? item : real;
  }

  /** Values of two kinds are unequal, as they are for {@code List.indexOf}. */
  boolean areEqual(Value a, Value b) {
    in.budget().spend(COMPARISON / 2 + a.bytes() / 4);
    if (a instanceof Value.Items left && b instanceof Value.Items right) {
      return left.values().size() == right.values().size()
          && IntStream.range(0, left.values().size())
              .allMatch(k -> areEqual(left.values().get(k), right.values().get(k)));
    }
    if (!a.isNumber() || !b.isNumber()) {
      return (a.getClass() == b.getClass() || a instanceof NonFinite || b instanceof NonFinite)
          && compare(a, b) == 0;
    }
    List<Value> sides = magnitudes(a, b);
    return Comparisons.areEqual(sides.get(0), sides.get(1), numbers);
  }

  private int compare(Value a, Value b) {
    if (a instanceof Value.Items left && b instanceof Value.Items right) {
      for (int k = 0; k < Math.min(left.values().size(), right.values().size()); k++) {
        in.budget().spend(COMPARISON / 2);
        int order = compare(left.values().get(k), right.values().get(k));
        if (order != 0) {
          return order;
        }
      }
      return Integer.compare(left.values().size(), right.values().size());
    }
    if (a.key() != null && b.key() != null) {
      return requireNonNull(a.key()).compareTo(b.key());
    }
    if (!a.isNumber() || !b.isNumber()) {
      throw Comparisons.incomparable(a, b).at(in.place(0));
    }
    List<Value> sides = magnitudes(a, b);
    return compareNumbers(sides.get(0), sides.get(1));
  }

  private List<Value> magnitudes(Value a, Value b) {
    return a instanceof Quantity || b instanceof Quantity
        ? Quantities.sides(in.with(List.of(a, b))).values()
        : List.of(a, b);
  }

  /** Complex numbers go by their parts, and after them all others by their normal forms. */
  private int compareNumbers(Value a, Value b) {
    if (numbers.isReal(a) && numbers.isReal(b)) {
      return numbers.compare(a, b);
    }
    ComplexParts left = ComplexParts.of(numbers.simplified(a), numbers);
    ComplexParts right = ComplexParts.of(numbers.simplified(b), numbers);
    if (left != null && right != null) {
      int order = numbers.compare(left.real(), right.real());
      return order != 0 ? order : numbers.compare(left.imaginary(), right.imaginary());
    }
    return left != null || right != null
        ? Boolean.compare(left == null, right == null)
        : Printer.infix(numbers.exact(a), in.budget())
            .compareTo(Printer.infix(numbers.exact(b), in.budget()));
  }
}
