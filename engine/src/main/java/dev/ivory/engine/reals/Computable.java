package dev.ivory.engine.reals;

import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.normal.Form;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A real that is no formula in the elementary steps, but can be enclosed as tightly as asked. */
public interface Computable {
  /** A ball that holds it, given balls that hold its operands. */
  Ball enclose(List<Ball> operands, BallArithmetic arithmetic);

  /** Equal for two that give the same number from the same operands. */
  Object identity();

  default boolean isPositive() {
    return false;
  }

  /** Its side of a number, if it has a quicker way to that than a ball; or else 0. */
  default int side(Value number, RealNumbers numbers) {
    return 0;
  }

  /** The same number as a formula, if one can be proven. */
  default @Nullable Value asFormula(RealNumbers numbers) {
    return null;
  }

  /** Its value at an operand, as a formula in its value at another, if it knows one. */
  default @Nullable Value through(
      Value operand, Value otherOperand, Value otherValue, RealNumbers numbers) {
    return null;
  }

  /** For the solution of an equation, the difference of the two sides at a number. */
  default @Nullable Value residual(Value at, RealNumbers numbers) {
    return null;
  }

  /** Whether a number is proven to lie where the equation has no other solution. */
  default boolean isolates(Value candidate, RealNumbers numbers) {
    return false;
  }

  /** The root of a polynomial of which it, given as a number, is the real or imaginary part. */
  default @Nullable Algebraic root(Value self) {
    return null;
  }

  /**
   * A root of a polynomial that has no repeated one.
   *
   * @param coefficients real forms, the constant term first
   */
  record Algebraic(List<Form> coefficients, Value real, Value imaginary) {}
}
