package dev.ivory.internal.evaluation;

import static java.util.Objects.requireNonNull;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.integers.Budget;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Walks plans. It keeps a stack of its own, so that no depth overflows the thread's. */
public final class Evaluator {
  /** A rational of two longs is not worth counting until a list or a definition keeps it. */
  private static final long UNCOUNTED_BYTES = 64;

  private static final int LONGEST_TRAIL = 6;

  /** A value, and the innermost variable that it depends on. */
  private record Cached(@Nullable Binding binding, Value value) {}

  private final Language language;
  private final Numbers numbers;
  private final Budget budget;
  private final Deque<Call> calls = new ArrayDeque<>();
  private final IdentityHashMap<Plan, Cached> recurring = new IdentityHashMap<>();
  private final Map<Object, Value> memory = new HashMap<>();

  private long cachings;

  public Evaluator(Language language, Numbers numbers) {
    this.language = language;
    this.numbers = numbers;
    this.budget = numbers.budget();
  }

  public Numbers numbers() {
    return numbers;
  }

  /** Results that controls keep for the length of this evaluator's life. */
  public Map<Object, Value> memory() {
    return memory;
  }

  /** Grows whenever it keeps a value for later. */
  public long valuesKept() {
    return cachings + memory.size();
  }

  /** How many calls are under way. */
  public int depth() {
    return calls.size();
  }

  /** Values as the arguments of a call. */
  public Arguments arguments(Plan call, List<Value> values) {
    return new Arguments(call, values, numbers);
  }

  public Value evaluate(Plan plan) {
    return evaluate(plan, null);
  }

  /**
   * A part of a plan, with values for the variables around it. An operation under way may ask too.
   */
  public Value evaluate(Plan plan, @Nullable Binding bindings) {
    int outer = calls.size();
    try {
      Value value = enter(plan, bindings);
      while (calls.size() > outer) {
        Call call = calls.element();
        if (value != null) {
          call.values.add(value);
        }
        value = resume(call, value);
        value =
            value == null
                ? enter(requireNonNull(call.asked), call.askedBindings)
                : leave(call, value);
      }
      return requireNonNull(value);
    } catch (Failure failure) {
      while (outer > 0 && calls.size() > outer) {
        calls.pop();
      }
      throw outer > 0
          ? failure
          : traced(failure.at(calls.isEmpty() ? plan.span : calls.element().plan.span));
    }
  }

  /** Gives a value that is at hand, or opens a call and gives null. */
  @SuppressWarnings("ReferenceEquality") // One binding is one pass through a body.
  private @Nullable Value enter(Plan plan, @Nullable Binding bindings) {
    budget.spend(30L + plan.depth);
    if (plan.operation == null) {
      return plan.value != null
          ? plan.value
          : requireNonNull(Binding.at(plan.variable, bindings)).value();
    }
    Cached known = plan.recurs ? recurring.get(plan) : null;
    if (known != null && known.binding() == Binding.at(plan.needs(), bindings)) {
      return known.value();
    }
    budget.spend(120);
    calls.push(new Call(plan, bindings, this));
    return null;
  }

  private @Nullable Value resume(Call call, @Nullable Value latest) {
    Operation operation = requireNonNull(call.plan.operation);
    if (operation.control != null) {
      return latest == Value.Missing.VALUE ? latest : operation.control.resume(call);
    }
    if (call.values.size() < call.plan.arguments.length) {
      return call.ask(call.values.size());
    }
    // The arguments are dropped, so only growth adds to the memory in use.
    long freed = 0;
    for (int k = 0; k < call.values.size(); k++) {
      Value value = call.values.get(k);
      if (value == Value.Missing.VALUE) {
        return value;
      }
      freed += call.plan.arguments[k].arguments.length == 0 ? 0 : value.bytes();
    }
    Value result = language.apply(operation, call.arguments());
    budget.spend(freed / 4);
    long bytes = result.bytes();
    if (bytes > UNCOUNTED_BYTES && bytes > freed) {
      budget.keep(bytes - freed);
    }
    return result;
  }

  private Value leave(Call call, Value result) {
    calls.pop();
    if (call.plan.recurs) {
      cachings++;
      recurring.put(call.plan, new Cached(Binding.at(call.plan.needs(), call.bindings), result));
    }
    return result;
  }

  /** Tells the innermost calls and indices that led to a failure, and the outermost. */
  private Failure traced(Failure failure) {
    int told = 0;
    for (Call call : calls) {
      if (told < LONGEST_TRAIL && tell(call, failure)) {
        told++;
      }
    }
    for (Iterator<Call> outermost = calls.descendingIterator();
        told == LONGEST_TRAIL && outermost.hasNext(); ) {
      Call call = outermost.next();
      String context = context(call);
      if (context != null) {
        failure.ledBy("  ... all " + context);
        break;
      }
    }
    calls.clear();
    return failure;
  }

  private static boolean tell(Call call, Failure failure) {
    String context = context(call);
    if (context != null) {
      failure.ledBy("  " + context);
    }
    return context != null;
  }

  private static @Nullable String context(Call call) {
    Operation.Control control = requireNonNull(call.plan.operation).control;
    return control == null ? null : control.context(call);
  }
}
