package dev.ivory.internal.evaluation;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** The integer that each of Java's rounding modes makes of a real. */
public final class Roundings {
  private Roundings() {}

  public static BigInteger toInteger(Value real, RoundingMode mode, Numbers numbers) {
    return switch (mode) {
      case FLOOR -> numbers.floor(real);
      case CEILING -> numbers.floor(numbers.negate(real)).negate();
      case DOWN, UP ->
          toInteger(
              real,
              (numbers.sign(real) < 0) == (mode == RoundingMode.UP)
                  ? RoundingMode.FLOOR
                  : RoundingMode.CEILING,
              numbers);
      case HALF_UP, HALF_DOWN, HALF_EVEN -> nearest(real, mode, numbers);
      case UNNECESSARY -> exactly(real, numbers);
    };
  }

  private static BigInteger nearest(Value real, RoundingMode ties, Numbers numbers) {
    Value raised = numbers.add(real, Value.Exact.of(1, 2));
    BigInteger upper = numbers.floor(raised);
    boolean tieGoesDown =
        ties == RoundingMode.HALF_EVEN
            ? upper.testBit(0)
            : (upper.signum() > 0) == (ties == RoundingMode.HALF_DOWN);
    return tieGoesDown && numbers.compare(raised, Value.Exact.of(upper)) == 0
        ? upper.subtract(BigInteger.ONE)
        : upper;
  }

  private static BigInteger exactly(Value real, Numbers numbers) {
    BigInteger integer = numbers.toInteger(real);
    if (integer == null) {
      throw new Failure(Tag.TYPE, "the value needs rounding, but the rounding is UNNECESSARY");
    }
    return integer;
  }

  /** The decimal of a scale, which may be negative. */
  public static BigDecimal toScale(Value real, int scale, RoundingMode mode, Numbers numbers) {
    Value power = numbers.pow(Value.Exact.of(10, 1), BigInteger.valueOf(scale));
    return new BigDecimal(toInteger(numbers.multiply(real, power), mode, numbers), scale);
  }
}
