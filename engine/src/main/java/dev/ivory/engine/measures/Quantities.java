package dev.ivory.engine.measures;

import dev.ivory.internal.evaluation.Arguments;
import dev.ivory.internal.evaluation.Operation;
import dev.ivory.internal.evaluation.Text;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Carries out each operation's rule for dimensions. The magnitudes are left to the operation
 * itself.
 */
public final class Quantities {
  private Quantities() {}

  /** Applies an operation to arguments among which there may be quantities. */
  public static Value apply(Operation operation, Arguments in) {
    if (!anyQuantity(in.values(), in.budget())) {
      return operation.apply(in);
    }
    return switch (operation.dimensions()) {
      case PURE -> operation.apply(pure(in));
      case KEPT -> operation.apply(in);
      case FIRST_KEPT -> operation.apply(withPureRest(in));
      case ALIKE -> with(common(operands(in), in), operation, in);
      case COMPARED -> compare(operation, in);
      case PRODUCT ->
          in.size() == 2 && !Quantity.of(in.get(1)).origin().equals(Value.Exact.ZERO)
              ? measured(in)
              : with(product(operands(in), in), operation, in);
      case QUOTIENT -> quotient(operation, in);
      case POWER -> power(operation, in, exponent(in));
      case ROOT ->
          power(
              operation,
              in,
              in.size() == 1
                  ? Quotient.of(1, 2)
                  : Quotient.of(withPureRest(in).integer(1, 1)).reciprocal());
      case CUBE_ROOT -> power(operation, in, Quotient.of(1, 3));
      case FOURTH_ROOT -> power(operation, in, Quotient.of(1, 4));
    };
  }

  private static boolean anyQuantity(List<Value> values, Budget budget) {
    budget.spend(values.size());
    for (Value value : values) {
      if (value instanceof Quantity
          || (value instanceof Value.Items list
              && Text.in(list) == null
              && anyQuantity(list.values(), budget))) {
        return true;
      }
    }
    return false;
  }

  /** The same call on pure numbers. */
  public static Arguments pure(Arguments in) {
    List<Value> numbers = new ArrayList<>();
    for (int position = 0; position < in.size(); position++) {
      numbers.add(pure(in, position));
    }
    return in.with(numbers);
  }

  private static Value pure(Arguments in, int position) {
    try {
      return pure(in.get(position), "a pure number is needed here", in.budget());
    } catch (Failure failure) {
      throw failure.at(in.place(position));
    }
  }

  /** A value with no quantity in it. The need starts the message if one has a dimension. */
  public static Value pure(Value value, String need, Budget budget) {
    if (value instanceof Quantity quantity && !quantity.dimension().isPure()) {
      throw new Failure(
          Tag.DIMENSION,
          need
              + ", but this is "
              + quantity.dimension().described()
              + "; add in '"
              + Quantity.unit(value)
              + "', or in the unit that you mean");
    }
    if (!(value instanceof Value.Items list) || Text.in(list) != null) {
      return Quantity.magnitude(value);
    }
    budget.keep(8L * list.values().size());
    List<Value> items = new ArrayList<>();
    for (Value item : list.values()) {
      items.add(pure(item, need, budget));
    }
    return Value.Items.of(items);
  }

  /**
   * A value in which only what has a dimension is still a quantity. A list that does not change
   * stays the same list.
   */
  @SuppressWarnings("ReferenceEquality")
  public static Value withoutEmptyUnits(Value value, Budget budget) {
    if (!(value instanceof Value.Items list) || Text.in(list) != null) {
      return Quantity.of(value).dimension().isPure() ? Quantity.magnitude(value) : value;
    }
    budget.keep(8L * list.values().size());
    List<Value> items =
        list.values().stream().map(item -> withoutEmptyUnits(item, budget)).toList();
    return IntStream.range(0, items.size()).allMatch(k -> items.get(k) == list.values().get(k))
        ? list
        : Value.Items.of(items);
  }

  /** The magnitudes of two sides of one dimension, in place of the last two arguments. */
  public static Arguments sides(Arguments in) {
    List<Value> sides = in.values().subList(in.size() - 2, in.size());
    requireAlike(sides.get(0), sides.get(1), in);
    List<Value> values = new ArrayList<>(in.values().subList(0, in.size() - 2));
    values.addAll(magnitudes(sides));
    return in.with(values);
  }

