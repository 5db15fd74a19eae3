package dev.ivory.internal.integers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.internal.failure.Failure;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

/** What a ball says of itself, and the ends of its range. */
class BallTest {
  private static final Ball BALL = new Ball(BigInteger.valueOf(-1000), BigInteger.valueOf(3), -2);

  @Test
  void measuresItsRadius() {
    assertEquals(0, BALL.errorMagnitude());
    assertTrue(Ball.of(5).errorMagnitude() < Integer.MIN_VALUE);
    assertTrue(BALL.isAccurateTo(7));
    assertFalse(BALL.isAccurateTo(8));
    assertEquals(0.75, BALL.spread().upper().toDouble());
    assertEquals(-0.125, Ball.within(-3).lower().toDouble());
  }

  @Test
  void endsHaveFloors() {
    assertEquals(BigInteger.valueOf(-251), BALL.lower().floor(Budget.UNLIMITED));
    assertEquals(BigInteger.valueOf(-997 * 1024), BALL.shift(12).upper().floor(Budget.UNLIMITED));
    assertEquals(BigInteger.valueOf(-1), BALL.shift(-(1L << 39)).upper().floor(Budget.UNLIMITED));
  }

  @Test
  void trimmingKeepsThePrecisionAndTheRange() {
    BallArithmetic balls = new BallArithmetic(20, Budget.UNLIMITED);
    assertEquals(20, balls.trim(Ball.of(Long.MAX_VALUE)).middle().bitLength());
    assertThrows(Failure.class, () -> balls.trim(BALL.shift(1L << 41)));
    assertThrows(BallArithmetic.TooWide.class, () -> balls.trim(Ball.within(1L << 41)));
    assertEquals(0, balls.trim(BALL.shift(-(1L << 42))).certainSign());
  }

  @Test
  void onlyTerminatingFractionsHaveExactDecimals() {
    assertEquals(new BigDecimal("-0.0375"), Decimals.exact(Quotient.of(-3, 80), Budget.UNLIMITED));
    assertNull(Decimals.exact(Quotient.of(1, 30), Budget.UNLIMITED));
  }
}
