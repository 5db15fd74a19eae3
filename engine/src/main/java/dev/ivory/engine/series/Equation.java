package dev.ivory.engine.series;

import dev.ivory.engine.reals.Elementary;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.Quotient;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Proves that a curve has just one zero in an interval. The interval is halved until each piece has
 * a range without zero, or a slope without zero; then the signs at its ends count its zeros.
 */
public final class Equation {
  private static final int ORDER = 8;
  private static final int DEEPEST = 320;

  /** So many pieces of one size, all in doubt, mean that the function stays at zero. */
  private static final int WIDEST = 4096;

  private final Tape tape;
  private final Value from;
  private final Value to;
  private final RealNumbers numbers;
  private final Map<Long, Plot> plots = new HashMap<>();
  private final Map<Quotient, Integer> signs = new HashMap<>();
  private final List<Value> solutions = new ArrayList<>();

  private Equation(Tape tape, Value from, Value to, RealNumbers numbers) {
    this.tape = tape;
    this.from = from;
    this.to = to;
    this.numbers = numbers;
  }

  public static Value solve(
      Value curve, Value variable, Value from, Value to, RealNumbers numbers) {
    return new Equation(Tape.of(curve, variable, numbers), from, to, numbers).solve();
  }

  private Value solve() {
    List<Piece> pieces = List.of(Piece.WHOLE);
    sign(Quotient.ZERO, plot(0));
    if (numbers.compare(from, to) == 0) {
      pieces = List.of();
    } else {
      sign(Quotient.ONE, plot(0));
    }
    long deepest = DEEPEST + Math.max(0, plot(0).span(Piece.WHOLE).magnitude());
    for (int depth = 0; !pieces.isEmpty() && solutions.size() < 2; depth++) {
      if (depth > deepest || pieces.size() > WIDEST) {
        throw new Failure(
            Tag.UNDECIDED,
            "a solution cannot be isolated: the two sides touch without crossing, one has a pole,"
                + " or they vary too much; try a narrower interval");
      }
      List<Piece> halves = new ArrayList<>();
      for (Piece piece : pieces) {
        if (solutions.size() < 2 && !settles(piece, plot(depth))) {
          halves.add(piece.half(0));
          halves.add(piece.half(1));
        }
      }
      pieces = halves;
    }
    Elementary.require(!solutions.isEmpty(), "the equation has no solution in this interval");
    Elementary.require(
        solutions.size() == 1, "the equation has several solutions in this interval; narrow it");
    return solutions.get(0);
  }

  private Plot plot(int depth) {
    long precision = Long.highestOneBit(depth + 96L) * 2;
    Plot plot = plots.get(precision);
    if (plot == null) {
      plot = Plot.of(tape, tape.operands(from, to), Map.of(), precision, numbers);
      plots.put(precision, plot);
    }
    return plot;
  }

  private boolean settles(Piece piece, Plot plot) {
    Ball span = plot.span(piece);
    List<Ball> ranges = plot.at(span, 2);
    if (ranges.size() == 2
        && piece.depth() > 1
        && ranges.stream().allMatch(range -> range.certainSign() == 0)) {
      ranges = plot.ranges(span, ORDER, BallCoefficients.Edge.ANY);
    }
    if (!ranges.isEmpty() && ranges.get(0).certainSign() != 0) {
      return true;
    }
    int direction = ranges.size() < 2 ? 0 : ranges.get(1).certainSign();
    if (direction != 0 && sign(piece.end(0), plot) * sign(piece.end(1), plot) < 0) {
      solutions.add(numbers.computed(new Solution(tape, span, direction), tape.operands(from, to)));
    }
    return direction != 0;
  }

  /** The sign at a piece's end. A zero there is a solution, and is counted once. */
  private int sign(Quotient along, Plot plot) {
    Integer sign = signs.get(along);
    if (sign == null) {
      List<Ball> at = plot.over(plot.point(along), 1, BallCoefficients.Edge.NONE);
      sign = at.isEmpty() ? 0 : at.get(0).certainSign();
      if (sign == 0) {
        Value point = Piece.point(along, from, to, numbers);
        sign = numbers.sign(valueAt(tape, point, numbers));
        if (sign == 0) {
          solutions.add(point);
        }
      }
      signs.put(along, sign);
    }
    return sign;
  }

  /** The value at a point of the interval, where a zero divisor is a pole. */
  static Value valueAt(Tape tape, Value point, RealNumbers numbers) {
    try {
      return Taylor.valueAt(tape, point, numbers);
    } catch (Failure failure) {
      throw failure.tag() == Tag.DIVISION_BY_ZERO
          ? failure.reworded(Tag.DOMAIN, "the function divides by zero in this interval")
          : failure;
    }
  }
}
