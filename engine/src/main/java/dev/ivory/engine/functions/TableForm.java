package dev.ivory.engine.functions;

import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Arguments;
import dev.ivory.internal.evaluation.Call;
import dev.ivory.internal.evaluation.Operation;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Budget;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out its last argument once for each integer from its second to its third. */
final class TableForm implements Operation.Control {
  private static final long BYTES_PER_ENTRY = 256;

  /** What is applied to the whole list, as in {@code sum(k, a, b, f)}; or null. */
  private final @Nullable Operation total;

  TableForm(@Nullable Operation total) {
    this.total = total;
  }

  private record Range(BigInteger first, int count) {
    BigInteger index(int entry) {
      return first.add(BigInteger.valueOf(entry));
    }
  }

  @Override
  public @Nullable Value resume(Call call) {
    List<Value> values = call.values();
    Budget budget = call.evaluator().numbers().budget();
    if (call.state == null) {
      if (values.isEmpty()) {
        values.add(Value.Exact.ZERO); // Holds the place of the index, which has no value.
      }
      if (values.size() < 3) {
        return call.ask(values.size());
      }
      call.state = range(FullLanguage.pureArguments(call.arguments()));
      values.clear();
    }
    Range range = (Range) call.state;
    if (values.size() == range.count) {
      return total == null ? Value.Items.of(values) : totalOf(call, total);
    }
    budget.keep(64);
    return call.askWith(call.plan().argument(3), Value.Exact.of(range.index(values.size())));
  }

  private static Value totalOf(Call call, Operation total) {
    call.state = null; // A failure from here on is at no one index.
    Arguments in = call.arguments();
    for (Value entry : call.values()) {
      in.checkNumber(entry, 3);
    }
    return FullLanguage.INSTANCE.apply(total, in.with(List.of(Value.Items.of(call.values()))));
  }

  private static Range range(Arguments in) {
    try {
      BigInteger first = in.integer(1);
      BigInteger count = in.integer(2).subtract(first).add(BigInteger.ONE);
      int entries =
          count.max(BigInteger.ZERO).min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
      in.budget().allowBytes(BYTES_PER_ENTRY * entries);
      in.budget().spend(entries, first.bitLength() / 4);
      return new Range(first, entries);
    } catch (RealNumbers.NotConstant variable) {
      throw FullLanguage.cannotVary("the bounds of a table");
    }
  }

  @Override
  public @Nullable String context(Call call) {
    return call.state instanceof Range range
        ? "at "
            + call.plan().argument(0).name()
            + " = "
            + DefinitionCall.shown(Value.Exact.of(range.index(call.values().size())))
        : null;
  }
}
