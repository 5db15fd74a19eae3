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
import java.util.PriorityQueue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The greatest size of a curve on an interval, by branch and bound. Values at points bound it from
 * below, and the pieces, which cover all that could exceed those, from above. The piece with the
 * highest bound is always the next to be looked into.
 */
public final class Maximum implements Computable {
  /** The error of a kernel that is good to a double is what is left of some 60 bits that cancel. */
  private static final long FIRST_PRECISION = 192;

  // A Taylor model's order grows with the precision, until its quadratic cost outweighs halving.
  private static final int LEAST_ORDER = 12;
  private static final int HIGHEST_ORDER = 60;

  /** A piece with fewer bits of the precision to spare than this has ends that blur together. */
  private static final int GUARD_BITS = 32;

  /** A candidate with its two balls. */
  private static final long BYTES_PER_CANDIDATE = 600;

  /**
   * A piece, and what is known of the function over it.
   *
   * @param bound on the function's size, or null if there is none yet
   * @param range one without zero for the slope, or else for half the curvature, if there is one
   * @param settledAt the precision at which its bound became as tight as it can be
   */
  private record Candidate(
      Subinterval piece,
      @Nullable Ball bound,
      @Nullable Ball range,
      boolean monotonic,
      long settledAt,
      @Nullable Bracket turningPoint) {}

  private final CurveProgram program;
  private final CurveProgram.Inputs<Value> inputs;
  private final Singularities singularities;
  private final PriorityQueue<Candidate> candidates = new PriorityQueue<>(Maximum::highestFirst);
  private Ball reached = Ball.ZERO;

  /** Where the function has that size. */
  private @Nullable Ball peak;

  /** How uncertain a value at a point is at the present precision. */
  private Ball noise = Ball.ZERO;

  private Maximum(CurveProgram program, CurveProgram.Inputs<Value> inputs) {
    this.program = program;
    this.inputs = inputs;
    this.singularities = new Singularities(program);
    candidates.add(new Candidate(Subinterval.WHOLE, null, null, false, 0, null));
  }

  public static Value of(
      Value curve, Value variable, Value from, Value to, Span place, RealNumbers numbers) {
    // For maxAbs a pole inside the interval is "undecided", and a released tag does not change.
    Maximum maximum = bounded(curve, variable, from, to, false, numbers);
    return numbers.compare(from, to) == 0
        ? numbers.abs(maximum.valueAt(from, numbers), place)
        : numbers.computed(maximum, maximum.operands());
  }

  /** The search for a curve that it proves to be bounded; any other is a failure. */
  public static Maximum on(Value curve, Value variable, Value from, Value to, RealNumbers numbers) {
    return bounded(curve, variable, from, to, true, numbers);
  }

  private static Maximum bounded(
      Value curve, Value variable, Value from, Value to, boolean provesPoles, RealNumbers numbers) {
    CurveProgram program = CurveProgram.of(curve, variable, numbers);
    Maximum maximum = new Maximum(program, program.on(from, to));
    if (numbers.sign(from) <= 0 && numbers.sign(to) >= 0) {
      maximum.singularities.examine(Quotient.ZERO, numbers);
    }
    // That the function has a value at both ends lets its radicands reach zero there.
    maximum.valueAt(from, numbers);
    maximum.valueAt(to, numbers);
    if (numbers.compare(from, to) != 0) {
      maximum.bound(provesPoles, numbers);
    }
    return maximum;
  }

  /** The curve's value at a point, or its limit there. */
  public Value valueAt(Value point, RealNumbers numbers) {
    return singularities.valueAt(point, numbers);
  }

  /** The ends of the interval, and the curve's constants. */
  public List<Value> operands() {
    return inputs.operands();
  }

  /** The point with the greatest size that was met so far. */
  public @Nullable Ball peak() {
    return peak;
  }

