package dev.ivory.engine.types;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.FieldType;
import dev.ivory.engine.Literals;
import dev.ivory.engine.Written;
import dev.ivory.engine.WrongEntry;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import java.math.BigInteger;
import java.util.Locale;

/** The primitive integers and {@code BigInteger}, which take an integer in their range. */
final class IntegerType extends ValueType {
  private final String name;

  /** 0 for {@code BigInteger}. */
  private final int bits;

  IntegerType(FieldType declared) {
    super(declared);
    this.name = declared.unboxedName();
    this.bits = declared.integerBits();
  }

  @Override
  Object fit(Value value, Fitter fitter) {
    RealNumbers numbers = fitter.numbers;
    BigInteger integer = numbers.toInteger(real(value, numbers));
    if (integer == null) {
      throw noInteger(value, numbers);
    }
    if (!holds(integer)) {
      throw new Failure(
          Tag.RANGE,
          Summaries.described(Value.Exact.of(integer), "the value", numbers)
              + " is outside the range of "
              + declared.simpleName()
              + (name.equals("char") ? "" : "; " + name + "(…) wraps it as Java's cast does"));
    }
    fitter.countDigits(bits == 0 ? integer.bitLength() : 0);
    return switch (name) {
      case "byte" -> Byte.valueOf(integer.byteValue());
      case "short" -> Short.valueOf(integer.shortValue());
      case "char" -> Character.valueOf((char) integer.intValue());
      case "int" -> Integer.valueOf(integer.intValue());
      case "long" -> Long.valueOf(integer.longValue());
      default -> integer;
    };
  }

  private Failure noInteger(Value value, RealNumbers numbers) {
    return misfit(
        Summaries.described(value, "a value that is no integer", numbers)
            + "; use floor, ceil or round");
  }

  private boolean holds(BigInteger integer) {
    return name.equals("char")
        ? integer.signum() >= 0 && integer.bitLength() <= bits
        : bits == 0 || integer.bitLength() < bits;
  }

  /** A bit pattern may stand for the unsigned value, so the right value is a {@code BigInteger}. */
  @Override
  void compare(Value number, Written.Single written, EntryComparison comparison) {
    RealNumbers numbers = comparison.fitter.numbers;
    Value exact = real(number, numbers);
    if (comparison.isWithin(written, exact)) {
      return;
    }
    BigInteger right = numbers.toInteger(exact);
    if (right == null && !comparison.hasTolerance()) {
      throw noInteger(exact, numbers);
    }
    right = right != null ? right : nearestInteger(exact, numbers);
    BigInteger value = requireNonNull(written.exact(numbers.budget())).numerator();
    if (!holds(right)) {
      if (!written.isBitPattern() || right.signum() < 0 || right.bitLength() > bits) {
        String cause =
            written.has(Written.Mark.OVERFLOW) || written.has(Written.Mark.WRAPPED)
                ? ", and the initialiser overflows to " + value
                : "";
        throw new Failure(
            Tag.RANGE,
            Summaries.brief(Value.Exact.of(right), EntryComparison.DIGITS_SHOWN, numbers)
                + " is outside the range of "
                + declared.simpleName()
                + cause
                + "; widen the type, or write a bit pattern in hexadecimal");
      }
      value = value.mod(BigInteger.ONE.shiftLeft(bits));
      if (comparison.isWithin(Written.Single.unseen(value), exact)) {
        return;
      }
    }
    comparison.noteOff(
        written, Quotient.of(value), exact, exact, right, value.subtract(right).abs());
  }

  static BigInteger nearestInteger(Value real, RealNumbers numbers) {
    return numbers.floor(numbers.add(real, Value.Exact.of(1, 2)));
  }

  @Override
  String distance(WrongEntry entry) {
    int radix = entry.written().radix();
    if (radix != 10 && bits > 0) {
      BigInteger written = requireNonNull(entry.written().exact(Budget.UNLIMITED)).numerator();
      return "wrong in the bits " + inRadix(written.xor((BigInteger) entry.right()), bits, radix);
    }
    BigInteger steps = requireNonNull(entry.steps());
    return steps.bitLength() <= Long.SIZE ? steps + " off" : MismatchMessage.relative(entry);
  }

  @Override
  String literal(WrongEntry entry) {
    BigInteger right = (BigInteger) entry.right();
    int radix = entry.written().radix();
    if (bits == 0) {
      return '"' + right.toString(radix) + '"';
    }
    boolean wraps = !holds(right);
    boolean isDecimal = radix == 10 && !(wraps && bits >= Integer.SIZE);
    boolean needsCast = bits < Integer.SIZE && (wraps || (!isDecimal && right.signum() < 0));
    return (needsCast ? "(" + name + ") " : "")
        + (isDecimal ? right : inRadix(right, bits, radix == 10 ? 16 : radix))
        + (bits == Long.SIZE ? "L" : "");
  }

  static String inRadix(BigInteger value, int bits, int radix) {
    return Literals.prefix(radix)
        + value.mod(BigInteger.ONE.shiftLeft(bits)).toString(radix).toUpperCase(Locale.ROOT);
  }
}
