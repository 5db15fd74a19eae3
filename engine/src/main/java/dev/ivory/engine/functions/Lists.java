package dev.ivory.engine.functions;

import static dev.ivory.internal.evaluation.Operation.Dimensions.ALIKE;
import static dev.ivory.internal.evaluation.Operation.Dimensions.FIRST_KEPT;
import static dev.ivory.internal.evaluation.Operation.Dimensions.KEPT;
import static dev.ivory.internal.evaluation.Operation.Dimensions.PRODUCT;
import static dev.ivory.internal.evaluation.Operation.MANY;

import dev.ivory.internal.evaluation.Arguments;
import dev.ivory.internal.evaluation.Family;
import dev.ivory.internal.evaluation.Operation;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Making lists, and taking them apart. */
final class Lists implements Family {
  @Override
  public List<Operation> operations() {
    return List.of(
        Operation.of("list []", 0, MANY, in -> Value.Items.of(in.values())).with(KEPT),
        Operation.form("table", 4, 4, new TableForm(null), Operation.Trait.BINDS),
        Operation.of("at [k]", 2, 2, Lists::item).with(FIRST_KEPT),
        Operation.of("length .length", 1, 1, in -> Value.Exact.of(items(in, 0).size(), 1))
            .with(KEPT),
        alsoOfATable(Operation.of("sum", 1, 1, in -> in.numbers().sum(numbers(in, 0))).with(ALIKE)),
        alsoOfATable(
            Operation.of("product", 1, 1, in -> in.numbers().product(numbers(in, 0)))
                .with(PRODUCT)),
        Operation.of("join", 1, MANY, Lists::join).with(KEPT),
        Operation.of(
                "flatten",
                1,
                1,
                in -> Value.Items.of(flatten(items(in, 0), new ArrayList<>(), in.budget())))
            .with(KEPT),
        Operation.of("reverse", 1, 1, Lists::reverse).with(KEPT));
  }

  private static Operation alsoOfATable(Operation ofList) {
    return ofList.or(
        Operation.form(
            ofList.spellings().get(0), 4, 4, new TableForm(ofList), Operation.Trait.BINDS));
  }

  static List<Value> items(Arguments in, int position) {
    if (in.get(position) instanceof Value.Items items) {
      return items.values();
    }
    throw new Failure(Tag.TYPE, "a list is needed here", in.place(position));
  }

  static List<Value> numbers(Arguments in, int position) {
    List<Value> items = items(in, position);
    in.budget().spend(5L * items.size());
    for (Value item : items) {
      in.checkNumber(item, position);
    }
    return items;
  }

  private static Value item(Arguments in) {
    List<Value> items = items(in, 0);
    BigInteger index = in.integer(1);
    if (index.signum() < 0 || index.compareTo(BigInteger.valueOf(items.size())) >= 0) {
      throw new Failure(
          Tag.DOMAIN,
          "the index is outside a list of length " + items.size() + "; the first index is 0",
          in.place(1));
    }
    return items.get(index.intValue());
  }

  private static Value join(Arguments in) {
    List<Value> joined = new ArrayList<>();
    for (int position = 0; position < in.size(); position++) {
      in.budget().keep(8L * items(in, position).size());
      joined.addAll(items(in, position));
    }
    return Value.Items.of(joined);
  }

  private static List<Value> flatten(List<Value> items, List<Value> flat, Budget budget) {
    budget.keep(16 + 16L * items.size());
    for (Value item : items) {
      if (item instanceof Value.Items inner) {
        flatten(inner.values(), flat, budget);
      } else {
        flat.add(item);
      }
    }
    return flat;
  }

  private static Value reverse(Arguments in) {
    in.budget().keep(8L * items(in, 0).size());
    List<Value> reversed = new ArrayList<>(items(in, 0));
    Collections.reverse(reversed);
    return Value.Items.of(reversed);
  }
}
