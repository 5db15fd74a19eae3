package dev.ivory.engine.types;

import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Roundings;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.BinaryFormat;
import dev.ivory.internal.integers.Dyadic;
import dev.ivory.internal.integers.Quotient;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounding to a binary format or to significant digits in any mode, from the nearest value. */
final class RoundingModes {
  private static final int LEAST_DOUBLE_PLACE = -1074;
  private static final int LEAST_FLOAT_PLACE = -149;

  private RoundingModes() {}

  /**
   * As in IEEE 754, the result overflows if it would be past the largest number with an unbounded
   * exponent.
   */
  static double toBinary(Value real, boolean single, RoundingMode mode, RealNumbers numbers) {
    BinaryFormat format = single ? BinaryFormat.FLOAT : BinaryFormat.DOUBLE;
    if (mode == RoundingMode.HALF_EVEN) {
      return numbers.nearest(real, format);
    }
    Dyadic nearest = numbers.round(real, format);
    if (nearest.signum() != 0 && nearest.magnitude() > Double.MAX_EXPONENT + 2) {
      return format.toDouble(nearest);
    }
    long least = single ? LEAST_FLOAT_PLACE : LEAST_DOUBLE_PLACE;
    long place = nearest.signum() == 0 ? least : nearest.magnitude() - format.precision();
    if (nearest.significand().abs().bitLength() == 1
        && isSmaller(real, Quotient.of(nearest, numbers.budget()), numbers)) {
      place--;
    }
    place = Math.max(place, least);
    Value steps =
        numbers.multiply(real, numbers.pow(Value.Exact.of(2, 1), BigInteger.valueOf(-place)));
    return format.toDouble(new Dyadic(Roundings.toInteger(steps, mode, numbers), place));
  }

  static BigDecimal toDigits(Value real, int digits, RoundingMode mode, RealNumbers numbers) {
    BigDecimal nearest = numbers.round(real, digits);
    if (mode == RoundingMode.HALF_EVEN || nearest.signum() == 0) {
      return nearest;
    }
    int scale = nearest.scale() - nearest.precision() + digits;
    if (nearest.unscaledValue().abs().equals(BigInteger.TEN.pow(nearest.precision() - 1))
        && isSmaller(real, Quotient.of(nearest, numbers.budget()), numbers)) {
      scale++;
    }
    BigDecimal rounded = Roundings.toScale(real, scale, mode, numbers);
    return rounded.compareTo(nearest) == 0 ? nearest : rounded.round(new MathContext(digits));
  }

  /** Below a power of the radix in size, the last place is one further down. */
  private static boolean isSmaller(Value real, Quotient power, RealNumbers numbers) {
    return numbers.compare(real, Value.Exact.of(power)) == -power.signum();
  }
}
