package dev.ivory.engine.functions;

import static dev.ivory.internal.evaluation.Operation.constant;
import static dev.ivory.internal.evaluation.Operation.function;

import dev.ivory.engine.reals.Elementary;
import dev.ivory.engine.series.CurveNumbers;
import dev.ivory.internal.evaluation.Arguments;
import dev.ivory.internal.evaluation.Family;
import dev.ivory.internal.evaluation.Operation;
import dev.ivory.internal.evaluation.Value;
import java.util.List;

/** The hyperbolic functions, and Java's and others' names for short formulas. */
final class DerivedFunctions implements Family {
  private static final Value ONE = Value.Exact.ONE;

  @Override
  public List<Operation> operations() {
    return List.of(
        function("sinh", 1, in -> real(in).meanOfExponentials(in.real(0), -1)),
        function("cosh", 1, in -> real(in).meanOfExponentials(in.real(0), 1)),
        function("tanh", 1, in -> real(in).tanh(in.real(0))),
        function("asinh", 1, in -> real(in).asinh(in.real(0))),
        function("acosh", 1, in -> real(in).acosh(in.real(0))),
        function("atanh", 1, in -> real(in).atanh(in.real(0))),
        function(
            "cot",
            1,
            in -> over(real(in).cos(in.real(0)), CurveNumbers.of(in).sin(in.real(0)), in)),
        function("sec", 1, in -> over(ONE, real(in).cos(in.real(0)), in)),
        function("csc", 1, in -> over(ONE, CurveNumbers.of(in).sin(in.real(0)), in)),
        function("toDegrees", 1, in -> in.numbers().divide(in.number(0), real(in).piTimes(1, 180))),
        function("hypot", 2, in -> real(in).hypot(in.real(0), in.real(1))),
        function("log1p", 1, in -> real(in).ln(in.numbers().add(in.real(0), ONE))),
        function("expm1", 1, in -> in.numbers().subtract(CurveNumbers.of(in).exp(in.real(0)), ONE)),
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
    return new Elementary(CurveNumbers.of(in));
  }

  private static Value over(Value top, Value bottom, Arguments in) {
    Elementary.require(
        CurveNumbers.of(in).varies(bottom) || !in.numbers().isZero(bottom),
        in.name() + " has a pole here");
    return in.numbers().divide(top, bottom);
  }
}
