package dev.ivory.engine.functions;

import static dev.ivory.internal.evaluation.Operation.MANY;

import dev.ivory.internal.evaluation.Call;
import dev.ivory.internal.evaluation.Family;
import dev.ivory.internal.evaluation.Operation;
import dev.ivory.internal.evaluation.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Truth values, and the forms that work out only what they need. */
final class Logic implements Family {
  @Override
  public List<Operation> operations() {
    return List.of(
        Operation.constant("true", in -> Value.Truth.TRUE),
        Operation.constant("false", in -> Value.Truth.FALSE),
        Operation.of("not ¬", 1, 1, in -> Value.Truth.of(!in.holds(0))),
        Operation.form("and &&", 0, MANY, call -> until(false, call)),
        Operation.form("or ||", 0, MANY, call -> until(true, call)),
        Operation.form("if ?:", 3, 3, Logic::choose));
  }

  private static @Nullable Value until(boolean decisive, Call call) {
    int known = call.values().size();
    if (known > 0 && call.arguments().holds(known - 1) == decisive) {
      return Value.Truth.of(decisive);
    }
    return known == call.plan().size() ? Value.Truth.of(!decisive) : call.ask(known);
  }

  private static @Nullable Value choose(Call call) {
    return switch (call.values().size()) {
      case 0 -> call.ask(0);
      case 1 -> call.ask(call.arguments().holds(0) ? 1 : 2);
      default -> call.values().get(1);
    };
  }
}
