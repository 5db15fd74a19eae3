package dev.ivory.internal.evaluation;

import static dev.ivory.internal.evaluation.Operation.Dimensions.COMPARED;
import static dev.ivory.internal.evaluation.Operation.MANY;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import java.util.List;
import java.util.Objects;

/** Equality and order. */
public final class Comparisons implements Family {
  Comparisons() {}

  @Override
  public List<Operation> operations() {
    return List.of(
        Operation.of("=", 2, MANY, in -> equalities(in, true)).with(COMPARED),
        Operation.of("≠", 2, MANY, in -> equalities(in, false)).with(COMPARED),
        Operation.of("<", 2, MANY, in -> orderings(in, -1, -1)).with(COMPARED),
        Operation.of("≤", 2, MANY, in -> orderings(in, -1, 0)).with(COMPARED),
        Operation.of(">", 2, MANY, in -> orderings(in, 1, 1)).with(COMPARED),
        Operation.of("≥", 2, MANY, in -> orderings(in, 0, 1)).with(COMPARED),
        Operation.of("∧", 2, MANY, in -> Value.Truth.of(!in.values().contains(Value.Truth.FALSE))));
  }

  /** Whether each argument is equal, or each unequal, to the next. */
  private static Value equalities(Arguments in, boolean wanted) {
    boolean holds = true;
    for (int k = 1; k < in.size(); k++) {
      try {
        holds &= areEqual(in.get(k - 1), in.get(k), in.numbers()) == wanted;
      } catch (Failure failure) {
        throw failure.tag() == Tag.TYPE ? failure.at(in.place(k - 1).to(in.place(k))) : failure;
      }
    }
    return Value.Truth.of(holds);
  }

  /** Compares two numbers, two truths or two lists. */
  public static boolean areEqual(Value a, Value b, Numbers numbers) {
    numbers.budget().spend(30 + a.bytes() / 4);
    if (a instanceof Value.Items left && b instanceof Value.Items right) {
      boolean equal = left.values().size() == right.values().size();
      for (int k = 0; equal && k < left.values().size(); k++) {
        equal = areEqual(left.values().get(k), right.values().get(k), numbers);
      }
      return equal;
    }
    if (a instanceof Value.Exact && b instanceof Value.Exact) {
      return a.equals(b);
    }
    if (a.key() != null && b.key() != null) {
      return Objects.equals(a.key(), b.key());
    }
    if (!a.isNumber() || !b.isNumber()) {
      throw incomparable(a, b);
    }
    return numbers.isZero(numbers.subtract(a, b));
  }

  public static Failure incomparable(Value a, Value b) {
    return new Failure(
        a.misuse() == Tag.TYPE ? b.misuse() : a.misuse(),
        a.noun() + " cannot be compared with " + b.noun());
  }

  /** Whether the sign of each argument minus the next lies in a range. */
  private static Value orderings(Arguments in, int least, int most) {
    boolean holds = true;
    for (int k = 1; k < in.size(); k++) {
      int sign = in.numbers().compare(in.real(k - 1), in.real(k));
      holds &= least <= sign && sign <= most;
    }
    return Value.Truth.of(holds);
  }
}
