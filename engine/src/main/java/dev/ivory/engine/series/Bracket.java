package dev.ivory.engine.series;

import dev.ivory.engine.balls.Intervals;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Closes in on the one point between two others where a function changes its sign. Newton's method
 * proposes points, and only proven signs move the ends, so the point never leaves them.
 */
public final class Bracket {
  /** The sign of the function above the point. */
  private final int direction;

  private final long scale;
  private final Ball firstLow;
  private final Ball firstHigh;
  private Ball low;
  private Ball high;
  private @Nullable Ball guess;

  /** The function whose sign changes. */
  public interface Sampled {
    /** The value at a point and then the slope, if that is asked for; or less if it cannot. */
    List<Ball> at(Ball x, boolean withSlope);
  }

  public Bracket(Ball low, Ball high, int direction) {
    this.low = low;
    this.high = high;
    this.direction = direction;
    this.firstLow = low;
    this.firstHigh = high;
    this.scale = Math.max(low.magnitude(), high.magnitude());
  }

  /** A ball that holds the point, as narrow as the precision allows. */
  public Ball refine(Sampled function, BallArithmetic balls) {
    Ball x = guess != null && isInside(guess) ? guess : middle(balls);
    long lastStep = Long.MAX_VALUE;
    long reach = scale;
    for (long round = 0; round < 4 * balls.precision() && isInside(x); round++) {
      List<Ball> at = function.at(x, true);
      boolean told = narrow(x, at);
      Ball step =
          at.size() < 2 || at.get(1).certainSign() == 0 ? null : balls.divide(at.get(0), at.get(1));
      long floor =
          Math.max(
              x.isExactlyZero() ? Long.MIN_VALUE : x.magnitude() - balls.precision() + 4,
              Math.min(scale, 0) - 2 * balls.precision());
      reach = Math.max(floor, step == null || step.isExactlyZero() ? floor : step.magnitude());
      if (!told || (step != null && reach == floor)) {
        break;
      }
      Ball next = step == null ? x : balls.subtract(x, step.centre()).centre();
      boolean converging = isInside(next) && reach < lastStep;
      lastStep = converging ? reach : Long.MAX_VALUE;
      x = converging ? next : middle(balls);
    }
    guess = x;
    for (int side = -1; side <= 1; side += 2) {
      for (long distance = reach + 2, stride = 4; ; distance += stride, stride *= 2) {
        Ball probe = balls.add(x, Ball.of(side).shift(distance)).centre();
        if (!isInside(probe)
            || (narrow(probe, function.at(probe, false))
                && !isInside(balls.add(probe, Ball.of(side).shift(distance)).centre()))) {
          break;
        }
      }
    }
    return Intervals.hull(low, high, balls);
  }

  /** Whether a ball lies strictly between the ends that it began with. */
  public boolean holds(Ball x) {
    return Intervals.compare(firstLow, Intervals.lower(x)) < 0
        && Intervals.compare(Intervals.upper(x), firstHigh) < 0;
  }

  private Ball middle(BallArithmetic balls) {
    return balls.add(low, high).shift(-1).centre();
  }

  private boolean isInside(Ball point) {
    return Intervals.compare(low, point) < 0 && Intervals.compare(point, high) < 0;
  }

  private boolean narrow(Ball point, List<Ball> at) {
    int side = at.isEmpty() ? 0 : at.get(0).certainSign() * direction;
    low = side < 0 ? point : low;
    high = side > 0 ? point : high;
    return side != 0;
  }
}
