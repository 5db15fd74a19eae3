package dev.ivory.engine.roots;

import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Integers;
import dev.ivory.internal.integers.Quotient;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Integer multiples of the coefficients of several polynomials of one degree, in Bernstein's basis
 * on an interval.
 */
final class Bernstein {
  final BigInteger[][] parts;

  record Halves(Bernstein lower, Bernstein upper) {}

  private Bernstein(BigInteger[][] parts) {
    this.parts = parts;
  }

  static Bernstein of(BigInteger[][] polynomials, long bound, Budget budget) {
    return new Bernstein(
        Arrays.stream(polynomials)
            .map(byPower -> of(byPower, bound, budget))
            .toArray(BigInteger[][]::new));
  }

  long bytes() {
    return (long) parts.length * (parts[0].length - 1) * (40 + parts[0][0].bitLength() / 16);
  }

  /**
   * On the interval from 0 to 2^bound, where bₖ = Σ C(k, j)·aⱼ·2^(bound·j)/C(n, j). The multiple
   * depends on the degree alone.
   */
  private static BigInteger[] of(BigInteger[] byPower, long bound, Budget budget) {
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
   * Those on the two halves, by de Casteljau's rule. In each half, all have one positive factor.
   */
  Halves halves(Budget budget) {
    int degree = parts[0].length - 1;
    BigInteger[][] lower = new BigInteger[parts.length][degree + 1];
    BigInteger[][] upper = new BigInteger[parts.length][degree + 1];
    for (int p = 0; p < parts.length; p++) {
      BigInteger[] b = parts[p].clone();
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
    return new Halves(withoutCommonTwos(lower), withoutCommonTwos(upper));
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

  private static Bernstein withoutCommonTwos(BigInteger[][] polynomials) {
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
    return new Bernstein(polynomials);
  }
}