  /** A number that the curve's size is proven not to exceed, as tight as a precision makes it. */
  public Ball upperBound(long precision, RealNumbers numbers) {
    CurveEnclosure enclosure = enclosure(precision, numbers);
    return search(enclosure, high -> isTight(high, enclosure.balls));
  }

  /** Halves the pieces until each has a bound. No singularity is then left to be found. */
  private void bound(boolean provesPoles, RealNumbers numbers) {
    CurveEnclosure enclosure = enclosure(FIRST_PRECISION, numbers);
    while (candidates.element().bound == null) {
      Subinterval piece = candidates.element().piece;
      if (piece.depth() > FIRST_PRECISION - GUARD_BITS) {
        if (provesPoles) {
          refuseRationalPole(enclosure.span(piece), numbers);
        }
        throw new Failure(
            Tag.UNDECIDED,
            "the function has no bound that can be proven; it may have a pole in this interval");
      }
      if (piece.depth() > 0) {
        singularities.lookIn(enclosure.span(piece), FIRST_PRECISION, inputs, numbers);
      }
      improveHighest(enclosure);
    }
  }

  private void refuseRationalPole(Ball span, RealNumbers numbers) {
    try {
      RealNumbers spare = numbers.onSpare();
      Value point = Value.Exact.of(Intervals.simplest(span, spare.budget()));
      if (spare.compare(inputs.from(), point) < 0 && spare.compare(point, inputs.to()) < 0) {
        valueAt(point, spare);
      }
    } catch (Failure failure) {
      if (failure.tag() == Tag.DOMAIN) {
        throw failure;
      }
    }
  }

  public CurveEnclosure enclosure(long precision, RealNumbers numbers) {
    return CurveEnclosure.of(program, inputs, singularities, precision, numbers);
  }

  /** Among pieces without a bound the smallest is first, so that a pole is soon met. */
  private static int highestFirst(Candidate a, Candidate b) {
    if (a.bound != null && b.bound != null) {
      return Intervals.compare(b.bound, a.bound);
    }
    int order = Boolean.compare(a.bound != null, b.bound != null);
    return order != 0 ? order : Integer.compare(b.piece.depth(), a.piece.depth());
  }

  @Override
  public Object identity() {
    return List.of(Maximum.class, program.steps());
  }

  @Override
  public Ball enclose(List<Ball> balls, BallArithmetic arithmetic) {
    Ball bound =
        search(
            new CurveEnclosure(program, balls, singularities, arithmetic),
            high -> isTight(high, arithmetic));
    return Intervals.hull(reached, bound, arithmetic);
  }

