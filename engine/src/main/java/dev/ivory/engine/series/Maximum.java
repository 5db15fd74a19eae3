package dev.ivory.engine.series;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.balls.Intervals;
import dev.ivory.engine.proofs.Guesses;
import dev.ivory.engine.reals.Computable;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.integers.Quotient;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The greatest size of a curve on an interval, by branch and bound. Values at points bound it from
 * below, and the pieces, which cover all that could exceed those, from above. The piece with the
 * highest bound is always the next to be looked into.
 */
public final class Maximum implements Computable {
  private static final long FIRST_PRECISION = 192;
  private static final int LEAST_ORDER = 12;

  /**
   * A piece, and a bound on the size of the function over it, which is null if there is none yet.
   */
  private static final class Candidate {
    final Subinterval piece;
    @Nullable Ball bound;

    /** A range without zero for the slope, or else for half the curvature, if it has one. */
    @Nullable Ball range;

    boolean monotonic;

    /** The precision at which its bound became as tight as it can be. */
    long settledAt;

    @Nullable Bracket turningPoint;

    Candidate(Subinterval piece) {
      this.piece = piece;
    }
  }

  private final CurveProgram program;
  private final List<Value> operands;
  private final Map<Integer, Integer> zeros;
  private final PriorityQueue<Candidate> candidates = new PriorityQueue<>(Maximum::highestFirst);
  private Ball reached = Ball.ZERO;

  /** How uncertain a value at a point is at the present precision. */
  private Ball noise = Ball.ZERO;

  private Maximum(CurveProgram program, List<Value> operands, Map<Integer, Integer> zeros) {
    this.program = program;
    this.operands = operands;
    this.zeros = zeros;
    candidates.add(new Candidate(Subinterval.WHOLE));
  }

  public static Value of(
      Value curve, Value variable, Value from, Value to, Span place, RealNumbers numbers) {
    CurveProgram program = CurveProgram.of(curve, variable, numbers);
    boolean aroundZero = numbers.sign(from) <= 0 && numbers.sign(to) >= 0;
    Maximum maximum =
        new Maximum(
            program,
            program.operands(from, to),
            aroundZero ? zerosAtZero(program, numbers) : Map.of());
    // That the function has a value at both ends lets its radicands reach zero there.
    Value first = maximum.valueAt(from, numbers);
    maximum.valueAt(to, numbers);
    if (numbers.compare(from, to) == 0) {
      return numbers.abs(first, place);
    }
    maximum.search(maximum.enclosure(FIRST_PRECISION, numbers), bound -> true);
    return numbers.computed(maximum, maximum.operands);
  }

  private static Map<Integer, Integer> zerosAtZero(CurveProgram program, RealNumbers numbers) {
    try {
      return Taylor.of(program, Value.Exact.ZERO, 1, numbers).zeros();
    } catch (Failure notRemovable) {
      if (notRemovable.tag() == Tag.LIMIT) {
        throw notRemovable;
      }
      return Map.of();
    }
  }

  private Value valueAt(Value point, RealNumbers numbers) {
    return !zeros.isEmpty() && numbers.isZero(point)
        ? Taylor.of(program, point, 1, numbers).coefficients().get(0)
        : EquationSolver.valueAt(program, point, numbers);
  }

  private CurveEnclosure enclosure(long precision, RealNumbers numbers) {
    return CurveEnclosure.of(program, operands, zeros, precision, numbers);
  }

  /** Among pieces without a bound the smallest is first, so that a pole is soon met. */
  private static int highestFirst(Candidate a, Candidate b) {
    if (a.bound == null || b.bound == null) {
      return a.bound != null
          ? 1
          : b.bound != null ? -1 : Integer.compare(b.piece.depth(), a.piece.depth());
    }
    return Intervals.compare(b.bound, a.bound);
  }

  @Override
  public Object identity() {
    return List.of(Maximum.class, program.steps());
  }

  @Override
  public Ball enclose(List<Ball> balls, BallArithmetic arithmetic) {
    Ball bound =
        search(
            new CurveEnclosure(program.steps(), balls, zeros, arithmetic),
            high -> isTight(high, arithmetic));
    return Intervals.hull(reached, bound, arithmetic);
  }

