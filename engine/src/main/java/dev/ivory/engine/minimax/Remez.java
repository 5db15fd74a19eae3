package dev.ivory.engine.minimax;

import dev.ivory.engine.balls.Intervals;
import dev.ivory.engine.series.CurveEnclosure;
import dev.ivory.engine.series.FullNumbers;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.integers.Dyadic;
import java.util.ArrayList;
import java.util.List;

/**
 * Remez's exchange of all points at once (Cheney, Introduction to Approximation Theory, 3.8). A
 * grid shows where the error peaks, and Newton's method moves onto each peak. Nothing here is
 * relied on: it only finds a candidate.
 */
final class Remez {
  private static final int GRID_PER_POINT = 6;
  private static final int MOST_EXCHANGES = 60;
  private static final int MOST_STEPS_TO_A_PEAK = 40;

  /** Once the peaks agree to so many bits, they no longer move from one hump to another. */
  private static final int SETTLED_BITS = 6;

  private final Problem problem;
  private final BallArithmetic balls;
  private final CurveEnclosure target;
  private final CurveEnclosure base;
  private final Ball start;
  private final Ball end;
  private final List<Sample> grid = new ArrayList<>();
  private List<Sample> reference = new ArrayList<>();
  private List<Ball> coefficients = List.of();

  /** A sample, the sign that the error has or should have there, and its size. */
  private record Peak(Sample sample, int sign, Ball size) {}

  /**
   * It starts from the points of an earlier run, if there was one, and also looks at some others.
   */
  Remez(
      Problem problem, List<Ball> earlier, List<Ball> others, long precision, FullNumbers numbers) {
    this.problem = problem;
    this.balls = new BallArithmetic(precision, numbers.budget());
    this.target = problem.target.enclosure(precision, numbers);
    this.base = problem.base.enclosure(precision, numbers);
    this.start = numbers.enclose(problem.from, precision);
    this.end = numbers.enclose(problem.to, precision);
    int count = problem.steps.size() + 1;
    // One node more than is needed breaks the symmetry, under which an even function would give E =
    // 0.
    int gaps =
        GRID_PER_POINT * (count + (problem.vanishesAtStart && problem.vanishesAtEnd ? 1 : 0));
    for (int k = 0; k <= gaps; k++) {
      grid.add(sample(k == 0 ? start : k == gaps ? end : chebyshevNode(k, gaps), 1));
    }
    for (int i = 0; i < count; i++) {
      reference.add(
          earlier.isEmpty()
              ? grid.get(GRID_PER_POINT * (problem.vanishesAtStart ? i + 1 : i))
              : sample(within(earlier.get(i)), 1));
    }
    others.forEach(x -> grid.add(sample(within(x), 1)));
  }

  private Ball chebyshevNode(int k, int gaps) {
    Dyadic part = Dyadic.of((1 - StrictMath.cos(Math.PI * k / gaps)) / 2);
    return within(
        balls
            .add(
                start,
                balls.multiply(
                    balls.subtract(end, start), Ball.of(part.significand()).shift(part.exponent())))
            .centre());
  }

  /** A point strictly inside the interval, or else the end that it is not told from. */
  private Ball within(Ball x) {
    return Intervals.compare(Intervals.lower(x), Intervals.upper(start)) <= 0
        ? start
        : Intervals.compare(Intervals.upper(x), Intervals.lower(end)) >= 0 ? end : x.centre();
  }

  private Sample sample(Ball x, int length) {
    Sample sample = new Sample(x, target.at(x, length), base.at(x, length));
    if (sample.target().isEmpty() || sample.base().isEmpty()) {
      throw new BallArithmetic.TooWide();
    }
    return sample;
  }

  List<Ball> coefficients() {
    return coefficients;
  }

  List<Ball> points() {
    return reference.stream().map(Sample::x).toList();
  }

  Alternation alternation() {
    return new Alternation(reference, problem.steps, balls);
  }

  /**
   * Exchanges until the peaks are level to over half the precision, or to the noise. Gives false if
   * the error itself is lost in the noise.
   */
  boolean level() {
    long agreement = 0;
    for (int exchange = 0; exchange < MOST_EXCHANGES; exchange++) {
      List<Ball> solution = alternation().solve();
      coefficients = solution.subList(0, problem.steps.size());
      List<Peak> peaks =
          peaks(
              solution.get(problem.steps.size()).middle().signum() < 0 ? -1 : 1,
              agreement >= SETTLED_BITS);
      reference = peaks.stream().map(Peak::sample).toList();
      Ball highest = peaks.stream().map(Peak::size).reduce(Intervals::max).orElseThrow();
      Ball spread =
          balls.subtract(
              highest, peaks.stream().map(Peak::size).reduce(Intervals::min).orElseThrow());
      long noise =
          reference.stream()
              .mapToLong(
                  point ->
                      Math.max(
                          error(point).get(0).errorMagnitude(),
                          point.target().get(0).magnitude() - balls.precision()))
              .max()
              .orElseThrow();
      if (highest.isExactlyZero() || highest.magnitude() < noise + Long.SIZE) {
        return false;
      }
      agreement =
          spread.isExactlyZero() ? balls.precision() : highest.magnitude() - spread.magnitude();
      if (agreement
          >= Math.min(balls.precision() * 5 / 8, highest.magnitude() - noise - Byte.SIZE)) {
        break;
      }
    }
    return true;
  }

