package dev.ivory.internal.evaluation;

import static dev.ivory.internal.evaluation.Operation.Dimensions.ALIKE;
import static dev.ivory.internal.evaluation.Operation.MANY;
import static dev.ivory.internal.evaluation.Operation.Trait.ENTRYWISE;
import static dev.ivory.internal.evaluation.Operation.Trait.SPREADS;
import static dev.ivory.internal.evaluation.Operation.function;

import dev.ivory.internal.integers.BinaryFormat;
import dev.ivory.internal.integers.Integers;
import dev.ivory.internal.normal.Divisors;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Radicals;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalInt;

/** The functions that keep exact values exact. */
final class ExactFunctions implements Family {
  @Override
  public List<Operation> operations() {
    return List.of(
        function("abs", 1, in -> in.numbers().abs(in.number(0), in.place(0))).with(ALIKE),
        function("sign", 1, in -> Value.Exact.of(in.numbers().sign(in.real(0)), 1)),
        Operation.of("min", 1, MANY, in -> extreme(in, -1), ENTRYWISE, SPREADS).with(ALIKE),
        Operation.of("max", 1, MANY, in -> extreme(in, 1), ENTRYWISE, SPREADS).with(ALIKE),
        Operation.of("gcd", 1, MANY, in -> divisor(in, true), ENTRYWISE, SPREADS),
        Operation.of("lcm", 1, MANY, in -> divisor(in, false), ENTRYWISE, SPREADS),
        function("floor", 1, in -> Value.Exact.of(in.numbers().floor(in.real(0)))),
        function(
            "ceil",
            1,
            in -> Value.Exact.of(in.numbers().floor(in.numbers().negate(in.real(0))).negate())),
        function("round", 1, in -> nearestInteger(in, false)),
        function("rint", 1, in -> nearestInteger(in, true)),
        function(
            "factorial !",
            1,
            in -> Value.Exact.of(Integers.factorial(in.integer(0, 0), in.budget()))),
        function("numerator", 1, in -> Value.Exact.of(in.exact(0).numerator())),
        function("denominator", 1, in -> Value.Exact.of(in.exact(0).denominator())),
        function(
            "binary",
            3,
            in -> binary(in.real(0), new BinaryFormat(in.size(1, 1), in.size(2, 2)), in)),
        function("double", 1, in -> binary(in.real(0), BinaryFormat.DOUBLE, in)),
        function("float", 1, in -> binary(in.real(0), BinaryFormat.FLOAT, in)),
        function(
            "substitute",
            3,
            in -> in.numbers().substitute(in.number(0), in.indeterminate(1), in.number(2))));
  }

  /** The maximum for a direction of 1, and the minimum for -1. */
  private static Value extreme(Arguments in, int direction) {
    Numbers numbers = in.numbers();
    Value best = in.real(0);
    for (int k = 1; k < in.size(); k++) {
      Value gap = numbers.subtract(in.real(k), best);
      OptionalInt sign = numbers.decidedSign(gap);
      if (sign.isPresent()) {
        best = sign.getAsInt() == direction ? in.real(k) : best;
      } else {
        // a + (gap ± |gap|)/2 is right whichever is greater.
        Value size = numbers.abs(gap, in.place(k));
        Value twice = numbers.add(gap, numbers.multiply(size, Value.Exact.of(direction, 1)));
        best = numbers.add(best, numbers.multiply(twice, Value.Exact.of(1, 2)));
      }
    }
    return best;
  }

  /** The greatest common divisor, or the least common multiple. */
  private static Value divisor(Arguments in, boolean greatest) {
    Form result = in.exact(0);
    for (int k = in.size() == 1 ? 0 : 1; k < in.size(); k++) {
      Form next = in.exact(k);
      result =
          greatest
              ? Divisors.gcd(result, next, in.budget())
              : Divisors.lcm(result, next, in.budget());
    }
    return Value.Exact.of(result);
  }

  /** A tie goes up, as in {@code Math.round}, or to the even integer. */
  private static Value nearestInteger(Arguments in, boolean tiesToEven) {
    Value real = in.real(0);
    return Value.Exact.of(
        tiesToEven
            ? Roundings.toInteger(real, RoundingMode.HALF_EVEN, in.numbers())
            : in.numbers().floor(in.numbers().add(real, Value.Exact.of(1, 2))));
  }

  private static Value binary(Value real, BinaryFormat format, Arguments in) {
    return Value.Exact.of(Radicals.toBinary(in.numbers().round(real, format), format, in.budget()));
  }
}
