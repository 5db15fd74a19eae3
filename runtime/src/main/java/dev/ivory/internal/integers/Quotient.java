package dev.ivory.internal.integers;

import dev.ivory.internal.failure.Failure;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A rational number in lowest terms with a positive denominator. Sums and products take Henrici's
 * small gcds (Knuth, TAOCP 4.5.1).
 *
 * <p>It is held in two longs exactly when both parts are below 2⁶³ in magnitude, so that negation
 * cannot overflow and each value has one representation.
 */
public final class Quotient implements Comparable<Quotient> {
  public static final Quotient ZERO = new Quotient(0, 1);
  public static final Quotient ONE = new Quotient(1, 1);

  private final long top;
  private final long bottom;
  private final BigInteger @Nullable [] large;

  private Quotient(long top, long bottom) {
    this.top = top;
    this.bottom = bottom;
    this.large = null;
  }

  private Quotient(BigInteger numerator, BigInteger denominator) {
    boolean fits =
        numerator.bitLength() < Long.SIZE
            && denominator.bitLength() < Long.SIZE
            && numerator.longValue() != Long.MIN_VALUE;
    this.top = fits ? numerator.longValue() : 0;
    this.bottom = fits ? denominator.longValue() : 0;
    this.large = fits ? null : new BigInteger[] {numerator, denominator};
  }

  public static Quotient of(BigInteger integer) {
    return integer.bitLength() < Long.SIZE - 1
        ? new Quotient(integer.longValue(), 1)
        : new Quotient(integer, BigInteger.ONE);
  }

