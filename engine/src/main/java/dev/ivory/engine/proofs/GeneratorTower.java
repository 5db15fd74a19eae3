package dev.ivory.engine.proofs;

import dev.ivory.engine.balls.BallFunctions;
import dev.ivory.engine.balls.ComplexBall;
import dev.ivory.engine.reals.Enclosures;
import dev.ivory.engine.reals.Real;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Radicals;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The numbers that the symbols of a {@link PowerSum} stand for, each defined by those before it.
 * Generator n has two symbols: 2n for its value z, and 2n + 1 for exp(z), or for exp(iz) if z is an
 * angle. The first is the angle 2π.
 */
final class GeneratorTower {
  /** Bounds the recursion of elimination and of balls. */
  private static final int TALLEST = 200;

  /**
   * One generator.
   *
   * @param value its own symbol, unless it is the argument of an exponential
   * @param number what its own symbol stands for
   * @param power for a logarithm, what it is the logarithm of
   * @param polynomial for the root of a polynomial, the coefficients
   */
  record Generator(
      int valueSymbol,
      boolean isAngle,
      PowerRatio value,
      @Nullable Point number,
      @Nullable PowerRatio power,
      @Nullable List<Form> polynomial) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Generator that && valueSymbol == that.valueSymbol;
    }

    @Override
    public int hashCode() {
      return valueSymbol;
    }
  }

  /** A complex number, whose imaginary part is null if it has none. */
  record Point(Real real, @Nullable Real imaginary) {}

  private record BallKey(int symbol, long precision) {}

  private final Map<BallKey, ComplexBall> known = new HashMap<>();

  private final List<Generator> generators = new ArrayList<>();
  private final Budget budget;

  GeneratorTower(Real pi, Budget budget) {
    this.budget = budget;
    addSymbol(true, new Point(new Real(Real.Step.SUM, pi, pi), null), null, null);
  }

  /** A generator whose value is its own symbol. */
  Generator addSymbol(
      boolean isAngle, Point number, @Nullable PowerRatio power, @Nullable List<Form> polynomial) {
    PowerRatio value = PowerRatio.of(PowerSum.of(2 * generators.size(), Quotient.ONE, budget));
    return add(new Generator(2 * generators.size(), isAngle, value, number, power, polynomial));
  }

  Generator addExponent(boolean isAngle, PowerRatio value) {
    return add(new Generator(2 * generators.size(), isAngle, value, null, null, null));
  }

  private Generator add(Generator generator) {
    if (generators.size() == TALLEST) {
      throw Failure.limit("a proof would need too many different functions");
    }
    generators.add(generator);
    return generator;
  }

  Generator of(int symbol) {
    return generators.get(symbol / 2);
  }

  ComplexBall enclose(Generator generator, long precision) {
    BallKey key = new BallKey(generator.valueSymbol, precision);
    ComplexBall ball = known.get(key);
    if (ball == null) {
      Point number = generator.number;
      ball =
          number == null
              ? enclose(generator.value, precision)
              : new ComplexBall(
                  enclose(number.real, precision),
                  number.imaginary == null ? Ball.ZERO : enclose(number.imaginary, precision));
      known.put(key, ball);
    }
    return ball;
  }

  Ball enclose(Real real, long precision) {
    Ball ball = new Enclosures(budget).of(real, precision);
    if (ball == null) {
      throw new BallArithmetic.TooWide();
    }
    return ball;
  }

  ComplexBall enclose(PowerRatio ratio, long precision) {
    BallArithmetic balls = new BallArithmetic(precision, budget);
    return enclose(ratio.top(), precision)
        .multiply(enclose(ratio.bottom(), precision).reciprocal(balls), balls);
  }

  ComplexBall enclose(PowerSum sum, long precision) {
    BallArithmetic balls = new BallArithmetic(precision, budget);
    ComplexBall total = ComplexBall.ZERO;
    for (Map.Entry<Exponents, Form> term : sum.terms().entrySet()) {
      ComplexBall coefficient = ComplexBall.of(Radicals.enclose(term.getValue(), balls));
      total = total.add(coefficient.multiply(enclose(term.getKey(), balls), balls), balls);
    }
    return total;
  }

  private ComplexBall enclose(Exponents exponents, BallArithmetic balls) {
    ComplexBall product = ComplexBall.ONE;
    Ball logarithm = Ball.ZERO;
    Ball angle = Ball.ZERO;
    for (int k = 0; k < exponents.size(); k++) {
      Generator generator = of(exponents.symbol(k));
      ComplexBall value = enclose(generator, balls.precision());
      if (exponents.symbol(k) == generator.valueSymbol) {
        product = product.multiply(pow(value, exponents.power(k).numerator(), balls), balls);
      } else {
        Ball part =
            balls.multiply(value.real(), Radicals.enclose(Form.of(exponents.power(k)), balls));
        angle = generator.isAngle ? balls.add(angle, part) : angle;
        logarithm = generator.isAngle ? logarithm : balls.add(logarithm, part);
      }
    }
    BallFunctions functions = new BallFunctions(balls);
    product =
        logarithm.isExactlyZero()
            ? product
            : product.multiply(ComplexBall.of(functions.exp(logarithm)), balls);
    return angle.isExactlyZero()
        ? product
        : product.multiply(new ComplexBall(functions.cos(angle), functions.sin(angle)), balls);
  }

  private static ComplexBall pow(ComplexBall base, BigInteger exponent, BallArithmetic balls) {
    ComplexBall result = ComplexBall.ONE;
    for (int bit = exponent.abs().bitLength() - 1; bit >= 0; bit--) {
      result = result.multiply(result, balls);
      result = exponent.abs().testBit(bit) ? result.multiply(base, balls) : result;
    }
    return exponent.signum() < 0 ? result.reciprocal(balls) : result;
  }
}
