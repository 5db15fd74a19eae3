package dev.ivory.engine.series;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.reals.Computable;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Value;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A curve as a list of steps, each after its operands, with none repeated. The last is the result.
 */
record CurveProgram(List<Step> steps, List<Value> constants) {
  /** The operands are positions among the steps, or for a constant among the constants. */
  record Step(
      Curve.Kind kind,
      BigInteger parameter,
      @Nullable SmoothFunction function,
      int first,
      int second) {}

  static CurveProgram of(Value curve, Value variable, RealNumbers numbers) {
    CurveProgram program = new CurveProgram(new ArrayList<>(), new ArrayList<>());
    Map<Value, Integer> placed = new HashMap<>();
    Map<Step, Integer> positions = new HashMap<>();
    Deque<Value> pending = new ArrayDeque<>(List.of(curve));
    while (!pending.isEmpty()) {
      numbers.budget().spend(300);
      Value next = pending.element();
      List<Value> operands = next instanceof Curve inner ? inner.operands : List.of();
      Optional<Value> missing =
          operands.stream().filter(operand -> !placed.containsKey(operand)).findFirst();
      if (missing.isPresent()) {
        pending.push(missing.get());
        continue;
      }
      pending.pop();
      Step step = new Step(Curve.Kind.CONSTANT, BigInteger.ZERO, null, program.constants.size(), 0);
      if (!(next instanceof Curve inner)) {
        program.constants.add(next);
      } else if (inner.kind == Curve.Kind.VARIABLE && !inner.equals(variable)) {
        throw new RealNumbers.NotConstant();
      } else {
        int first = operands.isEmpty() ? 0 : requireNonNull(placed.get(operands.get(0)));
        int last =
            operands.isEmpty() ? 0 : requireNonNull(placed.get(operands.get(operands.size() - 1)));
        step = new Step(inner.kind, inner.parameter, inner.function, first, last);
      }
      if (positions.putIfAbsent(step, program.steps.size()) == null) {
        program.steps.add(step);
      }
      placed.put(next, requireNonNull(positions.get(step)));
    }
    return program;
  }

  /** The constants of a curve and the ends of its interval, as values or as balls. */
  record Inputs<T>(List<T> constants, T from, T to) {
    /** As the operands of a {@link Computable}, which {@link #ofOperands} takes apart again. */
    List<T> operands() {
      return Stream.concat(Stream.of(from, to), constants.stream()).toList();
    }

    static <T> Inputs<T> ofOperands(List<T> operands) {
      return new Inputs<>(operands.subList(2, operands.size()), operands.get(0), operands.get(1));
    }
  }

  Inputs<Value> on(Value from, Value to) {
    return new Inputs<>(constants, from, to);
  }
}
