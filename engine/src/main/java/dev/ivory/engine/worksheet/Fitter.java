package dev.ivory.engine.worksheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Constant;
import dev.ivory.engine.Field;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.Literals;
import dev.ivory.engine.Result;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.BinaryFormat;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Decimals;
import dev.ivory.internal.integers.Dyadic;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Kind;
import dev.ivory.internal.normal.Printer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Fits one value to a type. */
final class Fitter {
  /** What an item of an array counts for against the size of one value, which bounds the output. */
  private static final long BYTES_PER_ITEM = 500;

  /** Primitives are packed, so they count for less. */
  private static final long BYTES_PER_PRIMITIVE = 100;

  private static final int LONGEST_STRING = 65_534;

  /** A decimal of more digits is not looked for behind a value without a normal form. */
  private static final int HIDDEN_DECIMAL_DIGITS = 100;

  private final int digits;
  private final RealNumbers numbers;
  private final Budget budget;
  private final EntryPath position = new EntryPath();
  private Kind narrowest = Kind.RATIONAL;
  private long outputBytes;

  Fitter(int digits, RealNumbers numbers) {
    this.digits = digits;
    this.numbers = numbers;
    this.budget = numbers.budget();
  }

  /** Refuses what is wrong with a declaration whatever its value. */
  static void checkDeclaration(Field field) {
    if (field.type().element() == null) {
      throw new Failure(
          Tag.TYPE,
          "@Ivory cannot give a "
              + field.type().simpleName()
              + "; use a number type, boolean, String, one of Ivory's types, Object, or an array of them");
    }

    if (field.digits() < 0 || field.ulps() < 0) {
      throw new Failure(
          Tag.RANGE, "digits and ulps must be constants of 0 or more that need no generated class");
    }
    if (field.digits() != 0 && field.type().element() != FieldType.Scalar.BIG_DECIMAL) {
      throw new Failure(Tag.TYPE, "digits applies only to BigDecimal");
    }
  }

  static Result fit(Field field, Value value, RealNumbers numbers) {
    Fitter fitter = new Fitter(field.digits(), numbers);
    Constant constant;
    try {
      constant = fitter.fit(value, field.type());
    } catch (Failure failure) {
      throw fitter.position.placed(failure);
    }
    return new Result(
        field,
        field.type().narrowedTo(fitter.narrowest),
        constant,
        Summaries.of(value, field.expression(), constant instanceof Constant.Floating, numbers));
  }

  Constant fit(Value value, FieldType type) {
    countOutput(
        type.isPrimitive() && type.dimensions() == 0 ? BYTES_PER_PRIMITIVE : BYTES_PER_ITEM);
    if (type.dimensions() > 0 && value instanceof Value.Items items) {
      List<Constant> constants = new ArrayList<>();
      for (Value item : items.values()) {
        position.enter(constants.size());
        constants.add(fit(item, type.component()));
        position.leave();
      }
      return new Constant.Array(constants);
    }
    FieldType.Scalar scalar = requireNonNull(type.element());
    boolean isTruth = value instanceof Value.Truth;
    if (type.dimensions() > 0
        || value instanceof Value.Items
        || isTruth != (scalar == FieldType.Scalar.BOOLEAN)) {
      String single = isTruth ? "a comparison" : "a number";
      throw misfit(type, value instanceof Value.Items ? "a list" : single);
    }
    return switch (scalar) {
      case DOUBLE -> floating(value, type, BinaryFormat.DOUBLE);
      case FLOAT -> floating(value, type, BinaryFormat.FLOAT);
      case BYTE, SHORT, CHAR, INT, LONG, BIG_INTEGER -> whole(value, type, scalar);
      case BIG_DECIMAL -> decimal(value, type);
      case BOOLEAN -> new Constant.Logical(value == Value.Truth.TRUE);
      case STRING -> text(value);
      case EXACT -> exact(value, type);
    };
  }

  private Constant floating(Value value, FieldType type, BinaryFormat format) {
    Dyadic rounded = numbers.round(real(value, type), format);
    if (format.overflows(rounded)) {
      throw new Failure(Tag.RANGE, "the value is too large for " + type.simpleName());
    }
    // Where the sign stays undecided, 0.0 is still the right rounding.
    if (rounded.signum() == 0 && numbers.decidedSign(real(value, type)).orElse(0) != 0) {
      throw new Failure(
          Tag.RANGE, "the value is not zero, but " + type.simpleName() + " would round it to 0");
    }
    return new Constant.Floating(rounded.toDouble());
  }