  /** Whether the error at the reference comes as near to a bound as leveling can bring it. */
  boolean reaches(Ball bound) {
    return Intervals.compare(
            balls.subtract(bound, Intervals.least(error(reference.get(0)).get(0))).centre(),
            bound.shift(-Integer.SIZE))
        < 0;
  }

  private List<Ball> error(Sample sample) {
    return sample.error(problem.steps, coefficients, balls);
  }

  /** As many peaks of alternating sign as the reference has points, the highest among them. */
  private List<Peak> peaks(int firstSign, boolean isSettled) {
    List<Peak> all = new ArrayList<>();
    // The reference alternates by construction, even where E is too small to show it.
    for (Sample point : reference) {
      all.add(
          new Peak(
              point,
              all.size() % 2 == 0 ? firstSign : -firstSign,
              Intervals.most(error(point).get(0).centre())));
    }
    for (Sample point : isSettled ? List.<Sample>of() : grid) {
      Ball error = error(point).get(0);
      if (error.certainSign() != 0
          && reference.stream()
              .noneMatch(taken -> Intervals.compare(taken.x().centre(), point.x().centre()) == 0)) {
        all.add(new Peak(point, error.certainSign(), Intervals.most(error.centre())));
      }
    }
    all.sort((a, b) -> Intervals.compare(a.sample.x().centre(), b.sample.x().centre()));
    List<Peak> peaks = new ArrayList<>();
    for (int first = 0, next; first < all.size(); first = next) {
      int best = first;
      for (next = first; next < all.size() && all.get(next).sign == all.get(first).sign; next++) {
        best = Intervals.compare(all.get(next).size, all.get(best).size) > 0 ? next : best;
      }
      peaks.add(
          climbed(
              all.get(best),
              best == 0 ? start : all.get(best - 1).sample.x(),
              best == all.size() - 1 ? end : all.get(best + 1).sample.x()));
    }
    while (peaks.size() > reference.size()) {
      dropLowest(peaks, peaks.size() - reference.size());
    }
    return peaks;
  }

  /**
   * A peak at an end can go alone, and one inside goes with its lower neighbour, so that the rest
   * still alternate.
   */
  private static void dropLowest(List<Peak> peaks, int excess) {
    int last = peaks.size() - 1;
    int lowest = Intervals.compare(peaks.get(0).size, peaks.get(last).size) < 0 ? 0 : last;
    for (int k = 1; excess > 1 && k < last; k++) {
      lowest = Intervals.compare(peaks.get(k).size, peaks.get(lowest).size) < 0 ? k : lowest;
    }
    boolean isInner = lowest > 0 && lowest < last;
    int first =
        isInner && Intervals.compare(peaks.get(lowest - 1).size, peaks.get(lowest + 1).size) < 0
            ? lowest - 1
            : lowest;
    peaks.subList(first, first + (isInner ? 2 : 1)).clear();
  }

  /**
   * Newton's method on the slope, and halving where that would leave the bracket. One step of
   * Newton's is enough, since the next exchange takes another.
   */
  private Peak climbed(Peak peak, Ball from, Ball to) {
    Ball low = from.centre();
    Ball high = to.centre();
    Sample at = peak.sample.target().size() == 3 ? peak.sample : sample(peak.sample.x(), 3);
    for (int step = 0; step < MOST_STEPS_TO_A_PEAK; step++) {
      List<Ball> error = error(at);
      int rise = error.size() < 3 ? 0 : peak.sign * error.get(1).certainSign();
      low = rise > 0 ? at.x().centre() : low;
      high = rise < 0 ? at.x().centre() : high;
      if (rise == 0 || Intervals.compare(low, high) >= 0) {
        break;
      }
      Ball newton =
          peak.sign * error.get(2).certainSign() < 0
              ? balls.subtract(at.x(), balls.divide(error.get(1), error.get(2).shift(1))).centre()
              : low;
      boolean isInside = Intervals.compare(low, newton) < 0 && Intervals.compare(newton, high) < 0;
      at = sample(within(isInside ? newton : balls.add(low, high).shift(-1).centre()), 3);
      Ball reached = balls.multiply(error(at).get(0), Ball.of(peak.sign)).centre();
      if (Intervals.compare(reached, peak.size) > 0) {
        return new Peak(at, peak.sign, reached);
      }
      if (isInside
          && balls.subtract(reached, peak.size).magnitude()
              < peak.size.magnitude() - balls.precision() / 2) {
        break;
      }
    }
    return peak;
  }
}
