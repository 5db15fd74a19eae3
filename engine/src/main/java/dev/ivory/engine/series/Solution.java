package dev.ivory.engine.series;

import dev.ivory.engine.balls.Intervals;
import dev.ivory.engine.reals.Computable;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import java.util.List;

/** The one zero of a curve on a piece of an interval over which it is monotonic. */
final class Solution implements Computable {
  private final CurveProgram program;
  private final Singularities singularities;
  private final Bracket bracket;

  Solution(CurveProgram program, Singularities singularities, Ball monotonic, int direction) {
    this.program = program;
    this.singularities = singularities;
    this.bracket = new Bracket(Intervals.lower(monotonic), Intervals.upper(monotonic), direction);
  }

  @Override
  public Ball enclose(List<Ball> operands, BallArithmetic arithmetic) {
    CurveEnclosure enclosure = new CurveEnclosure(program, operands, singularities, arithmetic);
    return bracket.refine((x, withSlope) -> enclosure.at(x, withSlope ? 2 : 1), arithmetic);
  }

  /** An equation has one solution in its interval, and the operands hold the rest of both. */
  @Override
  public Object identity() {
    return List.of(Solution.class, program.steps());
  }

  @Override
  public Value residual(Value at, RealNumbers numbers) {
    return singularities.valueAt(at, numbers);
  }

  @Override
  public boolean isolates(Value candidate, RealNumbers numbers) {
    return bracket.holds(numbers.enclose(candidate, 512));
  }
}
