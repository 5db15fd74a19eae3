package dev.ivory.engine.types;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Field;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.Literals;
import dev.ivory.engine.Result;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.normal.Kind;

/** Fits one value to its {@link ValueType}, and bounds the code that will be generated for it. */
public final class Fitter {
  /** What an item of an array counts for against the size of one value, which bounds the output. */
  private static final long BYTES_PER_ITEM = 500;

  /** Primitives are packed, so they count for less. */
  private static final long BYTES_PER_PRIMITIVE = 100;

  final Field.Rounding rounding;
  final RealNumbers numbers;
  private final EntryPath position = new EntryPath();
  private Kind narrowest = Kind.RATIONAL;
  private long outputBytes;

  Fitter(Field.Rounding rounding, RealNumbers numbers) {
    this.rounding = rounding;
    this.numbers = numbers;
  }

  /** Refuses what is wrong with a declaration whatever its value. */
  public static void checkDeclaration(Field field) {
    FieldType type = field.type();
    Field.Rounding rounding = field.rounding();
    if (!type.isSupported()) {
      throw new Failure(
          Tag.TYPE, "@Ivory cannot give the type " + type.simpleName() + obstacle(type.element()));
    }
    if (rounding.digits() < 0 || field.ulps() < 0) {
      throw new Failure(
          Tag.RANGE,
          "digits and ulps must be constants of 0 or more, and no member may need a generated class");
    }
    if (rounding.isDecimal() && !type.takesDigits()) {
      throw new Failure(
          Tag.TYPE, (rounding.digits() != 0 ? "digits" : "scale") + " applies only to BigDecimal");
    }
    if (rounding.digits() != 0 && rounding.scale() != null) {
      throw new Failure(Tag.TYPE, "give digits or scale, and not both");
    }
    if (rounding.given() != null
        && !rounding.isDecimal()
        && type.leaves().stream().noneMatch(FieldType::isFloating)) {
      throw new Failure(
          Tag.TYPE, "rounding applies only to double, float, and BigDecimal with digits or scale");
    }
  }

  private static String obstacle(FieldType element) {
    if (element.made() != null) {
      return ", since " + element.simpleName() + " is " + element.made().obstacle;
    }
    return element.name().equals(FieldType.LIST)
        ? "; name the type of its items, without a wildcard"
        : "; use a number type, boolean, String, Duration, one of Ivory's types, a record, or an array or List of them";
  }

  public static Result fit(Field field, Value value, RealNumbers numbers) {
    Fitter fitter = new Fitter(field.rounding(), numbers);
    ValueType type = requireNonNull(ValueType.of(field.type()));
    Object constant;
    try {
      constant = fitter.fit(value, type);
    } catch (Failure failure) {
      throw fitter.position.placed(failure);
    }
    return new Result(
        field,
        field.type().narrowedTo(fitter.narrowest),
        constant,
        Summaries.of(value, field.expression(), type instanceof FloatingType, numbers));
  }

  private Object fit(Value value, ValueType type) {
    countOutput(type.isPrimitive ? BYTES_PER_PRIMITIVE : BYTES_PER_ITEM);
    return type.fit(value, this);
  }

  /** What a {@code double} field would hold. */
  public static Object toDouble(Value value, RealNumbers numbers) {
    return new Fitter(Field.Rounding.NONE, numbers)
        .fit(value, new FloatingType(FieldType.of("double", 0)));
  }

  /** A failure of an item names its index. */
  Object fitItem(int index, Value item, ValueType type) {
    position.enter(index);
    Object constant = fit(item, type);
    position.leave();
    return constant;
  }

  /** A field of type {@code Object} gets the narrowest type that holds all kinds noted. */
  void noteKind(Kind kind) {
    narrowest = narrowest.join(kind);
  }

  /** Pays for writing an integer out, which happens after the budget is gone. */
  void countDigits(long bits) {
    numbers
        .budget()
        .spend(4 * Budget.productCost(bits, Math.min(bits, Literals.LONGEST_INTEGER_BITS)));
    countOutput(2 * bits);
  }

  void countOutput(long bytes) {
    outputBytes += bytes;
    try {
      numbers.budget().allowBytes(outputBytes);
    } catch (Failure tooLarge) {
      position.clear();
      throw Failure.overBudget("the generated code would be larger");
    }
  }
}
