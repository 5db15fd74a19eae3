package dev.ivory.engine.series;

import dev.ivory.engine.balls.Intervals;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.Quotient;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rational points, found so far, at which a curve divides by zero and yet has a series. */
final class Singularities {
  /**
   * One such point.
   *
   * @param zeros for each position on the program, the order of the zero that is divided out there
   */
  record Removable(Quotient point, Map<Integer, Integer> zeros) {}

  private final CurveProgram program;
  private final boolean divides;
  private final List<Removable> found = new ArrayList<>();
  private final Set<Quotient> tried = new HashSet<>();

  Singularities(CurveProgram program) {
    this.program = program;
    this.divides = program.steps().stream().anyMatch(step -> step.kind() == Curve.Kind.RECIPROCAL);
  }

  List<Removable> found() {
    return found;
  }

  /**
   * Tries the simplest fraction in a ball over which the curve has no bound. As the pieces around a
   * rational point shrink, it becomes the simplest in them.
   */
  void lookIn(Ball span, long precision, CurveProgram.Inputs<Value> inputs, RealNumbers numbers) {
    if (!divides) {
      return;
    }
    try {
      RealNumbers spare = numbers.onSpare();
      Quotient point = Intervals.simplest(span, spare.budget());
      CurveEnclosure enclosure = CurveEnclosure.of(program, inputs, this, precision, spare);
      if (tried.add(point) && enclosure.at(enclosure.number(point), 1).isEmpty()) {
        examine(point, spare);
      }
    } catch (Failure tooCostly) {
      // The search goes on as it would at a pole.
    }
  }

  /** Whether the curve has a removable singularity at a point, which is then noted. */
  boolean examine(Quotient point, RealNumbers numbers) {
    if (isKnown(point)) {
      return true;
    }
    try {
      Map<Integer, Integer> zeros = Taylor.of(program, Value.Exact.of(point), 1, numbers).zeros();
      return !zeros.isEmpty() && found.add(new Removable(point, zeros));
    } catch (Failure notRemovable) {
      if (notRemovable.tag() == Tag.LIMIT) {
        throw notRemovable;
      }
      return false;
    }
  }

  private boolean isKnown(Quotient point) {
    return found.stream().anyMatch(removable -> removable.point.equals(point));
  }

  /** The curve's value at a point, or its limit there. Any other zero divisor is a pole. */
  Value valueAt(Value point, RealNumbers numbers) {
    for (Removable removable : found) {
      if (numbers.decidedSign(numbers.subtract(point, Value.Exact.of(removable.point))).orElse(1)
          == 0) {
        return limitAt(removable.point, numbers);
      }
    }
    try {
      return Taylor.valueAt(program, point, numbers);
    } catch (Failure failure) {
      if (failure.tag() != Tag.DIVISION_BY_ZERO) {
        throw failure;
      }
      Quotient rational = Value.Exact.rational(numbers.simplified(point));
      if (rational != null && examine(rational, numbers)) {
        return limitAt(rational, numbers);
      }
      throw failure.reworded(Tag.DOMAIN, "the function divides by zero in this interval");
    }
  }

  /** A singularity inside a ball at which the curve's limit is zero, or null. */
  @Nullable Value zeroIn(Ball span, CurveEnclosure enclosure, RealNumbers numbers) {
    for (Removable removable : found) {
      Ball point = enclosure.number(removable.point);
      if (Intervals.compare(Intervals.lower(span), Intervals.lower(point)) < 0
          && Intervals.compare(Intervals.upper(point), Intervals.upper(span)) < 0
          && numbers.isZero(limitAt(removable.point, numbers))) {
        return Value.Exact.of(removable.point);
      }
    }
    return null;
  }

  private Value limitAt(Quotient point, RealNumbers numbers) {
    return Taylor.of(program, Value.Exact.of(point), 1, numbers).coefficients().get(0);
  }
}
