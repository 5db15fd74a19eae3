package dev.ivory.engine.series;

import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a series can be made of: exact values, or balls. */
public interface Coefficients<T> {
  T of(Quotient rational);

  /** Whether it is plainly zero, so that work on it can be skipped. */
  boolean isPlainZero(T x);

  T add(T a, T b);

  T multiply(T a, T b);

  T reciprocal(T x);

  T pi();

  T cos(T x);

  /** A step of one operand other than a reciprocal, which fails outside its domain. */
  T apply(Curve.Kind kind, BigInteger parameter, T x);

  T apply(SmoothFunction function, T x);

  /** The value of a root whose radicand may reach zero, where it has no slope; or else null. */
  default @Nullable T rootAtEdge(List<T> radicand, BigInteger index) {
    return null;
  }

  Budget budget();
}
