package dev.ivory.engine.series;

import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import java.util.List;

/**
 * A function of one real variable beyond the elementary ones, with a series wherever it has a
 * value. This is all that {@code solve}, {@code taylor} and {@code maxAbs} need of it. Equal ones
 * are one function.
 */
public interface SmoothFunction {
  /** Its value at a number; outside its domain, a failure. */
  Value at(Value x, RealNumbers numbers);

  /** A ball that holds its value at every point of a ball, however wide. */
  Ball over(Ball x, BallArithmetic balls);

  /** The series of its value at a series of two terms or more, given the constant term. */
  <T> List<T> series(List<T> argument, T value, Series<T> series);

  /** Whether it rises from zero on. Its values at the ends then bound it, however far apart. */
  default boolean risesFromZero() {
    return false;
  }

  /** Its value at a number, or at a function of a variable. */
  default Value of(Value x, FullNumbers numbers) {
    return numbers.varies(x) ? numbers.curve(this, x) : at(x, numbers);
  }
}
