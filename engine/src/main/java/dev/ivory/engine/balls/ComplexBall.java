package dev.ivory.engine.balls;

import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;

/** A complex number whose parts lie in two balls. */
public record ComplexBall(Ball real, Ball imaginary) {
  public static final ComplexBall ZERO = of(Ball.ZERO);
  public static final ComplexBall ONE = of(Ball.ONE);

  public static ComplexBall of(Ball real) {
    return new ComplexBall(real, Ball.ZERO);
  }

  public ComplexBall add(ComplexBall other, BallArithmetic balls) {
    return new ComplexBall(balls.add(real, other.real), balls.add(imaginary, other.imaginary));
  }

  public ComplexBall subtract(ComplexBall other, BallArithmetic balls) {
    return new ComplexBall(
        balls.subtract(real, other.real), balls.subtract(imaginary, other.imaginary));
  }

  public ComplexBall multiply(ComplexBall other, BallArithmetic balls) {
    return new ComplexBall(
        balls.subtract(
            balls.multiply(real, other.real), balls.multiply(imaginary, other.imaginary)),
        balls.add(balls.multiply(real, other.imaginary), balls.multiply(imaginary, other.real)));
  }

  public ComplexBall reciprocal(BallArithmetic balls) {
    Ball norm = norm(balls);
    return new ComplexBall(balls.divide(real, norm), balls.divide(imaginary, norm).negate());
  }

  /** The square of the magnitude. */
  public Ball norm(BallArithmetic balls) {
    return balls.add(balls.multiply(real, real), balls.multiply(imaginary, imaginary));
  }

  public ComplexBall centre() {
    return new ComplexBall(real.centre(), imaginary.centre());
  }

  public boolean excludesZero() {
    return real.certainSign() != 0 || imaginary.certainSign() != 0;
  }

  /** An e with both parts below 2^e in size. */
  public long magnitude() {
    return Math.max(
        real.isExactlyZero() ? Long.MIN_VALUE / 2 : real.magnitude(),
        imaginary.isExactlyZero() ? Long.MIN_VALUE / 2 : imaginary.magnitude());
  }
}