  private boolean isTight(Ball bound, BallArithmetic balls) {
    Ball tolerance = Intervals.max(reached.shift(-balls.precision() * 5 / 8), noise.shift(8));
    return Intervals.compare(Intervals.upper(balls.subtract(bound, reached)), tolerance) <= 0;
  }

  @Override
  public int side(Value number, RealNumbers numbers) {
    CurveEnclosure enclosure = enclosure(FIRST_PRECISION, numbers);
    Ball other = numbers.enclose(number, FIRST_PRECISION);
    Predicate<Ball> below = bound -> Intervals.compare(bound, Intervals.lower(other)) < 0;
    Ball bound =
        search(
            enclosure,
            high ->
                below.test(high)
                    || Intervals.compare(reached, Intervals.upper(other)) > 0
                    || isTight(high, enclosure.balls));
    return below.test(bound) ? -1 : Math.max(0, Intervals.compare(reached, Intervals.upper(other)));
  }

  /** Lowers the highest bound until it is enough, or until the precision allows no more. */
  private Ball search(CurveEnclosure enclosure, Predicate<Ball> enough) {
    noise = Ball.ZERO;
    long precision = enclosure.balls.precision();
    while (true) {
      // A piece leaves only once what replaces it is ready, so a refusal leaves the cover whole.
      Candidate top = candidates.element();
      Ball bound = top.bound;
      boolean smallest = top.range == null && top.piece.depth() > precision - 32;
      if (bound != null && (smallest || top.settledAt >= precision || enough.test(bound))) {
        return bound;
      }
      if (smallest) {
        throw new Failure(
            Tag.UNDECIDED,
            "the function has no bound that can be proven; it may have a pole in this interval");
      }
      List<Candidate> next =
          top.range != null
              ? List.of(settled(top, top.range, enclosure))
              : List.of(examined(top, 0, enclosure), examined(top, 1, enclosure));
      candidates.remove();
      candidates.addAll(next);
      enclosure.balls.budget().keep(600);
    }
  }

  private Candidate examined(Candidate parent, int half, CurveEnclosure enclosure) {
    Candidate child = new Candidate(parent.piece.half(half));
    Ball span = enclosure.span(child.piece);
    BallCoefficients.Edge edge =
        child.piece.index().signum() == 0
            ? BallCoefficients.Edge.LOWER
            : child.piece.end(1).equals(Quotient.ONE)
                ? BallCoefficients.Edge.UPPER
                : BallCoefficients.Edge.NONE;
    List<Ball> ranges = enclosure.over(span, 2, edge);
    if (!ranges.isEmpty() && Intervals.compare(Intervals.most(ranges.get(0)), reached) > 0) {
      sample(enclosure.point(child.piece.half(0).end(1)), enclosure);
      boolean monotonic = ranges.size() == 2 && ranges.get(1).certainSign() != 0;
      ranges =
          monotonic
              ? ranges
              : firstOf(
                  enclosure.ranges(
                      span,
                      LEAST_ORDER + (int) Math.min(enclosure.balls.precision() / 32, 48),
                      edge),
                  ranges);
    }
    child.bound = ranges.isEmpty() ? parent.bound : Intervals.most(ranges.get(0));
    child.bound =
        parent.bound == null || child.bound == null
            ? child.bound
            : Intervals.min(parent.bound, child.bound);
    for (int k = Math.min(2, ranges.size() - 1); k >= 1; k--) {
      if (ranges.get(k).certainSign() != 0) {
        child.range = ranges.get(k);
        child.monotonic = k == 1;
      }
    }
    return child;
  }

  private static List<Ball> firstOf(List<Ball> preferred, List<Ball> otherwise) {
    return preferred.isEmpty() ? otherwise : preferred;
  }

  /** The value and slope at a point of the interval, which raise the lower bound. */
  private List<Ball> sample(Ball point, CurveEnclosure enclosure) {
    List<Ball> at = enclosure.at(point, 2);
    if (!at.isEmpty()) {
      reached = Intervals.max(reached, Intervals.least(at.get(0)));
      noise = Intervals.most(at.get(0).spread());
    }
    return at;
  }

