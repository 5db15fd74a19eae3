package dev.ivory.internal.normal;

import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Integers;
import dev.ivory.internal.integers.Quotient;
import java.math.BigInteger;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;

/**
 * The nearest fraction with a bounded denominator. It is the last convergent of the continued
 * fraction within the bound, or the last intermediate fraction (Khinchin, Continued Fractions, §6).
 */
public final class BestFraction {
  private BestFraction() {}

  public static Quotient of(Form real, BigInteger bound, Budget budget) {
    return of(
        scale -> Radicals.floor(real.multiply(Form.of(scale), budget), budget),
        fraction -> Radicals.signum(real.subtract(Form.of(fraction), budget), budget),
        bound,
        budget);
  }

  /**
   * On a tie it takes the smaller denominator, and then the smaller value.
   *
   * @param floorOfMultiple gives the floor of the number times a positive integer
   * @param side gives the sign of the number less a fraction
   */
  public static Quotient of(
      UnaryOperator<BigInteger> floorOfMultiple,
      ToIntFunction<Quotient> side,
      BigInteger bound,
      Budget budget) {
    // Fractions within the bound lie over 1/bound² apart, and so do their midpoints from them by
    // half of that. So the two around this stand-in include the nearest to the number itself.
    BigInteger scale = Integers.multiply(bound, bound, budget).shiftLeft(2);
    BigInteger[] rest = {floorOfMultiple.apply(scale), scale};
    BigInteger[] older = {BigInteger.ZERO, BigInteger.ONE};
    BigInteger[] newer = {BigInteger.ONE, BigInteger.ZERO};
    while (rest[1].signum() != 0) {
      BigInteger digit = Integers.floorDivide(rest[0], rest[1], budget);
      BigInteger[] next = step(older, newer, digit, budget);
      if (next[1].compareTo(bound) > 0) {
        break;
      }
      older = newer;
      newer = next;
      rest =
          new BigInteger[] {rest[1], rest[0].subtract(Integers.multiply(digit, rest[1], budget))};
    }
    BigInteger[] between =
        step(older, newer, Integers.divide(bound.subtract(older[1]), newer[1], budget), budget);
    Quotient a = Quotient.ofCoprime(newer[0], newer[1]);
    Quotient b = Quotient.ofCoprime(between[0], between[1]);
    Quotient low = a.compareTo(b) < 0 ? a : b;
    Quotient high = a.compareTo(b) < 0 ? b : a;
    int sign = side.applyAsInt(a.add(b, budget).multiply(Quotient.of(1, 2), budget));
    return sign < 0 || (sign == 0 && low.denominator().compareTo(high.denominator()) <= 0)
        ? low
        : high;
  }

  private static BigInteger[] step(
      BigInteger[] older, BigInteger[] newer, BigInteger digit, Budget budget) {
    return new BigInteger[] {
      older[0].add(Integers.multiply(digit, newer[0], budget)),
      older[1].add(Integers.multiply(digit, newer[1], budget))
    };
  }
}
