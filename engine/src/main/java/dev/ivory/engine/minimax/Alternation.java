package dev.ivory.engine.minimax;

import dev.ivory.engine.balls.Intervals;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The equations p(xᵢ) + (-1)ⁱE = f(xᵢ), weighted, at one point more than there are coefficients;
 * and what they prove of the best polynomial.
 *
 * <p>Let B be the inverse of their matrix, and λᵢ = (-1)ⁱ times the ith entry of its last row. The
 * λᵢ add up to 1, and Σ λᵢ(-1)ⁱq(xᵢ) = 0 for every weighted polynomial q. Let a candidate's error e
 * be at most M in size everywhere, and let σᵢe(xᵢ) ≥ m for alternating signs σᵢ. The best error is
 * no greater than M, so the difference q of the best polynomial and the candidate has sᵢ = σᵢq(xᵢ)
 * + M - m ≥ 0, and Σ λᵢsᵢ = M - m. Its jth coefficient is Σ Bⱼᵢσᵢsᵢ. So if all λᵢ are positive,
 * which is checked, that is at most (M - m)·max |Bⱼᵢ|/λᵢ in size.
 */
final class Alternation {
  private final List<Sample> points;
  private final List<Integer> steps;
  private final BallArithmetic balls;

  Alternation(List<Sample> points, List<Integer> steps, BallArithmetic balls) {
    this.points = points;
    this.steps = steps;
    this.balls = balls;
  }

  /** The coefficients that solve the equations, and then E, as points. */
  List<Ball> solve() {
    return reduced(i -> List.of(points.get(i).target().get(0)), Ball::centre).stream()
        .map(row -> row.get(0))
        .toList();
  }

  /** Balls that hold the best coefficients, given a proven bound on a candidate's error. */
  List<Ball> enclose(List<Ball> candidate, Ball bound) {
    int size = points.size();
    List<List<Ball>> inverse =
        reduced(
            i -> IntStream.range(0, size).mapToObj(k -> k == i ? Ball.ONE : Ball.ZERO).toList(),
            ball -> ball);
    List<Ball> errors =
        IntStream.range(0, size)
            .mapToObj(i -> alternated(points.get(i).error(steps, candidate, balls).get(0), i))
            .toList();
    int sign = errors.get(0).middle().signum() < 0 ? 1 : 0;
    Ball least =
        errors.stream()
            .map(error -> Intervals.lower(alternated(error, sign)))
            .reduce(Intervals::min)
            .orElseThrow();
    Ball gap = Intervals.most(balls.subtract(bound, least));
    List<Ball> enclosures = new ArrayList<>();
    for (Ball coefficient : candidate) {
      Ball factor = Ball.ZERO;
      for (int i = 0; i < size; i++) {
        Ball weight = alternated(inverse.get(size - 1).get(i), i);
        if (weight.certainSign() <= 0) {
          throw new BallArithmetic.TooWide();
        }
        factor =
            Intervals.max(
                factor,
                Intervals.most(balls.divide(inverse.get(enclosures.size()).get(i), weight)));
      }
      enclosures.add(balls.add(coefficient, balls.multiply(factor, gap).asError()));
    }
    return enclosures;
  }

  private static Ball alternated(Ball value, int index) {
    return index % 2 == 0 ? value : value.negate();
  }

  /**
   * The inverse times some columns, by Gauss-Jordan elimination with the largest pivot of each
   * column.
   */
  private List<List<Ball>> reduced(IntFunction<List<Ball>> columns, UnaryOperator<Ball> kept) {
    int size = points.size();
    List<List<Ball>> rows = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      List<Ball> row = points.get(i).row(steps, balls);
      row.add(alternated(Ball.ONE, i));
      row.addAll(columns.apply(i));
      row.replaceAll(kept);
      rows.add(row);
    }
    for (int k = 0; k < size; k++) {
      int column = k;
      Collections.swap(
          rows,
          k,
          IntStream.range(k, size)
              .boxed()
              .max(
                  (a, b) ->
                      Intervals.compare(
                          Intervals.least(rows.get(a).get(column)),
                          Intervals.least(rows.get(b).get(column))))
              .orElseThrow());
      List<Ball> pivot = rows.get(k);
      Ball reciprocal = balls.divide(Ball.ONE, pivot.get(k));
      pivot
          .subList(k + 1, pivot.size())
          .replaceAll(entry -> kept.apply(balls.multiply(entry, reciprocal)));
      for (int i = 0; i < size; i++) {
        List<Ball> row = rows.get(i);
        for (int j = k + 1; i != k && j < row.size(); j++) {
          row.set(
              j, kept.apply(balls.subtract(row.get(j), balls.multiply(row.get(k), pivot.get(j)))));
        }
      }
    }
    return rows.stream().map(row -> row.subList(size, row.size())).toList();
  }
}
