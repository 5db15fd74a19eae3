package dev.ivory.engine.reals;

import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import java.math.BigInteger;

/**
 * The elementary functions, as formulas in π, exp, ln, sin and atan. The formulas are exact, so
 * they need no error bounds of their own: where one cancels, the precision rises.
 */
public final class Elementary {
  private static final Value ONE = Value.Exact.of(1, 1);
  private static final Value HALF = Value.Exact.of(1, 2);

  private final RealNumbers numbers;

  public Elementary(RealNumbers numbers) {
    this.numbers = numbers;
  }

  public Value piTimes(long numerator, long denominator) {
    return numbers.multiply(numbers.pi(), Value.Exact.of(numerator, denominator));
  }

  public Value ln(Value x) {
    require(numbers.varies(x) || numbers.sign(x) > 0, "a logarithm needs a positive number");
    return numbers.ln(x);
  }

  public Value cos(Value x) {
    return numbers.sin(numbers.add(x, numbers.rightAngle()));
  }

  public Value tan(Value x) {
    Value cosine = cos(x);
    require(
        numbers.varies(x) || numbers.sign(cosine) != 0,
        "the tangent has a pole at every odd multiple of π/2");
    return numbers.divide(numbers.sin(x), cosine);
  }

  public Value asin(Value x) {
    if (numbers.varies(x)) {
      // Half the angle has a finite tangent even at ±1, and each root has a monotonic radicand.
      Value cosine = numbers.multiply(sqrt(numbers.subtract(ONE, x)), sqrt(numbers.add(ONE, x)));
      return twice(numbers.atan(numbers.divide(x, numbers.add(ONE, cosine))));
    }
    Value rest = numbers.subtract(ONE, square(x));
    require(numbers.sign(rest) >= 0, "asin and acos need a number from -1 to 1");
    return atan2(x, sqrt(rest));
  }

  public Value atan2(Value y, Value x) {
    if (numbers.varies(x) || numbers.varies(y)) {
      // By the half angle, whose only pole is the cut along the negative axis.
      return (!numbers.varies(x) && numbers.sign(x) < 0)
              || (!numbers.varies(y) && numbers.sign(y) != 0)
          ? twice(numbers.atan(numbers.divide(numbers.subtract(hypot(x, y), x), y)))
          : twice(numbers.atan(numbers.divide(y, numbers.add(hypot(x, y), x))));
    }
    int side = numbers.sign(x);
    if (side == 0) {
      require(numbers.sign(y) != 0, "the origin has no angle");
      return piTimes(numbers.sign(y), 2);
    }
    Value angle = numbers.atan(numbers.divide(y, x));
    return side > 0 ? angle : numbers.add(angle, piTimes(numbers.sign(y) < 0 ? -1 : 1, 1));
  }

  /** (eˣ ± e⁻ˣ)/2. */
  public Value meanOfExponentials(Value x, int sign) {
    Value falling = numbers.multiply(numbers.exp(numbers.negate(x)), Value.Exact.of(sign, 1));
    return numbers.multiply(numbers.add(numbers.exp(x), falling), HALF);
  }

  /** Through e^(-2|x|), which cannot overflow. */
  public Value tanh(Value x) {
    Value sign = side(x);
    Value magnitude = numbers.multiply(x, sign);
    Value small = numbers.exp(numbers.multiply(magnitude, Value.Exact.of(-2, 1)));
    Value quotient = numbers.divide(numbers.subtract(ONE, small), numbers.add(ONE, small));
    return numbers.multiply(quotient, sign);
  }

  /** Through e^-|x|, for the same reason. */
  public Value sech(Value x) {
    Value small = numbers.exp(numbers.negate(numbers.multiply(x, side(x))));
    return numbers.divide(twice(small), numbers.add(ONE, square(small)));
  }

  public Value asinh(Value x) {
    Value sign = side(x);
    Value magnitude = numbers.multiply(x, sign);
    Value sum = numbers.add(magnitude, sqrt(numbers.add(square(x), ONE)));
    return numbers.multiply(numbers.ln(sum), sign);
  }

  public Value acosh(Value x) {
    require(
        numbers.varies(x) || numbers.compare(x, ONE) >= 0, "acosh needs a number of at least 1");
    return numbers.ln(numbers.add(x, sqrt(numbers.subtract(square(x), ONE))));
  }

  public Value atanh(Value x) {
    require(
        numbers.varies(x) || numbers.compare(square(x), ONE) < 0,
        "atanh needs a number strictly between -1 and 1");
    Value odds = numbers.divide(numbers.add(ONE, x), numbers.subtract(ONE, x));
    return numbers.multiply(numbers.ln(odds), HALF);
  }

  public Value hypot(Value x, Value y) {
    return sqrt(numbers.add(square(x), square(y)));
  }

  /** The sign by which an odd function is mirrored. Its formula holds without that too. */
  private Value side(Value x) {
    return numbers.varies(x) ? ONE : Value.Exact.of(numbers.sign(x), 1);
  }

  private Value twice(Value x) {
    return numbers.multiply(x, Value.Exact.of(2, 1));
  }

  public Value square(Value x) {
    return numbers.pow(x, BigInteger.TWO);
  }

  public Value sqrt(Value x) {
    return numbers.root(x, BigInteger.TWO);
  }

  public static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new Failure(Tag.DOMAIN, otherwise);
    }
  }
}
