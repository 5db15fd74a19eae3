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
public final class Fraction implements Comparable<Fraction> {
  public static final Fraction ZERO = new Fraction(0, 1);
  public static final Fraction ONE = new Fraction(1, 1);

  private final long top;
  private final long bottom;
  private final BigInteger @Nullable [] large;

  private Fraction(long top, long bottom) {
    this.top = top;
    this.bottom = bottom;
    this.large = null;
  }

  private Fraction(BigInteger numerator, BigInteger denominator) {
    boolean fits =
        numerator.bitLength() < Long.SIZE
            && denominator.bitLength() < Long.SIZE
            && numerator.longValue() != Long.MIN_VALUE;
    this.top = fits ? numerator.longValue() : 0;
    this.bottom = fits ? denominator.longValue() : 0;
    this.large = fits ? null : new BigInteger[] {numerator, denominator};
  }

  public static Fraction of(BigInteger integer) {
    return new Fraction(integer, BigInteger.ONE);
  }

  public static Fraction of(long numerator, long denominator) {
    if (denominator <= 0 || numerator == Long.MIN_VALUE) {
      return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator), Budget.UNLIMITED);
    }
    if (numerator == 1 || denominator == 1) {
      return new Fraction(numerator, denominator);
    }
    long gcd = IntegerGcd.of(Math.abs(numerator), denominator);
    return gcd == 1
        ? new Fraction(numerator, denominator)
        : new Fraction(numerator / gcd, denominator / gcd);
  }

  public static Fraction of(BigInteger numerator, BigInteger denominator, Budget budget) {
    if (denominator.signum() == 0) {
      throw Failure.divisionByZero();
    }
    BigInteger gcd = IntegerGcd.of(numerator, denominator, budget);
    gcd = denominator.signum() < 0 ? gcd.negate() : gcd;
    return new Fraction(
        Integers.divide(numerator, gcd, budget), Integers.divide(denominator, gcd, budget));
  }

  public static Fraction of(Dyadic value, Budget budget) {
    return value.exponent() >= 0
        ? of(value.floor(budget))
        : new Fraction(
            value.significand(), Integers.shiftLeft(BigInteger.ONE, -value.exponent(), budget));
  }

  public static Fraction of(BigDecimal value, Budget budget) {
    if (value.signum() == 0) {
      return ZERO;
    }
    Fraction scale = of(10, 1).pow(BigInteger.valueOf(value.scale()).negate(), budget);
    return of(value.unscaledValue()).multiply(scale, budget);
  }

  /** From parts that are known to be coprime, the second positive. */
  public static Fraction ofCoprime(BigInteger numerator, BigInteger denominator) {
    return new Fraction(numerator, denominator);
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

  public boolean isInteger() {
    return large == null ? bottom == 1 : Integers.isOne(large[1]);
  }

  public Fraction negate() {
    return large == null ? new Fraction(-top, bottom) : new Fraction(large[0].negate(), large[1]);
  }

  public Fraction reciprocal() {
    if (signum() == 0) {
      throw Failure.divisionByZero();
    }
    if (large == null) {
      return new Fraction(top < 0 ? -bottom : bottom, Math.abs(top));
    }
    return new Fraction(signum() < 0 ? large[1].negate() : large[1], large[0].abs());
  }

  /** Whether the product is below 2⁶² in magnitude, so that two such add without overflow. */
  private static boolean productFits(long a, long b) {
    return Long.numberOfLeadingZeros(Math.abs(a)) + Long.numberOfLeadingZeros(Math.abs(b)) >= 66;
  }

  public Fraction add(Fraction other, Budget budget) {
    if (large == null && other.large == null) {
      long gcd = IntegerGcd.of(bottom, other.bottom);
      long mine = gcd == 1 ? bottom : bottom / gcd;
      long theirs = gcd == 1 ? other.bottom : other.bottom / gcd;
      if (productFits(top, theirs) && productFits(other.top, mine) && productFits(bottom, theirs)) {
        long sum = top * theirs + other.top * mine;
        long common = gcd == 1 ? 1 : IntegerGcd.of(Math.abs(sum % gcd), gcd);
        return common == 1
            ? new Fraction(sum, mine * other.bottom)
            : new Fraction(sum / common, mine * (other.bottom / common));
      }
    }
    return denominator().compareTo(other.denominator()) >= 0
        ? addLarge(this, other, budget)
        : addLarge(other, this, budget);
  }

  private static Fraction addLarge(Fraction wide, Fraction narrow, Budget budget) {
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
        ? new Fraction(sum, Integers.multiply(b, dOverGcd, budget))
        : new Fraction(
            Integers.divide(sum, common, budget),
            Integers.multiply(bOverGcd, Integers.divide(d, common, budget), budget));
  }

  public Fraction multiply(Fraction other, Budget budget) {
    if (large == null && other.large == null) {
      long first = IntegerGcd.of(Math.abs(top), other.bottom);
      long second = IntegerGcd.of(Math.abs(other.top), bottom);
      long a = first == 1 ? top : top / first;
      long d = first == 1 ? other.bottom : other.bottom / first;
      long c = second == 1 ? other.top : other.top / second;
      long b = second == 1 ? bottom : bottom / second;
      if (productFits(a, c) && productFits(b, d)) {
        return new Fraction(a * c, b * d);
      }
    }
    return multiplyLarge(other, budget);
  }

  private Fraction multiplyLarge(Fraction other, Budget budget) {
    Fraction first = of(numerator(), other.denominator(), budget);
    Fraction second = of(other.numerator(), denominator(), budget);
    return new Fraction(
        Integers.multiply(first.numerator(), second.numerator(), budget),
        Integers.multiply(first.denominator(), second.denominator(), budget));
  }

  public Fraction pow(BigInteger exponent, Budget budget) {
    Fraction base = exponent.signum() < 0 ? reciprocal() : this;
    return new Fraction(
        Integers.pow(base.numerator(), exponent.abs(), budget),
        Integers.pow(base.denominator(), exponent.abs(), budget));
  }

  /** The greatest rational of which both are integer multiples. */
  public Fraction gcd(Fraction other, Budget budget) {
    BigInteger cofactor = of(denominator(), other.denominator(), budget).numerator();
    return new Fraction(
        IntegerGcd.of(numerator(), other.numerator(), budget),
        Integers.multiply(cofactor, other.denominator(), budget));
  }

  public BigInteger floor(Budget budget) {
    return Integers.floorDivide(numerator(), denominator(), budget);
  }

  @Override
  public int compareTo(Fraction other) {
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
    return other instanceof Fraction that
        && top == that.top
        && bottom == that.bottom
        && Arrays.equals(large, that.large);
  }

  @Override
  public int hashCode() {
    return large == null ? Long.hashCode(top * 1_000_003 + bottom) : Arrays.hashCode(large);
  }
}
