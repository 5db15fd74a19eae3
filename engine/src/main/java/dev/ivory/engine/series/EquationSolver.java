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
import org.jspecify.annotations.Nullable;

/**
 * Proves that a curve has just one zero in an interval. The interval is halved until each piece has
 * a range without zero, or a slope without zero; then the signs at its ends count its zeros.
 */
public final class EquationSolver {
  /** The order of the Taylor models, which are needed only where plain ranges fail. */
  private static final int ORDER = 8;

  /** Halvings below a width of 1. They part solutions that agree to about a hundred digits. */
  private static final int DEEPEST = 320;

  /** So many pieces of one size, all in doubt, mean that the function stays at zero. */
  private static final int WIDEST = 4096;

  /**
   * A simple zero has seldom kept a piece in doubt for so many halvings, so a multiple one is
   * looked for.
   */
  private static final int SUSPECT_DEPTH = 8;

  /** With more pieces than this in doubt, the function may be too large or small for balls. */
  private static final int FEW = 4;

  private final CurveProgram program;
  private final Value variable;
  private final Singularities singularities;
  private final CurveProgram.Inputs<Value> inputs;
  private final RealNumbers numbers;
  private final Map<Long, CurveEnclosure> enclosures = new HashMap<>();
  private final Map<Quotient, Integer> signs = new HashMap<>();
  private final List<Value> solutions = new ArrayList<>();

  private EquationSolver(
      CurveProgram program, Value variable, Value from, Value to, RealNumbers numbers) {
    this.program = program;
    this.variable = variable;
    this.singularities = new Singularities(program);
    this.inputs = program.on(from, to);
    this.numbers = numbers;
  }

  public static Value solve(
      Value curve, Value variable, Value from, Value to, RealNumbers numbers) {
    CurveProgram program = CurveProgram.of(SimpleZeros.withoutPowers(curve), variable, numbers);
    return new EquationSolver(program, variable, from, to, numbers).solve();
  }

  private Value solve() {
    List<Subinterval> pieces = List.of(Subinterval.WHOLE);
    sign(Quotient.ZERO, enclosure(0));
    if (numbers.compare(inputs.from(), inputs.to()) == 0) {
      pieces = List.of();
    } else {
      sign(Quotient.ONE, enclosure(0));
    }
    long deepest = DEEPEST + Math.max(0, enclosure(0).span(Subinterval.WHOLE).magnitude());
    for (int depth = 0; !pieces.isEmpty() && solutions.size() < 2; depth++) {
      if (depth > deepest || pieces.size() > WIDEST) {
        throw new Failure(
            Tag.UNDECIDED,
            "a solution cannot be isolated: the two sides touch without crossing, one has a pole,"
                + " or they vary too much; try a narrower interval");
      }
      CurveProgram simple = depth == SUSPECT_DEPTH ? withSimpleZeros() : null;
      if (simple != null) {
        return new EquationSolver(simple, variable, inputs.from(), inputs.to(), numbers).solve();
      }
      CurveEnclosure enclosure = enclosure(depth);
      List<Subinterval> halves = new ArrayList<>();
      for (Subinterval piece : pieces) {
        if (solutions.size() < 2
            && (pieces.size() <= FEW || signByRanges(enclosure.span(piece), enclosure) == 0)
            && !settles(piece, enclosure)) {
          halves.add(piece.lowerHalf());
          halves.add(piece.upperHalf());
        }
      }
      pieces = halves;
    }
    Elementary.require(!solutions.isEmpty(), "the equation has no solution in this interval");
    Elementary.require(
        solutions.size() == 1, "the equation has several solutions in this interval; narrow it");
    return solutions.get(0);
  }

  private @Nullable CurveProgram withSimpleZeros() {
    try {
      return SimpleZeros.ofPolynomial(program, variable, numbers.onSpare().onShare(2));
    } catch (Failure tooCostly) {
      return null;
    }
  }

  private int signByRanges(Ball x, CurveEnclosure enclosure) {
    try {
      return enclosure.signByRanges(x, numbers.budget().spare());
    } catch (Failure tooCostly) {
      return 0;
    }
  }

  private CurveEnclosure enclosure(int depth) {
    long precision = Long.highestOneBit(depth + 96L) * 2;
    CurveEnclosure enclosure = enclosures.get(precision);
    if (enclosure == null) {
      enclosure = CurveEnclosure.of(program, inputs, singularities, precision, numbers);
      enclosures.put(precision, enclosure);
    }
    return enclosure;
  }

  private boolean settles(Subinterval piece, CurveEnclosure enclosure) {
    Ball span = enclosure.span(piece);
    List<Ball> ranges = enclosure.at(span, 2);
    if (ranges.isEmpty()) {
      singularities.lookIn(span, enclosure.balls.precision(), inputs, numbers);
    }
    if (ranges.size() == 2
        && piece.depth() > 1
        && ranges.stream().allMatch(range -> range.certainSign() == 0)) {
      ranges = enclosure.ranges(span, ORDER, BallCoefficients.Edge.ANY);
    }
    if (!ranges.isEmpty() && ranges.get(0).certainSign() != 0) {
      return true;
    }
    int direction = ranges.size() < 2 ? 0 : ranges.get(1).certainSign();
    if (direction != 0 && sign(piece.start(), enclosure) * sign(piece.end(), enclosure) < 0) {
      Value singular = singularities.zeroIn(span, enclosure, numbers);
      solutions.add(
          singular != null
              ? singular
              : numbers.computed(
                  new Solution(program, singularities, span, direction), inputs.operands()));
    }
    return direction != 0;
  }

  /** The sign at a piece's end. A zero there is a solution, and is counted once. */
  private int sign(Quotient along, CurveEnclosure enclosure) {
    Integer sign = signs.get(along);
    if (sign == null) {
      List<Ball> at = enclosure.over(enclosure.point(along), 1, BallCoefficients.Edge.NONE);
      sign =
          at.isEmpty() ? signByRanges(enclosure.point(along), enclosure) : at.get(0).certainSign();
      if (sign == 0) {
        Value point = Subinterval.point(along, inputs, numbers);
        sign = numbers.sign(singularities.valueAt(point, numbers));
        if (sign == 0) {
          solutions.add(point);
        }
      }
      signs.put(along, sign);
    }
    return sign;
  }
}
