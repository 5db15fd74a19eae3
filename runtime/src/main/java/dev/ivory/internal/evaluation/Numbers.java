package dev.ivory.internal.evaluation;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.BinaryFormat;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Dyadic;
import dev.ivory.internal.normal.Form;
import java.math.BigInteger;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The few primitives from which {@link Operation} builds the language. {@code parse} has only the
 * {@link ExactNumbers}; the processor has all the reals. Every operand is a number.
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

  boolean isZero(Value x);

  boolean isReal(Value x);

  /** The sign of a real number. */
  int sign(Value real);

  BigInteger floor(Value real);

  /** The nearest number of a format, which the caller checks for overflow. */
  Dyadic round(Value real, BinaryFormat format);

  /** The number as a form, in which opaque symbols stand for what has no normal form. */
  Form toForm(Value x);

  /** The number that a form computed from those of {@link #toForm} stands for. */
  Value fromForm(Form form);

  Value pi();

  Value exp(Value real);

  Value ln(Value positive);

  Value sin(Value real);

  Value atan(Value real);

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

  default Value abs(Value real) {
    return sign(real) < 0 ? negate(real) : real;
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

  /** The number as an integer, or null if it is none. */
  default @Nullable BigInteger toInteger(Value x) {
    if (x instanceof Value.Exact exact) {
      Form form = exact.form();
      return form.isRational() && form.fraction().isInteger() ? form.fraction().numerator() : null;
    }
    BigInteger floor = isReal(x) ? floor(x) : null;
    return floor != null && compare(x, Value.Exact.of(floor)) == 0 ? floor : null;
  }

  /** The normal form; a number that has none is a failure. */
  Form exact(Value x);
}