  private Constant whole(Value value, FieldType type, FieldType.Scalar scalar) {
    BigInteger integer = numbers.toInteger(real(value, type));
    if (integer == null) {
      throw misfit(
          type, described(value, "a value that is no integer") + "; use floor, ceil or round");
    }
    if (!fits(integer, scalar)) {
      String name = scalar.name().toLowerCase(Locale.ROOT);
      String cure =
          scalar == FieldType.Scalar.CHAR ? "" : "; " + name + "(…) wraps it as Java's cast does";
      throw new Failure(
          Tag.RANGE,
          described(Value.Exact.of(integer), "the value")
              + " is outside the range of "
              + type.simpleName()
              + cure);
    }
    countDigits(scalar == FieldType.Scalar.BIG_INTEGER ? integer.bitLength() : 0);
    return new Constant.Whole(integer);
  }

  static boolean fits(BigInteger integer, FieldType.Scalar scalar) {
    return scalar == FieldType.Scalar.CHAR
        ? integer.signum() >= 0 && integer.bitLength() <= Character.SIZE
        : scalar.bits() == 0 || integer.bitLength() < scalar.bits();
  }

  private Constant decimal(Value value, FieldType type) {
    BigDecimal decimal =
        digits > 0 ? numbers.round(real(value, type), digits) : terminating(real(value, type));
    if (decimal == null) {
      throw misfit(type, described(value, "this value") + " exactly; give digits to round it");
    }
    countDigits(decimal.unscaledValue().bitLength());
    return new Constant.Decimal(decimal);
  }

  @Nullable BigDecimal terminating(Value value) {
    Form form = numbers.toForm(value);
    if (!form.isReal()) {
      form = Form.of(Quotient.of(numbers.round(value, HIDDEN_DECIMAL_DIGITS), budget));
      if (numbers.compare(value, Value.Exact.of(form)) != 0) {
        return null;
      }
    }
    return form.isRational() ? Decimals.exact(form.fraction(), budget) : null;
  }

  private Constant text(Value value) {
    String text = Printer.infix(normalForm(value), budget);
    if (text.getBytes(UTF_8).length > LONGEST_STRING) {
      throw Failure.limit("the text is longer than a class file lets a string constant be");
    }
    countOutput(8L * text.length());
    return new Constant.Text(text);
  }

  private Constant exact(Value value, FieldType type) {
    Form form = normalForm(value);
    if (!type.widestKind().holds(form.kind())) {
      String kind = form.kind().typeName();
      throw misfit(type, described(value, "this value") + ", which is a " + kind);
    }
    narrowest = narrowest.join(form.kind());
    countOutput(6 * form.bytes());
    for (int term = 0; term < form.top().size(); term++) {
      countDigits(form.top().coefficient(term).bitLength());
    }
    countDigits(form.bottom().bits());
    return new Constant.Exact(form);
  }

  private Form normalForm(Value value) {
    try {
      return numbers.exact(value);
    } catch (Failure failure) {
      throw failure.tag() == Tag.INEXACT && numbers.isReal(value)
          ? new Failure(
              Tag.INEXACT,
              failure.getMessage() + "; a double, a float or a BigDecimal with digits can round it")
          : failure;
    }
  }

  Value real(Value number, FieldType type) {
    Value value = numbers.isReal(number) ? number : numbers.simplified(number);
    if (!numbers.isReal(value)) {
      throw misfit(type, described(value, "this value") + ", which is not a real number");
    }
    return value;
  }

  private String described(Value value, String otherwise) {
    String text = Summaries.shortForm(numbers.simplified(value));
    return text == null ? otherwise : text;
  }

  private static Failure misfit(FieldType type, String found) {
    return new Failure(Tag.TYPE, type.simpleName() + " cannot hold " + found);
  }

  /** Pays for writing an integer out, which happens after the budget is gone. */
  private void countDigits(long bits) {
    budget.spend(4 * Budget.productCost(bits, Math.min(bits, Literals.LONGEST_INTEGER_BITS)));
    countOutput(2 * bits);
  }

  private void countOutput(long bytes) {
    outputBytes += bytes;
    try {
      budget.allowBytes(outputBytes);
    } catch (Failure tooLarge) {
      position.clear();
      throw Failure.overBudget("the generated code would be larger");
    }
  }
}
