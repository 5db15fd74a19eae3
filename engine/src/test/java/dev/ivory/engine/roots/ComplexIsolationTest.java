package dev.ivory.engine.roots;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.engine.balls.ComplexBall;
import dev.ivory.engine.proofs.Proofs;
import dev.ivory.engine.reals.Atoms;
import dev.ivory.engine.series.FullNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.normal.Form;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/**
 * The boxes of complex roots by themselves, where a last rounding would hide one that is too small.
 */
class ComplexIsolationTest {
  private static final BallArithmetic FINE = new BallArithmetic(300, Budget.UNLIMITED);

  private final FullNumbers numbers =
      new FullNumbers(new Atoms(new Proofs()), Budget.times(1).share(10), true);

  private static Ball interval(long middle, long radius, int exponent) {
    return new Ball(BigInteger.valueOf(middle), BigInteger.valueOf(radius), exponent);
  }

  @Test
  void aBoxAroundAnyPointHoldsARoot() {
    SquareFreePolynomial cubic =
        SquareFreePolynomial.factors(
                List.of(Form.of(-8), Form.ZERO, Form.ZERO, Form.ONE), Budget.UNLIMITED)
            .get(0);
    Ball height = FINE.sqrt(Ball.of(3));
    List<ComplexBall> roots =
        List.of(
            ComplexBall.of(Ball.of(2)),
            new ComplexBall(Ball.of(-1), height),
            new ComplexBall(Ball.of(-1), height.negate()));
    Random random = new Random(1);
    for (int k = 0; k < 60; k++) {
      ComplexBall point =
          new ComplexBall(
              Ball.of(random.nextInt(2000) - 1000).shift(-random.nextInt(10)),
              Ball.of(random.nextInt(2000) - 1000).shift(-random.nextInt(10)));
      ComplexBall box = requireNonNull(AberthIsolation.box(point, cubic, k % 2, FINE));
      assertTrue(roots.stream().anyMatch(root -> !box.subtract(root, FINE).excludesZero()));
    }
    assertNull(AberthIsolation.box(ComplexBall.ZERO, cubic, 0, FINE));
  }

  /** The box holds 4 + 9i, but from its middle Newton's method goes to 8i, just outside. */
  @Test
  void aComplexRootNeverLeavesItsBox() {
    List<Form> coefficients = LongStream.of(6208, -512, 161, -8, 1).mapToObj(Form::of).toList();
    Value real =
        ComplexRoot.of(
                SquareFreePolynomial.factors(coefficients, Budget.UNLIMITED).get(0),
                0,
                new ComplexBall(interval(0, 5, 0), interval(69, 4, -3)),
                numbers)
            .real();
    assertEquals(Tag.LIMIT, assertThrows(Failure.class, () -> numbers.enclose(real, 64)).tag());
  }
}
