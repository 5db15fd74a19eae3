package dev.ivory.engine.reals;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.engine.balls.Pi;
import dev.ivory.engine.proofs.Proofs;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.integers.Budget;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the steps of a long formula keep, in the budget's own counts of memory and work. */
class KeptBallsTest {
  private static final int STEPS = 5000;
  private static final int PRECISION = 2048;

  /** Enough for some tens of passes over the steps, and far from a pass for each. */
  private final Budget budget = Budget.times(1).share(20);

  private final RealNumbers numbers = new RealNumbers(new Atoms(new Proofs()), budget, true);

  /** π, 2π, 3π and so on, each as a sum with the one before. */
  private List<Value> partialSums() {
    List<Value> sums = new ArrayList<>(List.of(numbers.pi()));
    while (sums.size() < STEPS) {
      sums.add(numbers.add(sums.get(sums.size() - 1), numbers.pi()));
    }
    return sums;
  }

  @Test
  void stepsThatAreOnlyPassedKeepNoBall() {
    Value last = partialSums().get(STEPS - 1);
    long before = budget.kept();
    assertTrue(numbers.enclose(last, PRECISION).isAccurateTo(PRECISION - 32));
    assertTrue(budget.kept() - before < 10 * PRECISION / 8);
  }

  @Test
  void askingForThemFromTheLastToTheFirstDoesNotStartOverEachTime() {
    List<Value> sums = partialSums();
    BallArithmetic balls = new BallArithmetic(PRECISION, Budget.UNLIMITED);
    Ball pi = Pi.enclose(balls);
    for (int count = STEPS; count > 0; count--) {
      Ball sum = numbers.enclose(sums.get(count - 1), PRECISION);
      assertTrue(sum.isAccurateTo(PRECISION - 32));
      assertEquals(0, balls.subtract(sum, balls.multiply(pi, Ball.of(count))).certainSign());
    }
  }
}
