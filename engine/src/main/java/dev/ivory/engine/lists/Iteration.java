package dev.ivory.engine.lists;

import dev.ivory.engine.measures.Quantities;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.engine.reals.StepShedding;
import dev.ivory.internal.evaluation.Arguments;
import dev.ivory.internal.evaluation.Binding;
import dev.ivory.internal.evaluation.Call;
import dev.ivory.internal.evaluation.Evaluator;
import dev.ivory.internal.evaluation.Operation;
import dev.ivory.internal.evaluation.Plan;
import dev.ivory.internal.evaluation.Value;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A form that works its last argument out for each integer of a range, or for each item of a list.
 */
public final class Iteration implements Operation.Control {
  private static final long BYTES_PER_ENTRY = 256;

  /** What becomes of the results. */
  enum Kind {
    TABLE,
    FILTER,
    COUNT,
    ALL,
    ANY
  }

  private final Kind kind;

  /** What is applied to the whole table, as in {@code sum(k, a, b, f)}. */
  private final Operation.Meaning total;

  Iteration(Kind kind) {
    this(kind, in -> in.get(0));
  }

  Iteration(Kind kind, Operation.Meaning total) {
    this.kind = kind;
    this.total = total;
  }

  /** The values of the variable, and how far the form has come. */
  private static final class Progress {
    final Value.Items items;
    final List<Value> results = new ArrayList<>();
    int next;
    long count;
    StepShedding.@Nullable Mark mark;
    long valuesKept;

    Progress(Value.Items items) {
      this.items = items;
    }

    Value item() {
      return items.values().get(next);
    }
  }

  @Override
  public @Nullable Value resume(Call call) {
    List<Value> values = call.values();
    int last = call.plan().size() - 1;
    if (call.state == null) {
      if (values.isEmpty()) {
        values.add(Value.Exact.ZERO); // Holds the place of the variable, which has no value.
      }
      if (values.size() < last) {
        return call.ask(values.size());
      }
      call.state = start(call.arguments());
    }
    Progress progress = (Progress) call.state;
    if (values.size() > last) {
      if (take(call, progress, last)) {
        return Value.Truth.of(kind == Kind.ANY);
      }
      values.remove(last);
      progress.next++;
    }
    if (progress.next == progress.items.values().size()) {
      return result(call, progress);
    }
    if (kind == Kind.TABLE) {
      RealNumbers numbers = (RealNumbers) call.evaluator().numbers();
      numbers.budget().keep(64);
      // An inner table's entries share parts that are cached only for one pass of the outer one.
      progress.mark = call.isOutermost() ? numbers.shedding().mark() : null;
      progress.valuesKept = call.evaluator().valuesKept();
    }
    return call.askWith(call.plan().argument(last), progress.item());
  }

  private Progress start(Arguments in) {
    Value.Items items = items(in);
    in.budget().allowBytes(kind == Kind.TABLE ? BYTES_PER_ENTRY * items.values().size() : 0);
    in.budget().spend(items.values().size());
    return new Progress(items);
  }

  /** The values of the variable, given the arguments before the last. */
  public static Value.Items items(Arguments in) {
    if (in.size() == 2) {
      return Lists.list(in, 1);
    }
    try {
      Arguments ends = Quantities.pure(in);
      BigInteger first = ends.integer(1);
      int count =
          ends.integer(2)
              .subtract(first)
              .add(BigInteger.ONE)
              .max(BigInteger.ZERO)
              .min(BigInteger.valueOf(Integer.MAX_VALUE))
              .intValue();
      in.budget().spend(count, first.bitLength() / 4);
      return new Value.Items(
          new AbstractList<>() {
            @Override
            public Value get(int index) {
              return Value.Exact.of(first.add(BigInteger.valueOf(index)));
            }

            @Override
            public int size() {
              return count;
            }
          },
          1);
    } catch (RealNumbers.NotConstant variable) {
      throw RealNumbers.NotConstant.in("the bounds of a table");
    }
  }

  /** Takes the latest result, and gives whether that decides the whole. */
  private boolean take(Call call, Progress progress, int position) {
    if (kind == Kind.TABLE) {
      progress.results.add(shed(call, progress, call.values().get(position)));
      return false;
    }
    boolean holds = call.arguments().holds(position);
    progress.count += holds ? 1 : 0;
    if (holds && kind == Kind.FILTER) {
      call.evaluator().numbers().budget().keep(64);
      progress.results.add(progress.item());
    }
    return kind == (holds ? Kind.ANY : Kind.ALL);
  }

  private static Value shed(Call call, Progress progress, Value entry) {
    Evaluator evaluator = call.evaluator();
    if (progress.mark == null || progress.valuesKept != evaluator.valuesKept()) {
      return entry;
    }
    Plan body = call.plan().argument(call.plan().size() - 1);
    Value item = progress.item();
    return ((RealNumbers) evaluator.numbers())
        .shedding()
        .shed(entry, progress.mark, () -> evaluator.evaluate(body, Binding.of(item, null)));
  }

  private Value result(Call call, Progress progress) {
    call.state = null; // A failure from here on is at no one item.
    return switch (kind) {
      case TABLE -> total.apply(call.arguments().with(List.of(Value.Items.of(progress.results))));
      case FILTER -> Lists.like(progress.items, progress.results);
      case COUNT -> Value.Exact.of(progress.count, 1);
      case ALL, ANY -> Value.Truth.of(kind == Kind.ALL);
    };
  }

  @Override
  public @Nullable String context(Call call) {
    return call.state instanceof Progress progress
        ? "at " + call.plan().argument(0).name() + " = " + Glance.at(progress.item())
        : null;
  }
}