  /**
   * The size of a monotonic function is greatest at an end. If instead |f''| ≥ 2m throughout, then
   * for any point c the one turning point's value is within f'(c)²/4m of f(c).
   */
  private Candidate settled(Candidate old, Ball range, CurveEnclosure enclosure) {
    BallArithmetic balls = enclosure.balls;
    Candidate settled = new Candidate(old.piece);
    settled.range = range;
    settled.settledAt = balls.precision();
    settled.turningPoint = old.turningPoint;
    Ball low = enclosure.point(old.piece.end(0));
    Ball high = enclosure.point(old.piece.end(1));
    List<Ball> first = sample(low, enclosure);
    List<Ball> last = sample(high, enclosure);
    if (first.size() < 2 || last.size() < 2) {
      throw new BallArithmetic.TooWide();
    }
    settled.monotonic = old.monotonic || first.get(1).certainSign() * last.get(1).certainSign() > 0;
    Ball bound = Intervals.max(Intervals.most(first.get(0)), Intervals.most(last.get(0)));
    if (!settled.monotonic) {
      boolean atEnd = first.get(1).certainSign() == 0 || last.get(1).certainSign() == 0;
      if (!atEnd && settled.turningPoint == null) {
        settled.turningPoint =
            new Bracket(Intervals.upper(low), Intervals.lower(high), range.certainSign());
      }
      List<Ball> turn =
          atEnd
              ? (first.get(1).certainSign() == 0 ? first : last)
              : sample(
                  turningPoint(requireNonNull(settled.turningPoint), enclosure).centre(),
                  enclosure);
      if (turn.size() < 2) {
        throw new BallArithmetic.TooWide();
      }
      Ball rise =
          balls.divide(balls.multiply(turn.get(1), turn.get(1)), Intervals.least(range).shift(2));
      bound =
          Intervals.max(
              bound, Intervals.upper(balls.add(Intervals.most(turn.get(0)), Intervals.most(rise))));
    }
    settled.bound = Intervals.min(bound, requireNonNull(old.bound));
    return settled;
  }

  private static Ball turningPoint(Bracket bracket, CurveEnclosure enclosure) {
    return bracket.refine(
        (x, withSlope) -> {
          List<Ball> at = enclosure.at(x, 3);
          return at.size() < 3 ? List.of() : List.of(at.get(1), at.get(2).shift(1));
        },
        enclosure.balls);
  }

  /** The greatest of the values at the ends and turning points that are left, if all are exact. */
  @Override
  public @Nullable Value asFormula(RealNumbers numbers) {
    CurveEnclosure enclosure = enclosure(2 * FIRST_PRECISION, numbers);
    search(enclosure, bound -> isTight(bound, enclosure.balls));
    Value from = operands.get(operands.size() - 2);
    Value to = operands.get(operands.size() - 1);
    Value best = Value.Exact.ZERO;
    for (Candidate candidate : List.copyOf(candidates)) {
      if (Intervals.compare(requireNonNull(candidate.bound), reached) < 0) {
        continue;
      }
      if (candidate.range == null) {
        return null;
      }
      List<Value> points =
          new ArrayList<>(
              List.of(
                  Subinterval.point(candidate.piece.end(0), from, to, numbers),
                  Subinterval.point(candidate.piece.end(1), from, to, numbers)));
      Candidate settled = settled(candidate, candidate.range, enclosure);
      if (!settled.monotonic && !addTurningPoint(settled, points, numbers)) {
        return null;
      }
      for (Value point : points) {
        Value value = valueAt(point, numbers);
        Value size = numbers.sign(value) < 0 ? numbers.negate(value) : value;
        best = numbers.compare(size, best) > 0 ? size : best;
      }
    }
    return best;
  }

  /** Makes sure that the points, at first a piece's ends, include one where the slope is zero. */
  private boolean addTurningPoint(Candidate candidate, List<Value> points, RealNumbers numbers) {
    Bracket bracket = candidate.turningPoint;
    List<Value> guesses =
        bracket == null
            ? List.copyOf(points)
            : Guesses.simple(
                precision -> turningPoint(bracket, enclosure(precision + 64, numbers)), numbers);
    for (Value guess : guesses) {
      if (numbers.compare(points.get(0), guess) <= 0
          && numbers.compare(guess, points.get(1)) <= 0
          && numbers.isZero(Taylor.of(program, guess, 2, numbers).coefficients().get(1))) {
        return points.add(guess);
      }
    }
    return false;
  }
}