  /** A quantity, or a list of them, in SI's base units. */
  public static Value magnitude(Value value) {
    return value instanceof Value.Items list && Text.in(list) == null
        ? Value.Items.of(magnitudes(list.values()))
        : Quantity.magnitude(value);
  }

  private static List<Value> magnitudes(List<Value> values) {
    List<Value> magnitudes = new ArrayList<>();
    for (Value value : values) {
      magnitudes.add(magnitude(value));
    }
    return magnitudes;
  }

  private static Quantity with(Dimension dimension, Operation operation, Arguments in) {
    return Quantity.of(operation.apply(in.with(magnitudes(in.values()))), dimension);
  }

  private static List<Value> operands(Arguments in) {
    return in.size() == 1 && in.get(0) instanceof Value.Items list ? list.values() : in.values();
  }

  private static Dimension common(List<Value> terms, Arguments in) {
    Dimension common = terms.isEmpty() ? Dimension.NONE : Quantity.of(terms.get(0)).dimension();
    for (Value term : terms) {
      in.budget().spend(100);
      requireAlike(terms.get(0), term, in);
      common = common.hasAngle() ? common : Quantity.of(term).dimension();
    }
    return common;
  }

  private static Value compare(Operation operation, Arguments in) {
    for (int k = 1; k < in.size(); k++) {
      requireAlike(in.get(k - 1), in.get(k), in);
    }
    return operation.apply(in.with(magnitudes(in.values())));
  }

  private static void requireAlike(Value left, Value right, Arguments in) {
    if (left instanceof Value.Items a && right instanceof Value.Items b) {
      for (int k = 0; k < Math.min(a.values().size(), b.values().size()); k++) {
        requireAlike(a.values().get(k), b.values().get(k), in);
      }
      return;
    }
    Dimension first = Quantity.of(left).dimension();
    Dimension second = Quantity.of(right).dimension();
    if (!first.isLike(second)) {
      throw new Failure(
          Tag.DIMENSION,
          "the dimensions differ: one side is "
              + first.described()
              + ", and the other "
              + second.described()
              + onDegrees(first, second)
              + onDegrees(second, first));
    }
    refuseMixedTurns(first, second);
    refuseCyclesAsAngle(left, second, in);
    refuseCyclesAsAngle(right, first, in);
  }

  private static String onDegrees(Dimension dimension, Dimension other) {
    String coulomb = "s A";
    String farad = "s^4 A^2/(kg m^2)";
    if (!other.isTemperature() && !other.unit().equals(coulomb) && !other.unit().equals(farad)) {
      return "";
    }
    return dimension.unit().equals(coulomb)
        ? "; C is the coulomb, and degrees Celsius are degC"
        : dimension.unit().equals(farad) ? "; F is the farad, and degrees Fahrenheit are degF" : "";
  }

  /**
   * A count with a normal form has no factor π, as the phase 2π·f·t has, which is plainly in
   * radians.
   */
  private static void refuseCyclesAsAngle(Value count, Dimension other, Arguments in) {
    if (other.hasAngle()
        && Quantity.of(count).dimension().countsCycles()
        && in.numbers().simplified(Quantity.magnitude(count)) instanceof Value.Exact cycles
        && !cycles.equals(Value.Exact.ZERO)) {
      throw new Failure(
          Tag.AMBIGUOUS,
          "one side counts cycles, and the other is an angle, so a cycle can be a turn or a radian; multiply the count by 'rev' or by 'rad'");
    }
  }

  private static void refuseMixedTurns(Dimension first, Dimension second) {
    if (first.mixesTurnsWith(second)) {
      throw new Failure(
          Tag.AMBIGUOUS,
          "one side is "
              + first.described()
              + ", and the other "
              + second.described()
              + ", so a turn can count as 1 or as 2π; multiply or divide by 'rev' for the first, or by 'rad' for the second");
    }
  }

  private static Dimension product(List<Value> factors, Arguments in) {
    Dimension product = Dimension.NONE;
    for (Value factor : factors) {
      product = times(product, Quantity.of(factor), in.budget());
    }
    return product;
  }

