package dev.ivory.engine.functions;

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
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Works out its last argument once for each integer from its second to its third. */
final class TableForm implements Operation.Control {
  private static final long BYTES_PER_ENTRY = 256;

  /** What is applied to the whole list, as in {@code sum(k, a, b, f)}; or null. */
  private final @Nullable Operation total;

  TableForm(@Nullable Operation total) {
    this.total = total;
  }

  /** The indices, and the state before the entry that is under way. */
  private static final class Range {
    final BigInteger first;
    final int count;
    StepShedding.@Nullable Mark mark;
    long valuesKept;

    Range(BigInteger first, int count) {
      this.first = first;
      this.count = count;
    }

    Value index(int entry) {
      return Value.Exact.of(first.add(BigInteger.valueOf(entry)));
    }
  }

  @Override
  public @Nullable Value resume(Call call) {
    List<Value> values = call.values();
    Evaluator evaluator = call.evaluator();
    RealNumbers numbers = (RealNumbers) evaluator.numbers();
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
    Plan body = call.plan().argument(3);
    if (range.mark != null && range.valuesKept == evaluator.valuesKept()) {
      int last = values.size() - 1;
      Supplier<Value> again = () -> evaluator.evaluate(body, Binding.of(range.index(last), null));
      values.set(last, numbers.shedding().shed(values.get(last), range.mark, again));
    }
    if (values.size() == range.count) {
      return total == null ? Value.Items.of(values) : totalOf(call, total);
    }
    numbers.budget().keep(64);
    // An inner table's entries share parts that are cached only for one pass of the outer one.
    range.mark = call.isOutermost() ? numbers.shedding().mark() : null;
    range.valuesKept = evaluator.valuesKept();
    return call.askWith(body, range.index(values.size()));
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
            + DefinitionCall.shown(range.index(call.values().size()))
        : null;
  }
}