  /**
   * Over half of the precision's bits, so that doubling it always gains on the last ball while the
   * rest is left for what cancels; or else a few bits above the noise, which no search can get
   * under.
   */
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
      Candidate top = candidates.element();
      Ball bound = requireNonNull(top.bound);
      boolean smallest = top.range == null && top.piece.depth() > precision - GUARD_BITS;
      if (smallest || top.settledAt >= precision || enough.test(bound)) {
        return bound;
      }
      improveHighest(enclosure);
    }
  }

  /** A piece leaves only once what replaces it is ready, so a refusal leaves the cover whole. */
  private void improveHighest(CurveEnclosure enclosure) {
    Candidate top = candidates.element();
    List<Candidate> next =
        top.range != null
            ? List.of(settled(top, top.range, enclosure))
            : List.of(
                examined(top.piece.lowerHalf(), top.bound, enclosure),
                examined(top.piece.upperHalf(), top.bound, enclosure));
    candidates.remove();
    candidates.addAll(next);
    enclosure.balls.budget().keep(BYTES_PER_CANDIDATE);
  }

  private Candidate examined(
      Subinterval piece, @Nullable Ball outerBound, CurveEnclosure enclosure) {
    Ball span = enclosure.span(piece);
    BallCoefficients.Edge edge = edge(piece);
    List<Ball> ranges = enclosure.over(span, 2, edge);
    if (!ranges.isEmpty() && Intervals.compare(Intervals.most(ranges.get(0)), reached) > 0) {
      sample(enclosure.point(piece.lowerHalf().end()), enclosure);
      if (!excludesZero(ranges, 1)) {
        int order = (int) Math.min(LEAST_ORDER + enclosure.balls.precision() / 32, HIGHEST_ORDER);
        List<Ball> modelled = enclosure.ranges(span, order, edge);
        ranges = modelled.isEmpty() ? ranges : modelled;
      }
    }
    Ball bound = ranges.isEmpty() ? outerBound : Intervals.most(ranges.get(0));
    bound = outerBound == null || bound == null ? bound : Intervals.min(outerBound, bound);
    int telling = excludesZero(ranges, 1) ? 1 : 2;
    return new Candidate(
        piece,
        bound,
        excludesZero(ranges, telling) ? ranges.get(telling) : null,
        telling == 1,
        0,
        null);
  }

  private static BallCoefficients.Edge edge(Subinterval piece) {
    if (piece.index().signum() == 0) {
      return BallCoefficients.Edge.LOWER;
    }
    return piece.end().equals(Quotient.ONE)
        ? BallCoefficients.Edge.UPPER
        : BallCoefficients.Edge.NONE;
  }

  private static boolean excludesZero(List<Ball> series, int power) {
    return power < series.size() && series.get(power).certainSign() != 0;
  }

  /** The value and slope at a point of the interval, which raise the lower bound. */
  private List<Ball> sample(Ball point, CurveEnclosure enclosure) {
    List<Ball> at = enclosure.at(point, 2);
    if (!at.isEmpty()) {
      peak = Intervals.compare(Intervals.least(at.get(0)), reached) > 0 ? point : peak;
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
    Ball low = enclosure.point(old.piece.start());
    Ball high = enclosure.point(old.piece.end());
    Tangent first = Tangent.of(sample(low, enclosure));
    Tangent last = Tangent.of(sample(high, enclosure));
    int slopes = first.slope.certainSign() * last.slope.certainSign();
    boolean monotonic = old.monotonic || slopes > 0;
    Ball bound = Intervals.max(Intervals.most(first.value), Intervals.most(last.value));
    Bracket bracket = old.turningPoint;
    if (!monotonic) {
      Tangent turn = first.slope.certainSign() == 0 ? first : last;
      if (slopes != 0) {
        bracket =
            bracket != null
                ? bracket
                : new Bracket(Intervals.upper(low), Intervals.lower(high), range.certainSign());
        turn = Tangent.of(sample(turningPoint(bracket, enclosure).centre(), enclosure));
      }
      Ball rise =
          balls.divide(balls.multiply(turn.slope, turn.slope), Intervals.least(range).shift(2));
      bound =
          Intervals.max(
              bound, Intervals.upper(balls.add(Intervals.most(turn.value), Intervals.most(rise))));
    }
    return new Candidate(
        old.piece,
        Intervals.min(bound, requireNonNull(old.bound)),
        range,
        monotonic,
        balls.precision(),
        bracket);
  }

  private record Tangent(Ball value, Ball slope) {
    static Tangent of(List<Ball> series) {
      if (series.size() < 2) {
        throw new BallArithmetic.TooWide();
      }
      return new Tangent(series.get(0), series.get(1));
    }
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
    upperBound(2 * FIRST_PRECISION, numbers);
    CurveEnclosure enclosure = enclosure(2 * FIRST_PRECISION, numbers);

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
                  Subinterval.point(candidate.piece.start(), inputs, numbers),
                  Subinterval.point(candidate.piece.end(), inputs, numbers)));
      Candidate settled = settled(candidate, candidate.range, enclosure);
      if (!settled.monotonic && !addTurningPoint(settled, points, numbers)) {
        return null;
      }
      for (Value point : points) {
        Value value = singularities.valueAt(point, numbers);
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
