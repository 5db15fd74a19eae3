package dev.ivory.engine.roots;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.balls.ComplexBall;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.integers.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/**
 * Isolates the roots above the real axis. Aberth's iteration (1973) proposes points. Within
 * n·|p/p'| of any point lies a root, so as many disjoint boxes as there are roots hold one each.
 */
final class AberthIsolation {
  private AberthIsolation() {}

  /** A box for each of so many roots above the axis. */
  static List<ComplexBall> isolate(SquareFreePolynomial polynomial, int count, Budget budget) {
    if (count == 0) {
      return List.of();
    }
    List<ComplexBall> points = starts(polynomial, budget);
    for (long precision = 128; ; precision *= 2) {
      BallArithmetic balls = new BallArithmetic(precision, budget);
      boolean[] done = new boolean[points.size()];
      for (long round = 0, moved = 1; moved > 0 && round < precision; round++) {
        moved = 0;
        for (int k = 0; k < points.size(); k++) {
          done[k] = done[k] || !improve(points, k, polynomial, balls);
          moved += done[k] ? 0 : 1;
        }
      }
      List<ComplexBall> boxes = new ArrayList<>();
      for (ComplexBall point : points) {
        // A margin keeps the box's own root far nearer to its middle than any other.
        ComplexBall box = box(point, polynomial, 8, balls);
        if (box != null
            && box.imaginary().certainSign() > 0
            && boxes.stream().allMatch(other -> other.subtract(box, balls).excludesZero())) {
          boxes.add(box);
        }
      }
      if (boxes.size() == count) {
        return boxes;
      }
    }
  }

  /** A box around a point that holds a root, made 2^margin times wider; or null. */
  static @Nullable ComplexBall box(
      ComplexBall point, SquareFreePolynomial polynomial, int margin, BallArithmetic balls) {
    SquareFreePolynomial.Tangent at = polynomial.at(point, balls);
    if (at.slope().norm(balls).certainSign() == 0) {
      return null;
    }
    ComplexBall step = at.newtonStep(balls);
    long reach = Math.max(step.magnitude() + 1, point.magnitude() - balls.precision());
    Ball radius = balls.multiply(Ball.within(reach + margin), Ball.of(polynomial.degree()));
    return point.add(new ComplexBall(radius, radius), balls);
  }

  /** Points on the circles that the coefficients' Newton polygon suggests (Bini, 1996). */
  private static List<ComplexBall> starts(SquareFreePolynomial polynomial, Budget budget) {
    NavigableMap<Integer, Long> sizes = polynomial.magnitudes(budget);
    List<ComplexBall> points = new ArrayList<>();
    while (points.size() < polynomial.degree()) {
      int from = points.size();
      int to = from;
      double slope = Double.NEGATIVE_INFINITY;
      for (Map.Entry<Integer, Long> size : sizes.tailMap(from, false).entrySet()) {
        double rise =
            (double) (size.getValue() - requireNonNull(sizes.get(from))) / (size.getKey() - from);
        to = rise >= slope ? size.getKey() : to;
        slope = Math.max(slope, rise);
      }
      long exponent = (long) Math.floor(-slope);
      double radius = StrictMath.pow(2, 30 - slope - (double) exponent);
      for (int k = from; k < to; k++) {
        // The offsets only keep the points off the real axis, and out of line with each other.
        double angle = 2 * Math.PI * k / (to - from) + 0.7 + from;
        points.add(
            new ComplexBall(
                Ball.of((long) (radius * StrictMath.cos(angle))).shift(exponent - 30),
                Ball.of((long) (radius * StrictMath.sin(angle))).shift(exponent - 30)));
      }
    }
    return points;
  }

  /** Moves one point, unless the precision cannot tell it from a root. */
  private static boolean improve(
      List<ComplexBall> points, int k, SquareFreePolynomial polynomial, BallArithmetic balls) {
    ComplexBall point = points.get(k);
    SquareFreePolynomial.Tangent at = polynomial.at(point, balls);
    try {
      ComplexBall pull = at.slope().centre().multiply(at.value().reciprocal(balls), balls);
      BallArithmetic coarse = balls.withPrecision(60);
      for (int other = 0; other < points.size(); other++) {
        if (other != k) {
          pull =
              pull.subtract(
                      point.subtract(points.get(other), balls).centre().reciprocal(coarse), balls)
                  .centre();
        }
      }
      ComplexBall step = pull.reciprocal(balls).centre();
      points.set(k, point.subtract(step, balls).centre());
      return step.magnitude() > point.magnitude() - balls.precision() / 2;
    } catch (BallArithmetic.TooWide nearEnough) {
      return false;
    }
  }
}