  public static Quotient of(long numerator, long denominator) {
    if (denominator <= 0 || numerator == Long.MIN_VALUE) {
      return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator), Budget.UNLIMITED);
    }
    if (numerator == 1 || denominator == 1) {
      return new Quotient(numerator, denominator);
    }
    long gcd = IntegerGcd.of(Math.abs(numerator), denominator);
    return gcd == 1
        ? new Quotient(numerator, denominator)
        : new Quotient(numerator / gcd, denominator / gcd);
  }

  public static Quotient of(BigInteger numerator, BigInteger denominator, Budget budget) {
    if (denominator.signum() == 0) {
      throw Failure.divisionByZero();
    }
    BigInteger gcd = IntegerGcd.of(numerator, denominator, budget);
    gcd = denominator.signum() < 0 ? gcd.negate() : gcd;
    return new Quotient(
        Integers.divide(numerator, gcd, budget), Integers.divide(denominator, gcd, budget));
  }

  public static Quotient of(Dyadic value, Budget budget) {
    return value.exponent() >= 0
        ? of(value.floor(budget))
        : new Quotient(
            value.significand(), Integers.shiftLeft(BigInteger.ONE, -value.exponent(), budget));
  }

  public static Quotient of(BigDecimal value, Budget budget) {
    if (value.signum() == 0) {
      return ZERO;
    }
    Quotient scale = of(10, 1).pow(BigInteger.valueOf(value.scale()).negate(), budget);
    return of(value.unscaledValue()).multiply(scale, budget);
  }

  /** From parts that are known to be coprime, the second positive. */
  public static Quotient ofCoprime(BigInteger numerator, BigInteger denominator) {
    return new Quotient(numerator, denominator);
  }

  public BigInteger numerator() {
    return large == null ? BigInteger.valueOf(top) : large[0];
  }

  public BigInteger denominator() {
    return large == null ? BigInteger.valueOf(bottom) : large[1];
  }

  public int signum() {
    return large == null ? Long.signum(top) : large[0].signum();
  }

  /** Whether both parts fit a long. */
  public boolean isSmall() {
    return large == null;
  }

  /** The numerator of a small one. */
  public long smallNumerator() {
    return top;
  }

  /** The denominator of a small one. */
  public long smallDenominator() {
    return bottom;
  }

  /** The bits of both parts together. */
  public long bits() {
    return large == null
        ? 2 * Long.SIZE
            - Long.numberOfLeadingZeros(Math.abs(top))
            - Long.numberOfLeadingZeros(bottom)
        : (long) large[0].bitLength() + large[1].bitLength();
  }

  public boolean isInteger() {
    return large == null ? bottom == 1 : Integers.isOne(large[1]);
  }

  public Quotient negate() {
    return large == null ? new Quotient(-top, bottom) : new Quotient(large[0].negate(), large[1]);
  }

  public Quotient reciprocal() {
    if (signum() == 0) {
      throw Failure.divisionByZero();
    }
    if (large == null) {
      return new Quotient(top < 0 ? -bottom : bottom, Math.abs(top));
    }
    return new Quotient(signum() < 0 ? large[1].negate() : large[1], large[0].abs());
  }

  /** Whether the product is below 2⁶² in magnitude, so that two such add without overflow. */
  private static boolean productFits(long a, long b) {
    return Long.numberOfLeadingZeros(Math.abs(a)) + Long.numberOfLeadingZeros(Math.abs(b)) >= 66;
  }

  public Quotient add(Quotient other, Budget budget) {
    if (large == null && other.large == null) {
      long gcd = IntegerGcd.of(bottom, other.bottom);
      long mine = gcd == 1 ? bottom : bottom / gcd;
      long theirs = gcd == 1 ? other.bottom : other.bottom / gcd;
      if (productFits(top, theirs) && productFits(other.top, mine) && productFits(bottom, theirs)) {
        long sum = top * theirs + other.top * mine;
        long common = gcd == 1 ? 1 : IntegerGcd.of(Math.abs(sum % gcd), gcd);
        return common == 1
            ? new Quotient(sum, mine * other.bottom)
            : new Quotient(sum / common, mine * (other.bottom / common));
      }
    }
    return denominator().compareTo(other.denominator()) >= 0
        ? addLarge(this, other, budget)
        : addLarge(other, this, budget);
  }

  private static Quotient addLarge(Quotient wide, Quotient narrow, Budget budget) {
    BigInteger b = wide.denominator();
    BigInteger d = narrow.denominator();
    // One long division gives both the gcd g and b/g = (b div d)·(d/g) + (b mod d)/g.
    BigInteger[] parts = Integers.divideAndRemainder(b, d, budget);
    BigInteger gcd = IntegerGcd.of(d, parts[1], budget);
    BigInteger dOverGcd = Integers.divide(d, gcd, budget);
    BigInteger bOverGcd =
        Integers.multiply(parts[0], dOverGcd, budget).add(Integers.divide(parts[1], gcd, budget));
    BigInteger sum =
        Integers.multiply(wide.numerator(), dOverGcd, budget)
            .add(Integers.multiply(narrow.numerator(), bOverGcd, budget));
    BigInteger common = IntegerGcd.of(sum, gcd, budget);
    return Integers.isOne(common)
        ? new Quotient(sum, Integers.multiply(b, dOverGcd, budget))
        : new Quotient(
            Integers.divide(sum, common, budget),
            Integers.multiply(bOverGcd, Integers.divide(d, common, budget), budget));
  }

  public Quotient multiply(Quotient other, Budget budget) {
    if (large == null && other.large == null) {
      long first = IntegerGcd.of(Math.abs(top), other.bottom);
      long second = IntegerGcd.of(Math.abs(other.top), bottom);
      long a = first == 1 ? top : top / first;
      long d = first == 1 ? other.bottom : other.bottom / first;
      long c = second == 1 ? other.top : other.top / second;
      long b = second == 1 ? bottom : bottom / second;
      if (productFits(a, c) && productFits(b, d)) {
        return new Quotient(a * c, b * d);
      }
    }
    return multiplyLarge(other, budget);
  }

  private Quotient multiplyLarge(Quotient other, Budget budget) {
    Quotient first = of(numerator(), other.denominator(), budget);
    Quotient second = of(other.numerator(), denominator(), budget);
    return new Quotient(
        Integers.multiply(first.numerator(), second.numerator(), budget),
        Integers.multiply(first.denominator(), second.denominator(), budget));
  }

  public Quotient pow(BigInteger exponent, Budget budget) {
    Quotient base = exponent.signum() < 0 ? reciprocal() : this;
    return new Quotient(
        Integers.pow(base.numerator(), exponent.abs(), budget),
        Integers.pow(base.denominator(), exponent.abs(), budget));
  }

  /** The greatest rational of which both are integer multiples. */
  public Quotient gcd(Quotient other, Budget budget) {
    BigInteger cofactor = of(denominator(), other.denominator(), budget).numerator();
    return new Quotient(
        IntegerGcd.of(numerator(), other.numerator(), budget),
        Integers.multiply(cofactor, other.denominator(), budget));
  }

  public BigInteger floor(Budget budget) {
    return Integers.floorDivide(numerator(), denominator(), budget);
  }

  @Override
  public int compareTo(Quotient other) {
    if (large == null && other.large == null) {
      long high = Math.multiplyHigh(top, other.bottom);
      long otherHigh = Math.multiplyHigh(other.top, bottom);
      return high != otherHigh
          ? Long.compare(high, otherHigh)
          : Long.compareUnsigned(top * other.bottom, other.top * bottom);
    }
    return numerator()
        .multiply(other.denominator())
        .compareTo(other.numerator().multiply(denominator()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Quotient that
        && top == that.top
        && bottom == that.bottom
        && Arrays.equals(large, that.large);
  }

  @Override
  public int hashCode() {
    return large == null ? Long.hashCode(top * 1_000_003 + bottom) : Arrays.hashCode(large);
  }
}
