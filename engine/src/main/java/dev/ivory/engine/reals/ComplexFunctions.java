package dev.ivory.engine.reals;

import dev.ivory.internal.evaluation.Value;

/**
 * The circular functions and their inverses, of a complex number a + bi. Like those of {@link
 * Elementary} the formulas are exact, so they need no error bounds (Abramowitz and Stegun, 4.3.55
 * to 4.3.58 and 4.4.37 to 4.4.39). On a cut, the value is continuous with the side that lies
 * counterclockwise of it, as in mpmath.
 */
public final class ComplexFunctions {
  private static final Value ONE = Value.Exact.ONE;
  private static final Value HALF = Value.Exact.of(1, 2);

  private final RealNumbers numbers;
  private final Elementary real;

  public ComplexFunctions(RealNumbers numbers) {
    this.numbers = numbers;
    this.real = new Elementary(numbers);
  }

  /** The number times i or, for a negative sign, times -i. */
  public ComplexParts turned(ComplexParts z, int sign) {
    return new ComplexParts(times(z.imaginary(), -sign), times(z.real(), sign));
  }

  public ComplexParts sin(ComplexParts z) {
    return new ComplexParts(
        numbers.multiply(numbers.sin(z.real()), real.meanOfExponentials(z.imaginary(), 1)),
        numbers.multiply(real.cos(z.real()), real.meanOfExponentials(z.imaginary(), -1)));
  }

  public ComplexParts cos(ComplexParts z) {
    return sin(new ComplexParts(numbers.add(z.real(), real.piTimes(1, 2)), z.imaginary()));
  }

  /** (sin 2a + i·sinh 2b)/(cos 2a + cosh 2b), through t = e^(-2|b|), which cannot overflow. */
  public ComplexParts tan(ComplexParts z) {
    int side = numbers.sign(z.imaginary());
    Value t = numbers.exp(times(z.imaginary(), -2 * side));
    Value angle = times(z.real(), 2);
    Value divisor =
        numbers.add(
            numbers.add(ONE, real.square(t)), numbers.multiply(times(t, 2), real.cos(angle)));
    Elementary.require(side != 0 || !numbers.isZero(divisor), "the function has a pole here");
    return new ComplexParts(
        numbers.divide(numbers.multiply(times(t, 2), numbers.sin(angle)), divisor),
        numbers.divide(times(numbers.subtract(ONE, real.square(t)), side), divisor));
  }

  /** tan(π/2 - z). */
  public ComplexParts cot(ComplexParts z) {
    return tan(fromRightAngle(z));
  }

  public ComplexParts sec(ComplexParts z) {
    return csc(fromRightAngle(z));
  }

  /** Through t = e^-|b|: twice t·sin z is (1 + t²)·sin a ± i·(1 - t²)·cos a. */
  public ComplexParts csc(ComplexParts z) {
    int side = numbers.sign(z.imaginary());

    Value t = numbers.exp(times(z.imaginary(), -side));
    ComplexParts scaled =
        new ComplexParts(
            numbers.multiply(numbers.add(ONE, real.square(t)), numbers.sin(z.real())),
            numbers.multiply(
                times(numbers.subtract(ONE, real.square(t)), side), real.cos(z.real())));
    Elementary.require(side != 0 || !numbers.isZero(scaled.real()), "the function has a pole here");
    Value factor = numbers.divide(times(t, 2), scaled.norm(numbers));
    return new ComplexParts(
        numbers.multiply(scaled.real(), factor),
        numbers.multiply(numbers.negate(scaled.imaginary()), factor));
  }

  /** asin(a/α) ± i·acosh(α), where α is the mean of the distances to 1 and to -1. */
  public ComplexParts asin(ComplexParts z) {
    Value a = z.real();
    int side = numbers.sign(z.imaginary());
    int half = numbers.decidedSign(a).orElse(1);
    if (half == 0) {
      return new ComplexParts(Value.Exact.ZERO, real.asinh(z.imaginary()));
    }
    if (side == 0) {
      return numbers.compare(real.square(a), ONE) <= 0
          ? new ComplexParts(real.asin(a), Value.Exact.ZERO)
          : new ComplexParts(real.piTimes(half, 2), times(real.acosh(times(a, half)), -half));
    }
    Value mean =
        numbers.multiply(
            numbers.add(
                real.hypot(numbers.add(a, ONE), z.imaginary()),
                real.hypot(numbers.subtract(a, ONE), z.imaginary())),
            HALF);
    return new ComplexParts(real.asin(numbers.divide(a, mean)), times(real.acosh(mean), side));
  }

  public ComplexParts acos(ComplexParts z) {
    return fromRightAngle(asin(z));
  }

  /** Of a number that is not real: ±i·acos z, whichever has a positive real part. */
  public ComplexParts acosh(ComplexParts z) {
    return turned(acos(z), numbers.sign(z.imaginary()));
  }

  /** i/2·(ln(1 - iz) - ln(1 + iz)). */
  public ComplexParts atan(ComplexParts z) {
    ComplexParts first =
        new ComplexParts(numbers.add(ONE, z.imaginary()), numbers.negate(z.real()));
    ComplexParts second = new ComplexParts(numbers.subtract(ONE, z.imaginary()), z.real());
    Elementary.require(
        !numbers.isZero(first.value(numbers)) && !numbers.isZero(second.value(numbers)),
        "the function has a pole here");
    return new ComplexParts(
        numbers.multiply(numbers.subtract(second.argument(numbers), first.argument(numbers)), HALF),
        numbers.multiply(
            numbers.ln(numbers.divide(first.norm(numbers), second.norm(numbers))),
            Value.Exact.of(1, 4)));
  }

  private ComplexParts fromRightAngle(ComplexParts z) {
    return new ComplexParts(
        numbers.subtract(real.piTimes(1, 2), z.real()), numbers.negate(z.imaginary()));
  }

  private Value times(Value x, int factor) {
    return numbers.multiply(x, Value.Exact.of(factor, 1));
  }
}
