package dev.ivory;

import java.math.BigInteger;
import java.util.Random;

/** Small random values of each type. */
final class RandomValues {
  private static final long[] EDGES = {
    0,
    1,
    2,
    3,
    1L << 31,
    (1L << 32) + 1,
    3_037_000_499L,
    3_037_000_500L,
    1L << 53,
    1L << 62,
    Long.MAX_VALUE,
    Long.MIN_VALUE
  };

  private RandomValues() {}

  /** Small, near an edge of {@code long}, or of any length. */
  static BigInteger integer(Random random) {
    BigInteger size =
        switch (random.nextInt(4)) {
          case 0 -> BigInteger.valueOf(random.nextInt(100));
          case 1 ->
              BigInteger.valueOf(EDGES[random.nextInt(EDGES.length)])
                  .add(BigInteger.valueOf(random.nextInt(3) - 1));
          case 2 -> new BigInteger(random.nextInt(66), random);
          default -> new BigInteger(random.nextInt(400), random);
        };
    return random.nextBoolean() ? size : size.negate();
  }

  static BigInteger nonZeroInteger(Random random) {
    BigInteger integer = integer(random);
    return integer.signum() == 0 ? BigInteger.ONE : integer;
  }

  static Rational smallRational(Random random) {
    return Rational.of(
        (1L + random.nextInt(9)) * (random.nextBoolean() ? 1 : -1), 1 + random.nextInt(4));
  }

  static Radical squareRoots(Random random) {
    return (Radical) sum(random, 1 + random.nextInt(5), "√2", "√3", "√5", "√6", "√7", "√22");
  }

  static Radical radical(Random random) {
    return (Radical) sum(random, 1 + random.nextInt(3), "√2", "√3", "∛2", "∛5", "∜3");
  }

  static Geometric geometric(Random random) {
    return (Geometric)
        sum(random, 1 + random.nextInt(4), "√2", "i", "i₁", "h₀", "h₁", "h₂", "d₀", "d₁");
  }

  static Polynomial polynomial(Random random) {
    return sum(random, 1 + random.nextInt(3), "x", "x", "y", "x₁", "d", "f", "√2", "i");
  }

  static Ratio ratio(Random random) {
    Polynomial divisor = polynomial(random);
    return divisor.isZero() ? divisor : polynomial(random).divide(divisor);
  }

  /** A value of any of the six types. */
  static Ratio any(Random random) {
    return switch (random.nextInt(6)) {
      case 0 -> Rational.of(integer(random), nonZeroInteger(random));
      case 1 -> radical(random);
      case 2 -> Complex.of(squareRoots(random), smallRational(random));
      case 3 -> geometric(random);
      case 4 -> polynomial(random).multiply(geometric(random));
      default -> ratio(random);
    };
  }

  /** A sum of rationals times up to three of the factors. */
  static Polynomial sum(Random random, int terms, String... factors) {
    Polynomial sum = Rational.ZERO;
    for (int term = 0; term < terms; term++) {
      Polynomial product = smallRational(random);
      for (int count = random.nextInt(4); count > 0; count--) {
        product = product.multiply(Polynomial.parse(factors[random.nextInt(factors.length)]));
      }
      sum = sum.add(product);
    }
    return sum;
  }
}