  static Dimension times(Dimension left, Quantity right, Budget budget) {
    budget.spend(500);
    if (right.divides()) {
      refuseMixedTurns(left, right.dimension().pow(Quotient.of(-1, 1), budget));
    }
    return left.times(right.dimension(), budget);
  }

  /** A divisor's dimension inverted, with its magnitude as it was. */
  static Quantity inverted(Value divisor, Budget budget) {
    return Quantity.of(
            Quantity.magnitude(divisor),
            Quantity.of(divisor).dimension().pow(Quotient.of(-1, 1), budget))
        .asDivisor();
  }

  private static Value quotient(Operation operation, Arguments in) {
    if (in.name().equals(Node.DIVISOR)) {
      return divisor(in);
    }
    List<Value> factors = new ArrayList<>(in.values());
    for (int k = in.size() == 1 ? 0 : 1; k < in.size(); k++) {
      factors.set(k, inverted(in.get(k), in.budget()));
    }
    return with(product(factors, in), operation, in);
  }

  /** The reciprocal that a division sign makes of what follows it. */
  public static Value divisor(Arguments in) {
    Value reciprocal = in.numbers().reciprocal(in.checkNumber(Quantity.magnitude(in.get(0)), 0));
    return Quantity.of(reciprocal, inverted(in.get(0), in.budget()).dimension()).asDivisor();
  }

  private static Arguments withPureRest(Arguments in) {
    List<Value> values = new ArrayList<>(in.values());
    for (int position = 1; position < in.size(); position++) {
      values.set(position, pure(in, position));
    }
    return in.with(values);
  }

  /** A pure base may have any exponent, and then keeps no angle. */
  private static Quotient exponent(Arguments in) {
    Quotient exponent = Value.Exact.rational(in.numbers().simplified(pure(in, 1)));
    if (exponent == null && !Quantity.of(in.get(0)).dimension().isPure()) {
      throw new Failure(
          Tag.DIMENSION,
          "the base is "
              + Quantity.of(in.get(0)).dimension().described()
              + ", so its exponent must be rational",
          in.place(1));
    }
    return exponent == null ? Quotient.of(0, 1) : exponent;
  }

  private static Value power(Operation operation, Arguments in, Quotient exponent) {
    return with(Quantity.of(in.get(0)).dimension().pow(exponent, in.budget()), operation, in);
  }

  /** A value times the measure after it. */
  public static Value measured(Arguments in) {
    Value origin = Quantity.of(in.get(1)).origin();
    Value value = origin.equals(Value.Exact.ZERO) ? in.get(0) : pure(in, 0);
    Arguments magnitudes = in.with(magnitudes(List.of(value, in.get(1))));
    return Quantity.of(
        in.numbers().add(in.numbers().product(magnitudes.numbersFrom(0)), origin),
        product(in.values(), in));
  }

  /** A quotient by a value with a measure, as in {@code 100 'km' / 2 'h'}. */
  public static Value perMeasured(Arguments in) {
    Dimension above = Quantity.of(in.get(0)).dimension();
    if (above.isPure() && !above.hasAngle()) {
      String top = in.place(0).quote();
      String bottom = in.place(1).quote();
      int quote = bottom.indexOf('\'');
      throw new Failure(
          Tag.AMBIGUOUS,
          "this can mean ("
              + top
              + "/"
              + bottom.substring(0, Math.max(0, quote)).strip()
              + ") "
              + bottom.substring(Math.max(0, quote))
              + " or "
              + top
              + "/("
              + bottom
              + ")");
    }
    Arguments magnitudes = in.with(magnitudes(in.values()));
    return Quantity.of(
        in.numbers().divide(magnitudes.number(0), magnitudes.number(1)),
        times(above, inverted(in.get(1), in.budget()), in.budget()));
  }

  /** The pure number that a quantity is in a unit. */
  public static Value convert(Arguments in) {
    requireAlike(in.get(0), in.get(1), in);
    Arguments magnitudes = in.with(magnitudes(in.values()));
    return in.numbers()
        .divide(
            in.numbers().subtract(magnitudes.number(0), Quantity.of(in.get(1)).origin()),
            magnitudes.number(1));
  }
}
