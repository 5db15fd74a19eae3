package dev.ivory.engine.functions;

import static dev.ivory.internal.evaluation.Operation.Dimensions.ALIKE;
import static dev.ivory.internal.evaluation.Operation.constant;
import static dev.ivory.internal.evaluation.Operation.function;

import dev.ivory.engine.reals.Elementary;
import dev.ivory.engine.series.FullNumbers;
import dev.ivory.internal.evaluation.Arguments;
import dev.ivory.internal.evaluation.Family;
import dev.ivory.internal.evaluation.Operation;
import dev.ivory.internal.evaluation.Value;
import java.util.List;

/** Java's and others' names for short formulas. */
final class DerivedFunctions implements Family {
  private static final Value ONE = Value.Exact.ONE;

  @Override
  public List<Operation> operations() {
    return List.of(
        function("toDegrees", 1, in -> in.numbers().divide(in.number(0), real(in).piTimes(1, 180))),
        function("hypot", 2, in -> real(in).hypot(in.real(0), in.real(1))).with(ALIKE),
        function("log1p", 1, in -> real(in).ln(in.numbers().add(in.real(0), ONE))),
        function("expm1", 1, in -> in.numbers().subtract(FullNumbers.of(in).exp(in.real(0)), ONE)),
        function("signum", 1, in -> Value.Exact.of(in.numbers().sign(in.real(0)), 1)),
        constant(
            "GoldenRatio",
            in ->
                in.numbers()
                    .divide(
                        in.numbers().add(real(in).sqrt(Value.Exact.of(5, 1)), ONE),
                        Value.Exact.of(2, 1))));
  }

  private static Elementary real(Arguments in) {
    return new Elementary(FullNumbers.of(in));
  }
}
