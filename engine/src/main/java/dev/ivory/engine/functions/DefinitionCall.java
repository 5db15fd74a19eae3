package dev.ivory.engine.functions;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.lists.Glance;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Binding;
import dev.ivory.internal.evaluation.Call;
import dev.ivory.internal.evaluation.Operation;
import dev.ivory.internal.evaluation.Plan;
import dev.ivory.internal.evaluation.Text;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A user's function or constant. It is worked out when it is called, once for each set of
 * arguments, on the evaluator's own stack.
 */
public final class DefinitionCall implements Operation.Control {
  /** Steps under way, of which a call of a function takes a few. */
  private static final int DEEPEST = 250_000;

  private static final long BYTES_PER_CALL = 120;

  /** Stands in the memory for a result that is being worked out. */
  private static final Value UNDER_WAY = new Value() {};

  private final String name;
  private final Supplier<@Nullable Plan> body;

  /** The body is null if it has an error, which is reported where it stands. */
  public DefinitionCall(String name, Supplier<@Nullable Plan> body) {
    this.name = name;
    this.body = body;
  }

  @Override
  public @Nullable Value resume(Call call) {
    List<Value> values = call.values();
    Map<Object, Value> memory = call.evaluator().memory();
    int count = call.plan().size();
    if (values.size() != count) {
      if (values.size() < count) {
        return call.ask(values.size());
      }
      memory.put(requireNonNull(call.state), values.get(count));
      return values.get(count);
    }
    RealNumbers numbers = (RealNumbers) call.evaluator().numbers();
    List<Object> key = new ArrayList<>(count + 1);
    key.add(this);
    Binding parameters = null;
    for (Value argument : values) {
      key.add(identity(argument, numbers));
      parameters = Binding.of(argument, parameters);
    }
    Value known = memory.putIfAbsent(key, UNDER_WAY);
    if (known == null) {
      numbers.budget().keep(BYTES_PER_CALL + 56L * count);
      if (call.evaluator().depth() > (long) DEEPEST * numbers.budget().multiplier()) {
        throw Failure.overBudget(name + " calls itself deeper");
      }
      Plan plan = body.get();
      call.state = key;
      return plan == null ? Value.Missing.VALUE : call.ask(plan, parameters);
    }
    if (UNDER_WAY.equals(known)) {
      throw count == 0
          ? new Failure(Tag.CYCLE, name + " is defined by itself")
          : Failure.limit(name + " calls itself with the same arguments, without end");
    }
    return known;
  }

  private static Object identity(Value argument, RealNumbers numbers) {
    numbers.budget().spend(argument.bytes());
    if (!(argument instanceof Value.Items list)) {
      return numbers.identity(argument);
    }
    String text = Text.in(list);
    if (text != null) {
      numbers.budget().spend(text.length());
      return text;
    }
    numbers.budget().keep(8L * list.values().size());
    return list.values().stream().map(item -> identity(item, numbers)).toList();
  }

  @Override
  public @Nullable String context(Call call) {
    if (call.state == null) {
      return null;
    }
    int count = call.plan().size();
    String arguments =
        call.values().stream()
            .limit(count)
            .map(Glance::at)
            .collect(Collectors.joining(", ", "(", ")"));
    return "in "
        + name
        + (count == 0 ? "" : arguments)
        + ", called as "
        + call.plan().span().quote();
  }
}
