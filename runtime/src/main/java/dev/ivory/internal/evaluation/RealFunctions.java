package dev.ivory.internal.evaluation;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import java.math.BigInteger;

/**
 * The elementary functions, as formulas in π, exp, ln, sin and atan. The formulas are exact, so
 * they need no error bounds of their own: where one cancels, the precision rises.
 */
final class RealFunctions {
  private static final Value ONE = Value.Exact.of(1, 1);
  private static final Value HALF = Value.Exact.of(1, 2);

  private final Numbers numbers;

  RealFunctions(Numbers numbers) {
    this.numbers = numbers;
  }

  Value piTimes(long numerator, long denominator) {
    return numbers.multiply(numbers.pi(), Value.Exact.of(numerator, denominator));
  }

  Value ln(Value x) {
    require(numbers.sign(x) > 0, "a logarithm needs a positive number");
    return numbers.ln(x);
  }

  Value cos(Value x) {
    return numbers.sin(numbers.add(x, piTimes(1, 2)));
  }

  Value tan(Value x) {
    Value cosine = cos(x);
    require(numbers.sign(cosine) != 0, "the tangent has a pole at every odd multiple of π/2");
    return numbers.divide(numbers.sin(x), cosine);
  }

  Value asin(Value x) {
    Value rest = numbers.subtract(ONE, square(x));
    require(numbers.sign(rest) >= 0, "asin and acos need a number from -1 to 1");
    return atan2(x, sqrt(rest));
  }

  Value atan2(Value y, Value x) {
    int side = numbers.sign(x);
    if (side == 0) {
      require(numbers.sign(y) != 0, "the origin has no angle");
      return piTimes(numbers.sign(y), 2);
    }
    Value angle = numbers.atan(numbers.divide(y, x));
    return side > 0 ? angle : numbers.add(angle, piTimes(numbers.sign(y) < 0 ? -1 : 1, 1));
  }

  /** (eˣ ± e⁻ˣ)/2. */
  Value meanOfExponentials(Value x, int sign) {
    Value falling = numbers.multiply(numbers.exp(numbers.negate(x)), Value.Exact.of(sign, 1));
    return numbers.multiply(numbers.add(numbers.exp(x), falling), HALF);
  }

  /** Through e^(-2|x|), which cannot overflow. */
  Value tanh(Value x) {
    Value sign = Value.Exact.of(numbers.sign(x), 1);
    Value magnitude = numbers.multiply(x, sign);
    Value small = numbers.exp(numbers.multiply(magnitude, Value.Exact.of(-2, 1)));
    Value quotient = numbers.divide(numbers.subtract(ONE, small), numbers.add(ONE, small));
    return numbers.multiply(quotient, sign);
  }

  Value asinh(Value x) {
    Value sign = Value.Exact.of(numbers.sign(x), 1);
    Value magnitude = numbers.multiply(x, sign);
    Value sum = numbers.add(magnitude, sqrt(numbers.add(square(x), ONE)));
    return numbers.multiply(numbers.ln(sum), sign);
  }

  Value acosh(Value x) {
    require(numbers.compare(x, ONE) >= 0, "acosh needs a number of at least 1");
    return numbers.ln(numbers.add(x, sqrt(numbers.subtract(square(x), ONE))));
  }

  Value atanh(Value x) {
    require(numbers.compare(square(x), ONE) < 0, "atanh needs a number strictly between -1 and 1");
    Value odds = numbers.divide(numbers.add(ONE, x), numbers.subtract(ONE, x));
    return numbers.multiply(numbers.ln(odds), HALF);
  }

  private Value square(Value x) {
    return numbers.pow(x, BigInteger.TWO);
  }

  private Value sqrt(Value x) {
    return numbers.root(x, BigInteger.TWO);
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new Failure(Tag.DOMAIN, otherwise);
    }
  }
}
