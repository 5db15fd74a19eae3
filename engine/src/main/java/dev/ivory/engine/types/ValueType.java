package dev.ivory.engine.types;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.FieldType;
import dev.ivory.engine.Literals;
import dev.ivory.engine.Written;
import dev.ivory.engine.WrongEntry;
import dev.ivory.engine.measures.Quantities;
import dev.ivory.engine.measures.Quantity;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import org.jspecify.annotations.Nullable;

/**
 * The rules of one Java type that Ivory gives. A new type is a subclass, a line in {@link #of}, and
 * a line in the generator's {@code Expressions}.
 *
 * <p>A constant is the plain Java value that the field will hold, except that an array is a {@code
 * List}, an exact value is a {@code Form}, and an object is the call that makes it.
 */
public abstract class ValueType {
  final FieldType declared;

  final boolean isPrimitive;

  ValueType(FieldType declared) {
    this.declared = declared;
    this.isPrimitive = declared.dimensions() == 0 && declared.isPrimitive();
  }

  /** Null for a type that Ivory does not give. */
  public static @Nullable ValueType of(FieldType type) {
    if (type.hasItems()) {
      ValueType item = of(type.component());
      return item == null ? null : new ArrayOf(type, item);
    }
    if (type.made() != null) {
      return type.made().obstacle.isEmpty() ? new ObjectType(type) : null;
    }
    return switch (type.unboxedName()) {
      case FieldType.DURATION -> new DurationType(type);
      case "double", "float" -> new FloatingType(type);
      case "byte", "short", "char", "int", "long", "java.math.BigInteger" -> new IntegerType(type);
      case "java.math.BigDecimal" -> new DecimalType(type);
      case "boolean" -> new BooleanType(type);
      case "java.lang.String" -> new StringType(type);
      default -> ExactType.named(type);
    };
  }

  /** The type of a value that was read from an initialiser. */
  static ValueType ofWritten(Written.Single written) {
    return requireNonNull(of(FieldType.ofValue(written.value())));
  }

  /** The constant for a value. One that does not fit is a failure. */
  abstract Object fit(Value value, Fitter fitter);

  /** Tells the comparison of a written value that is not what a formula's value fits to. */
  void compare(Value exact, Written.Single written, EntryComparison comparison) {
    Object right = fit(exact, comparison.fitter);
    if (!right.equals(written.value())) {
      comparison.noteDifferent(written, exact, right);
    }
  }

  /** How far off a written value is, as it reads after "is". */
  String distance(WrongEntry entry) {
    return "not the value";
  }

  /** The right value as Java, in the style of what was written. */
  String literal(WrongEntry entry) {
    return Literals.of(entry.right());
  }

  /** Whether a number would be right in the place of an entry. */
  boolean isRight(Value number, WrongEntry entry, RealNumbers numbers) {
    Quotient right = Written.Single.unseen(entry.right()).exact(numbers.budget());
    return right != null && number.equals(Value.Exact.of(right));
  }

  public boolean holdsOnlyNumbers() {
    return true;
  }

  /** Whether its numbers must have a normal form, which is more than being real. */
  public boolean needsNormalForm() {
    return false;
  }

  /** A value without units, as all types but {@code Duration} need it. */
  public static Value pure(Value value, Budget budget) {
    return Quantities.pure(value, "a Java variable holds a pure number", budget);
  }

  final Failure misfit(String found) {
    return new Failure(Tag.TYPE, declared.simpleName() + " cannot hold " + found);
  }

  final Failure misfit(Value found) {
    return misfit(found.noun());
  }

  final Value number(Value value) {
    if (!value.isNumber()) {
      throw misfit(value);
    }
    return value instanceof Quantity ? pure(value, Budget.UNLIMITED) : value;
  }

  final Value real(Value given, RealNumbers numbers) {
    Value number = number(given);
    Value value = numbers.isReal(number) ? number : numbers.simplified(number);
    if (!numbers.isReal(value)) {
      throw misfit(
          Summaries.described(value, "this value", numbers) + ", which is not a real number");
    }
    return value;
  }
}
