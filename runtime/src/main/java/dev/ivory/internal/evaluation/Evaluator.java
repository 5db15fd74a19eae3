package dev.ivory.internal.evaluation;

import static java.util.Objects.requireNonNull;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Integers;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.polynomials.Symbols;
import dev.ivory.internal.syntax.Node;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Walks a resolved tree. It keeps a stack of its own, so that no depth overflows the thread's. */
final class Evaluator {
  private static final long BYTES_PER_ENTRY = 256;

  private final Map<String, Value> fields;
  private final Numbers numbers;
  private final Budget budget;
  private final Deque<Frame> frames = new ArrayDeque<>();

  Evaluator(Map<String, Value> fields, Numbers numbers) {
    this.fields = fields;
    this.numbers = numbers;
    this.budget = numbers.budget();
  }

  /** A call, and those of its arguments that are known so far. */
  private static final class Frame {
    final Node.Call call;
    final Operation operation;
    final @Nullable Binding indices;
    final List<Value> values = new ArrayList<>();

    /** A table's first index, once its bounds are known; the values are then its entries. */
    @Nullable BigInteger first;

    int count;

    Frame(Node.Call call, @Nullable Binding indices) {
      this.call = call;
      this.operation = requireNonNull(Operation.named(call.operation()));
      this.indices = indices;
      this.count = call.arguments().size();
      if (operation == Operation.TABLE) {
        values.add(Value.Truth.TRUE); // Holds the place of the index, which has no value.
        count = 3;
      }
    }
  }

  Value evaluate(Node tree) {
    Value value = enter(tree, null);
    while (!frames.isEmpty()) {
      Frame frame = frames.element();
      if (value != null) {
        frame.values.add(value);
      }
      try {
        value = frame.values.size() < frame.count ? enterNext(frame) : finish(frame);
      } catch (Failure failure) {
        throw failure.at(frame.call.span());
      }
    }
    return requireNonNull(value);
  }

  /** Gives a leaf's value, or opens a frame and gives null. */
  private @Nullable Value enter(Node node, @Nullable Binding indices) {
    budget.spend(300);
    if (node instanceof Node.Call call) {
      frames.push(new Frame(call, indices));
      return null;
    }
    if (node instanceof Node.Digits digits) {
      return kept(Value.Exact.of(Integers.read(digits.digits(), digits.radix(), budget)));
    }
    String name = ((Node.Name) node).name();
    Value bound = Binding.find(indices, name, budget);
    if (bound != null || fields.containsKey(name)) {
      return bound != null ? bound : fields.get(name);
    }
    long symbol = Symbols.parse(name);
    return symbol < 0
        ? enter(new Node.Call(node.span(), name, List.of()), indices)
        : kept(new Value.Exact(Form.ofSymbol(symbol)));
  }

  private @Nullable Value enterNext(Frame frame) {
    List<Node> arguments = frame.call.arguments();
    if (frame.first == null) {
      return enter(arguments.get(frame.values.size()), frame.indices);
    }
    Value index = kept(Value.Exact.of(frame.first.add(BigInteger.valueOf(frame.values.size()))));
    String name = ((Node.Name) arguments.get(0)).name();
    return enter(arguments.get(3), new Binding(name, index, frame.indices));
  }

  private @Nullable Value finish(Frame frame) {
    for (Value value : frame.values) {
      if (value == Value.Missing.VALUE) {
        frames.pop();
        return value;
      }
    }
    Arguments arguments = new Arguments(frame.call, frame.values, numbers);
    if (frame.operation == Operation.TABLE && frame.first == null) {
      frame.first = arguments.integer(1);
      BigInteger count = arguments.integer(2).subtract(frame.first).add(BigInteger.ONE);
      frame.count =
          count.max(BigInteger.ZERO).min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
      budget.allowBytes(BYTES_PER_ENTRY * frame.count);
      frame.values.clear();
      return null;
    }
    frames.pop();
    Value result = frame.operation.apply(arguments, numbers);
    // The arguments are dropped, so only growth adds to the memory in use.
    long freed = 0;
    for (int k = 0; k < frame.values.size() && frame.first == null; k++) {
      freed += frame.call.arguments().get(k) instanceof Node.Name ? 0 : frame.values.get(k).bytes();
    }
    budget.spend(freed / 4);
    budget.keep(Math.max(0, result.bytes() - freed));
    return result;
  }

  private Value kept(Value value) {
    budget.keep(value.bytes() / 4);
    return value;
  }
}
