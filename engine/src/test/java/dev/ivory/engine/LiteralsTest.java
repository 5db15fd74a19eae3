package dev.ivory.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Holds the literals to the JDK's exact decimal arithmetic. */
class LiteralsTest {
  private static BigDecimal firstRoundingThatReadsBack(double value, boolean single) {
    for (int digits = single ? 6 : 15; ; digits++) {
      BigDecimal rounded =
          new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
      String text = rounded.toString();
      if ((single ? Float.parseFloat(text) : Double.parseDouble(text)) == value) {
        return rounded;
      }
    }
  }

  private static void check(double value, boolean single) {
    String literal = Literals.of(single ? (Object) (float) value : (Object) value);
    assertEquals(
        0,
        firstRoundingThatReadsBack(value, single)
            .compareTo(new BigDecimal(literal.replace("f", ""))),
        literal);
  }

  @Test
  void aLiteralIsTheFirstRoundingThatReadsBack() {
    Random random = new Random(1);
    for (int k = 0; k < 20_000; k++) {
      double value = Math.scalb(random.nextGaussian(), random.nextInt(-100, 100));
      check(value, false);
      check((float) value, true);
      check(Math.scalb(value, random.nextInt(-800, 800)), false);
      // These lie on or beside ties, and at the ends of decades.
      check(Math.scalb((double) random.nextInt(1 << 20), -random.nextInt(30)), false);
      double ten = Double.parseDouble("1e" + random.nextInt(-30, 30));
      check(ten + random.nextInt(-3, 4) * Math.ulp(ten), false);
    }
  }

  @Test
  void aDecimalKeepsItsDigitsAndIsPlainNearOne() {
    Random random = new Random(2);
    for (int k = 0; k < 5000; k++) {
      BigInteger digits = new BigInteger(random.nextInt(90), random);
      BigDecimal value =
          new BigDecimal(k % 2 == 0 ? digits : digits.negate(), random.nextInt(-20, 40));
      int exponent = value.precision() - value.scale() - 1;
      assertEquals(
          -5 < exponent && exponent < 16
              ? value.toPlainString()
              : value.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent,
          Literals.decimal(value));
    }
  }
}
