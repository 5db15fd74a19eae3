package dev.ivory.engine.roots;

import dev.ivory.engine.balls.ComplexBall;
import dev.ivory.engine.balls.Intervals;
import dev.ivory.engine.reals.ComplexParts;
import dev.ivory.engine.reals.Computable;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import java.util.List;

/** One root above the real axis, as two reals that share their work. */
final class ComplexRoot {
  private final SquareFreePolynomial polynomial;
  private final int position;
  private final ComplexBall isolating;
  private final ComplexParts parts;
  private ComplexBall box;

  private ComplexRoot(
      SquareFreePolynomial polynomial, int position, ComplexBall isolating, RealNumbers numbers) {
    this.polynomial = polynomial;
    this.position = position;
    this.isolating = isolating;
    this.box = isolating;
    this.parts =
        new ComplexParts(
            numbers.computed(new Part(false), List.of()),
            numbers.computed(new Part(true), List.of()));
  }

  static ComplexParts of(
      SquareFreePolynomial polynomial, int position, ComplexBall isolating, RealNumbers numbers) {
    return new ComplexRoot(polynomial, position, isolating, numbers).parts;
  }

  /** Newton's method. A box that holds a root and lies in the isolating one holds this root. */
  private void refine(BallArithmetic outer) {
    ComplexBall point = box.centre();
    while (width(box) > box.magnitude() - outer.precision()) {
      BallArithmetic balls = polynomial.guarded(outer);
      ComplexBall next = AberthIsolation.box(point, polynomial, 0, balls);
      if (next != null) {
        point = point.subtract(polynomial.at(point, balls).newtonStep(balls), balls).centre();
        next = AberthIsolation.box(point, polynomial, 0, balls);
      }
      if (next != null
          && width(next) < width(box)
          && holds(isolating.real(), next.real())
          && holds(isolating.imaginary(), next.imaginary())) {
        box = next;
      } else {
        polynomial.doubleGuard();
        point = box.centre();
      }
    }
  }

  private static long width(ComplexBall box) {
    return Math.max(box.real().errorMagnitude(), box.imaginary().errorMagnitude());
  }

  private static boolean holds(Ball outer, Ball inner) {
    return Intervals.compare(Intervals.lower(outer), Intervals.lower(inner)) <= 0
        && Intervals.compare(Intervals.upper(inner), Intervals.upper(outer)) <= 0;
  }

  private final class Part implements Computable {
    private final boolean imaginary;

    Part(boolean imaginary) {
      this.imaginary = imaginary;
    }

    @Override
    public Object identity() {
      return List.of(ComplexRoot.class, polynomial.coefficients, position, imaginary);
    }

    @Override
    public boolean isPositive() {
      return imaginary;
    }

    @Override
    public Ball enclose(List<Ball> operands, BallArithmetic arithmetic) {
      refine(arithmetic);
      return arithmetic.trim(imaginary ? box.imaginary() : box.real());
    }

    @Override
    public Algebraic root(Value self) {
      return new Algebraic(polynomial.coefficients, parts.real(), parts.imaginary());
    }
  }
}
