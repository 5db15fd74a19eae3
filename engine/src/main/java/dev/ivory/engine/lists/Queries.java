package dev.ivory.engine.lists;

import static dev.ivory.internal.evaluation.Operation.Dimensions.FIRST_KEPT;
import static dev.ivory.internal.evaluation.Operation.Dimensions.KEPT;

import dev.ivory.internal.evaluation.Arguments;
import dev.ivory.internal.evaluation.Call;
import dev.ivory.internal.evaluation.Family;
import dev.ivory.internal.evaluation.Operation;
import dev.ivory.internal.evaluation.Text;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Searching, sorting and counting in lists, and naming a value. */
public final class Queries implements Family {
  @Override
  public List<Operation> operations() {
    return List.of(
        iteration("filter", Iteration.Kind.FILTER),
        Operation.of("count", 1, 1, in -> Value.Exact.of(countTrue(in), 1))
            .or(iteration("count", Iteration.Kind.COUNT)),
        Operation.of("all", 1, 1, in -> Value.Truth.of(countTrue(in) == Lists.items(in, 0).size()))
            .or(iteration("all", Iteration.Kind.ALL)),
        Operation.of("any", 1, 1, in -> Value.Truth.of(countTrue(in) > 0))
            .or(iteration("any", Iteration.Kind.ANY)),
        Operation.form("let", 3, 3, Queries::let, Operation.Trait.BINDS, Operation.Trait.HIDES),
        Operation.of("sort", 1, 1, Queries::sort).with(KEPT),
        Operation.of(
                "isDistinct",
                1,
                1,
                in -> Value.Truth.of(new ItemOrder(in).firstRepeat(Lists.items(in, 0)).isEmpty()))
            .with(KEPT),
        Operation.of("indexOf", 2, 2, in -> Value.Exact.of(indexOf(in), 1)).with(KEPT),
        Operation.of("slice", 3, 3, Queries::slice).with(FIRST_KEPT));
  }

  private static Operation iteration(String name, Iteration.Kind kind) {
    return Operation.form(name, 3, 4, new Iteration(kind), Operation.Trait.BINDS);
  }

  private static int countTrue(Arguments in) {
    List<Value> items = Lists.items(in, 0);
    in.budget().spend(5L * items.size());
    int count = 0;
    for (Value item : items) {
      if (!(item instanceof Value.Truth)) {
        throw new Failure(
            Tag.TYPE,
            "a list of comparisons is needed here; for a condition, write "
                + in.name()
                + "(v, list, condition)",
            in.place(0));
      }
      count += item == Value.Truth.TRUE ? 1 : 0;
    }
    return count;
  }

  private static @Nullable Value let(Call call) {
    List<Value> values = call.values();
    return switch (values.size()) {
      case 0 -> call.ask(1);
      case 1 -> call.askWith(call.plan().argument(2), values.get(0));
      default -> values.get(1);
    };
  }

  private static Value sort(Arguments in) {
    Lists.payForCopy(Lists.list(in, 0), in.budget());
    return Lists.like(in.get(0), new ItemOrder(in).sorted(Lists.items(in, 0)));
  }

  private static int indexOf(Arguments in) {
    List<Value> items = Lists.items(in, 0);
    String text = Text.in(in.get(0));
    String part = Text.in(in.get(1));
    if (text != null && part != null) {
      in.budget().spend(Math.max(1, text.length() - part.length() + 1), 1 + part.length() / 2);
      return text.indexOf(part);
    }
    ItemOrder order = new ItemOrder(in);
    for (int index = 0; index < items.size(); index++) {
      if (order.areEqual(items.get(index), in.get(1))) {
        return index;
      }
    }
    return -1;
  }

  private static Value slice(Arguments in) {
    List<Value> items = Lists.items(in, 0);
    int from = in.size(1, 0);
    int to = in.size(2, 0);
    if (from > to || to > items.size()) {
      throw new Failure(
          Tag.DOMAIN,
          from > to
              ? "the slice ends before its start"
              : "the slice ends past a list of length " + items.size(),
          in.place(2));
    }
    in.budget().keep(8L * (to - from));
    String text = Text.in(in.get(0));
    return text != null
        ? Text.of(text.substring(from, to))
        : Value.Items.of(new ArrayList<>(items.subList(from, to)));
  }
}
