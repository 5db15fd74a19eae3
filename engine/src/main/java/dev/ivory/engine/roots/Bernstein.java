package dev.ivory.engine.roots;

import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Integers;
import dev.ivory.internal.integers.Quotient;
import java.math.BigInteger;

/** Integer multiples of a polynomial's coefficients in Bernstein's basis on an interval. */
final class Bernstein {
  private Bernstein() {}

  /**
   * On the interval from 0 to 2^bound, where bₖ = Σ C(k, j)·aⱼ·2^(bound·j)/C(n, j). The multiple
   * depends on the degree alone.
   */
  static BigInteger[] of(BigInteger[] byPower, long bound, Budget budget) {
    int degree = byPower.length - 1;
    payForTriangle(degree, 2L * degree, budget);
    BigInteger[] binomials = new BigInteger[degree + 1];
    BigInteger multiple = BigInteger.ONE;
    for (int j = 0; j <= degree; j++) {
      binomials[j] =
          j == 0
              ? BigInteger.ONE
              : binomials[j - 1]
                  .multiply(BigInteger.valueOf(degree - j + 1L))
                  .divide(BigInteger.valueOf(j));
      multiple = multiple.multiply(Quotient.of(binomials[j], multiple, budget).numerator());
    }
    BigInteger[] b = new BigInteger[degree + 1];
    for (int j = 0; j <= degree; j++) {
      BigInteger scaled =
          Integers.multiply(byPower[j], Integers.divide(multiple, binomials[j], budget), budget);
      b[j] = Integers.shiftLeft(scaled, bound * j, budget);
    }
    payForTriangle(degree, bits(b), budget);
    for (int row = 1; row <= degree; row++) {
      for (int k = degree; k >= row; k--) {
        b[k] = b[k].add(b[k - 1]);
      }
    }
    return b;
  }

  /**
   * Those of several polynomials on the lower and on the upper half, by de Casteljau's rule. In
   * each half, all have one positive factor.
   */
  static BigInteger[][][] halves(BigInteger[][] polynomials, Budget budget) {
    int degree = polynomials[0].length - 1;
    BigInteger[][] lower = new BigInteger[polynomials.length][degree + 1];
    BigInteger[][] upper = new BigInteger[polynomials.length][degree + 1];
    for (int p = 0; p < polynomials.length; p++) {
      BigInteger[] b = polynomials[p].clone();
      payForTriangle(degree, bits(b), budget);
      // Sums stand for means, so a row is 2^row times too large.
      for (int last = degree; last >= 0; last--) {
        lower[p][degree - last] = Integers.shiftLeft(b[0], last, budget);
        upper[p][last] = Integers.shiftLeft(b[last], last, budget);
        for (int k = 0; k < last; k++) {
          b[k] = b[k].add(b[k + 1]);
        }
      }
    }
    return new BigInteger[][][] {withoutCommonTwos(lower), withoutCommonTwos(upper)};
  }

  private static void payForTriangle(int degree, long bits, Budget budget) {
    budget.spend((long) degree * degree / 2, 40 + (degree + bits) / 16);
  }

  private static long bits(BigInteger[] integers) {
    long bits = 0;
    for (BigInteger integer : integers) {
      bits = Math.max(bits, integer.bitLength());
    }
    return bits;
  }

  private static BigInteger[][] withoutCommonTwos(BigInteger[][] polynomials) {
    int twos = Integer.MAX_VALUE;
    for (BigInteger[] b : polynomials) {
      for (BigInteger integer : b) {
        twos = integer.signum() == 0 ? twos : Math.min(twos, integer.getLowestSetBit());
      }
    }
    for (BigInteger[] b : polynomials) {
      for (int k = 0; k < b.length; k++) {
        b[k] = b[k].shiftRight(twos);
      }
    }
    return polynomials;
  }
}
