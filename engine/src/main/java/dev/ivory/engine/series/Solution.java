package dev.ivory.engine.series;

import dev.ivory.engine.balls.Intervals;
import dev.ivory.engine.reals.Computable;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import java.util.List;
import java.util.Map;

/** The one zero of a curve on a piece of an interval over which it is monotonic. */
final class Solution implements Computable {
  private final Tape tape;
  private final Bracket bracket;

  Solution(Tape tape, Ball monotonic, int direction) {
    this.tape = tape;
    this.bracket = new Bracket(Intervals.lower(monotonic), Intervals.upper(monotonic), direction);
  }

  @Override
  public Ball enclose(List<Ball> operands, BallArithmetic arithmetic) {
    Plot plot = new Plot(tape.steps(), operands, Map.of(), arithmetic);
    return bracket.refine((x, withSlope) -> plot.at(x, withSlope ? 2 : 1), arithmetic);
  }

  /** An equation has one solution in its interval, and the operands hold the rest of both. */
  @Override
  public Object identity() {
    return List.of(Solution.class, tape.steps());
  }

  @Override
  public Value residual(Value at, RealNumbers numbers) {
    return Taylor.valueAt(tape, at, numbers);
  }

  @Override
  public boolean isolates(Value candidate, RealNumbers numbers) {
    return bracket.holds(numbers.enclose(candidate, 512));
  }
}
