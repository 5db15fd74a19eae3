package dev.ivory.engine.balls;

import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;

/** Balls taken as intervals. A point is a ball without a radius. */
public final class Intervals {
  private Intervals() {}

  public static Ball lower(Ball x) {
    return new Ball(x.middle().subtract(x.radius()), BigInteger.ZERO, x.exponent());
  }

  public static Ball upper(Ball x) {
    return new Ball(x.middle().add(x.radius()), BigInteger.ZERO, x.exponent());
  }

  /** The greatest size of its numbers. */
  public static Ball most(Ball x) {
    return upper(x.asError());
  }

  /** The least size of its numbers. */
  public static Ball least(Ball x) {
    return new Ball(
        x.middle().abs().subtract(x.radius()).max(BigInteger.ZERO), BigInteger.ZERO, x.exponent());
  }

  /** Compares two points, without shifting by more than their lengths. */
  public static int compare(Ball a, Ball b) {
    int sign = a.middle().signum();
    if (sign != b.middle().signum() || sign == 0) {
      return Integer.compare(sign, b.middle().signum());
    }
    if (a.magnitude() != b.magnitude()) {
      return sign * Long.compare(a.magnitude(), b.magnitude());
    }
    long exponent = Math.min(a.exponent(), b.exponent());
    return a.withExponent(exponent).middle().compareTo(b.withExponent(exponent).middle());
  }

  public static Ball max(Ball a, Ball b) {
    return compare(a, b) >= 0 ? a : b;
  }

  public static Ball min(Ball a, Ball b) {
    return compare(a, b) <= 0 ? a : b;
  }

  /** A ball that holds both, and all between them. */
  public static Ball hull(Ball a, Ball b, BallArithmetic balls) {
    Ball low = min(lower(a), lower(b));
    Ball high = max(upper(a), upper(b));
    return balls.add(balls.add(low, high), balls.subtract(high, low).asError()).shift(-1);
  }

  /** A ball for a number that both hold. */
  public static Ball intersection(Ball a, Ball b, BallArithmetic balls) {
    return hull(max(lower(a), lower(b)), min(upper(a), upper(b)), balls);
  }

  /**
   * Whether a function's bound on its slope loses little against the values at both ends, which
   * cost twice.
   */
  public static boolean isNarrow(Ball x) {
    return x.isAccurateTo(24) && x.errorMagnitude() < -24;
  }

  /** The fraction of the least denominator in a ball, from the continued fractions of its ends. */
  public static Quotient simplest(Ball x, Budget budget) {
    if (x.certainSign() <= 0) {
      return x.certainSign() == 0 ? Quotient.ZERO : simplest(x.negate(), budget).negate();
    }
    Quotient low = Quotient.of(x.lower(), budget);
    Quotient high = Quotient.of(x.upper(), budget);
    Deque<Quotient> wholes = new ArrayDeque<>();
    while (true) {
      budget.spend(500);
      Quotient above = Quotient.of(low.negate().floor(budget).negate());
      if (above.compareTo(high) <= 0) {
        Quotient fraction = above;
        for (Quotient whole : wholes) {
          fraction = whole.add(fraction.reciprocal(), budget);
        }
        return fraction;
      }
      Quotient whole = Quotient.of(low.floor(budget));
      wholes.push(whole);
      Quotient nextLow = high.add(whole.negate(), budget).reciprocal();
      high = low.add(whole.negate(), budget).reciprocal();
      low = nextLow;
    }
  }
}
