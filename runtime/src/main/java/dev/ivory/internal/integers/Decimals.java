package dev.ivory.internal.integers;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decimal values of rationals, paid for like all other work. */
public final class Decimals {
  private static final BigInteger FIVE = BigInteger.valueOf(5);

  private Decimals() {}

  /** The same number with the least scale that is not negative, or null if it never terminates. */
  public static @Nullable BigDecimal exact(Quotient value, Budget budget) {
    int twos = value.denominator().getLowestSetBit();
    Map<BigInteger, Long> removed = new HashMap<>();
    if (!Integers.isOne(
        Factoring.remove(value.denominator().shiftRight(twos), FIVE, removed, budget))) {
      return null;
    }
    long fives = removed.getOrDefault(FIVE, 0L);
    long scale = Math.max(twos, fives);
    BigInteger digits =
        Integers.multiply(value.numerator(), Integers.pow(FIVE, scale - fives, budget), budget);
    return new BigDecimal(Integers.shiftLeft(digits, scale - twos, budget), (int) scale);
  }

  /** Rounds as {@code BigDecimal}'s division does: an exact result is not padded with zeros. */
  public static BigDecimal round(Quotient value, MathContext context, Budget budget) {
    BigDecimal exact = exact(value, budget);
    if (exact != null) {
      payForDigits(exact.unscaledValue().bitLength(), budget);
      return exact.round(context);
    }
    payForDigits(value.numerator().bitLength() + (long) value.denominator().bitLength(), budget);
    return new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator()), context);
  }

  /** Rounds the end of a ball, to exactly as many digits as the context has. */
  public static BigDecimal round(Dyadic value, MathContext context, Budget budget) {
    BigDecimal rounded = round(Quotient.of(value, budget), context, budget);
    return rounded.setScale(rounded.scale() + context.getPrecision() - rounded.precision());
  }

  private static void payForDigits(long bits, Budget budget) {
    budget.spend(8, Budget.productCost(bits, bits));
  }
}
