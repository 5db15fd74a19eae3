package dev.ivory.internal.evaluation;

import static dev.ivory.internal.evaluation.Operation.Dimensions.ALIKE;
import static dev.ivory.internal.evaluation.Operation.Dimensions.CUBE_ROOT;
import static dev.ivory.internal.evaluation.Operation.Dimensions.FOURTH_ROOT;
import static dev.ivory.internal.evaluation.Operation.Dimensions.KEPT;
import static dev.ivory.internal.evaluation.Operation.Dimensions.POWER;
import static dev.ivory.internal.evaluation.Operation.Dimensions.PRODUCT;
import static dev.ivory.internal.evaluation.Operation.Dimensions.QUOTIENT;
import static dev.ivory.internal.evaluation.Operation.Dimensions.ROOT;
import static dev.ivory.internal.evaluation.Operation.MANY;
import static dev.ivory.internal.evaluation.Operation.Trait.ENTRYWISE;
import static dev.ivory.internal.evaluation.Operation.function;

import dev.ivory.internal.failure.Failure;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Sums, products, powers and roots. */
final class Arithmetic implements Family {
  @Override
  public List<Operation> operations() {
    return List.of(
        Operation.of("()", 1, 1, in -> in.get(0)).with(KEPT),
        Operation.of("+", 0, MANY, in -> in.numbers().sum(in.numbersFrom(0)), ENTRYWISE)
            .with(ALIKE),
        Operation.of("-", 1, MANY, Arithmetic::difference, ENTRYWISE).with(ALIKE),
        Operation.of("×", 0, MANY, in -> in.numbers().product(in.numbersFrom(0)), ENTRYWISE)
            .with(PRODUCT),
        Operation.of("/ ÷", 1, MANY, Arithmetic::quotient, ENTRYWISE).with(QUOTIENT),
        function("^ pow expt", 2, in -> in.numbers().power(in.number(0), in.number(1))).with(POWER),
        Operation.of("√", 1, 2, Arithmetic::root, ENTRYWISE).with(ROOT),
        function("root", 2, Arithmetic::root).with(ROOT),
        function("sqrt", 1, Arithmetic::root).with(ROOT),
        function("∛ cbrt", 1, in -> in.numbers().root(in.number(0), BigInteger.valueOf(3)))
            .with(CUBE_ROOT),
        function("∜", 1, in -> in.numbers().root(in.number(0), BigInteger.valueOf(4)))
            .with(FOURTH_ROOT));
  }

  private static Value difference(Arguments in) {
    Numbers numbers = in.numbers();
    return in.size() == 1
        ? numbers.negate(in.number(0))
        : numbers.subtract(in.number(0), numbers.sum(in.numbersFrom(1)));
  }

  private static Value quotient(Arguments in) {
    List<Value> factors = new ArrayList<>(in.numbersFrom(0));
    for (int divisor = in.size() == 1 ? 0 : 1; divisor < in.size(); divisor++) {
      try {
        factors.set(divisor, in.numbers().reciprocal(factors.get(divisor)));
      } catch (Failure failure) {
        throw failure.at(in.place(divisor));
      }
    }
    return in.numbers().product(factors);
  }

  private static Value root(Arguments in) {
    return in.numbers().root(in.number(0), in.size() == 1 ? BigInteger.TWO : in.integer(1, 1));
  }
}
