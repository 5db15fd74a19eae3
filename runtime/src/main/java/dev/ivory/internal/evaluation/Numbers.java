package dev.ivory.internal.evaluation;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.BinaryFormat;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Dyadic;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Form;
import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The few primitives from which operations are built. {@code parse} has only the {@link
 * ExactNumbers}; the processor has all the reals. Every operand is a number.
 */
public interface Numbers {
  Budget budget();

  Value add(Value a, Value b);

  /** The product, with {@code a} on the left. */
  Value multiply(Value a, Value b);

  Value reciprocal(Value x);

  Value pow(Value base, BigInteger exponent);

  /** The root with a positive index. */
  Value root(Value radicand, BigInteger index);

  /** A power whose exponent is not known to be rational. */
  Value exponential(Value base, Value exponent);

  /** The magnitude of a number that stands at a place. */
  Value abs(Value x, Span place);

  Value substitute(Value target, long symbol, Value replacement);

  boolean isZero(Value x);

  /** Whether it is held as a real. {@link #simplified} uncovers one that is not. */
  boolean isReal(Value x);

  /** The sign of a real number. */
  int sign(Value real);

  BigInteger floor(Value real);

  /** The nearest number of a format, which the caller checks for overflow. */
  Dyadic round(Value real, BinaryFormat format);

  /** The normal form; a number that has none is a failure. */
  Form exact(Value x);

  /** The same number, with any work done that was put off and that could show a narrower kind. */
  default Value simplified(Value x) {
    return x;
  }

  default Value negate(Value x) {
    return multiply(x, Value.Exact.of(-1, 1));
  }

  /** The sign of a real number, for callers that can do without one that stays undecided. */
  default OptionalInt decidedSign(Value real) {
    try {
      return OptionalInt.of(sign(real));
    } catch (Failure failure) {
      if (failure.tag() != Tag.UNDECIDED) {
        throw failure;
      }
      return OptionalInt.empty();
    }
  }

  default Value subtract(Value a, Value b) {
    return add(a, negate(b));
  }

  default Value divide(Value a, Value b) {
    return multiply(a, reciprocal(b));
  }

  default int compare(Value a, Value b) {
    return sign(subtract(a, b));
  }

  default Value power(Value base, Value exponent) {
    Value simple = simplified(exponent);
    Quotient ratio = Value.Exact.rational(simple);
    return ratio == null
        ? exponential(base, simple)
        : pow(ratio.isInteger() ? base : root(base, ratio.denominator()), ratio.numerator());
  }

  default Value sum(List<Value> terms) {
    return terms.isEmpty() ? Value.Exact.ZERO : fold(terms, 0, terms.size(), true);
  }

  default Value product(List<Value> factors) {
    return factors.isEmpty() ? Value.Exact.ONE : fold(factors, 0, factors.size(), false);
  }

  /** By halves and in order, so that each operand takes part a logarithmic number of times. */
  private Value fold(List<Value> operands, int from, int to, boolean adding) {
    if (to - from == 1) {
      return operands.get(from);
    }
    Value left = fold(operands, from, (from + to) / 2, adding);
    Value right = fold(operands, (from + to) / 2, to, adding);
    return adding ? add(left, right) : multiply(left, right);
  }

  /** The number as an integer, or null if it is none. */
  default @Nullable BigInteger toInteger(Value number) {
    Value x = isReal(number) ? number : simplified(number);
    if (x instanceof Value.Exact) {
      Quotient rational = Value.Exact.rational(x);
      return rational != null && rational.isInteger() ? rational.numerator() : null;
    }
    BigInteger floor = isReal(x) ? floor(x) : null;
    return floor != null && compare(x, Value.Exact.of(floor)) == 0 ? floor : null;
  }
}
