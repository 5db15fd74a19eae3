package dev.ivory.engine.roots;

import dev.ivory.engine.balls.Intervals;
import dev.ivory.engine.reals.Computable;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.engine.series.Bracket;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Radicals;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One real root of a polynomial, which is not zero. */
final class RealRoot implements Computable {
  private final SquareFreePolynomial polynomial;
  private final int position;
  private final Bracket bracket;
  private Ball ball = Ball.within(0);

  /** The position counts from zero outwards, with the root's sign. */
  RealRoot(SquareFreePolynomial polynomial, int position, Bracket bracket) {
    this.polynomial = polynomial;
    this.position = position;
    this.bracket = bracket;
  }

  @Override
  public Object identity() {
    return List.of(RealRoot.class, polynomial.coefficients, position);
  }

  @Override
  public Ball enclose(List<Ball> operands, BallArithmetic outer) {
    while (!ball.isAccurateTo(outer.precision())) {
      BallArithmetic balls = polynomial.guarded(outer);
      ball = bracket.refine((x, withSlope) -> polynomial.at(x, withSlope, balls), balls);
      if (!ball.isAccurateTo(outer.precision())) {
        polynomial.doubleGuard();
      }
    }
    return outer.trim(ball);
  }

  /**
   * A rational root is a root of the integers of each root of primes apart. So its denominator
   * divides any integer of the leading coefficient.
   */
  @Override
  public @Nullable Value asFormula(RealNumbers numbers) {
    Budget budget = numbers.budget();
    BigInteger lead = polynomial.coefficients.get(polynomial.degree()).top().coefficient(0);
    long size = Math.max(0, enclose(List.of(), new BallArithmetic(64, budget)).magnitude());
    BallArithmetic balls = new BallArithmetic(64 + size + lead.bitLength(), budget);
    Ball multiple = balls.multiply(enclose(List.of(), balls), Ball.of(lead));
    BigInteger nearest = multiple.upper().floor(budget);
    Form candidate = Form.of(Quotient.of(nearest, lead, budget));
    if (Intervals.compare(Ball.of(nearest), Intervals.lower(multiple)) < 0
        || !bracket.holds(
            Radicals.enclose(
                candidate, polynomial.guarded(balls.withPrecision(4 * balls.precision()))))) {
      return null;
    }
    Form value = Form.ZERO;
    for (int power = polynomial.degree(); power >= 0; power--) {
      value = value.multiply(candidate, budget).add(polynomial.coefficients.get(power), budget);
    }
    return value.isZero() ? Value.Exact.of(candidate) : null;
  }

  @Override
  public Algebraic root(Value self) {
    return new Algebraic(polynomial.coefficients, self, Value.Exact.ZERO);
  }
}
