package dev.ivory.engine.functions;

import static dev.ivory.internal.evaluation.Operation.constant;
import static dev.ivory.internal.evaluation.Operation.function;

import dev.ivory.engine.reals.Elementary;
import dev.ivory.engine.series.FullNumbers;
import dev.ivory.internal.evaluation.Arguments;
import dev.ivory.internal.evaluation.Family;
import dev.ivory.internal.evaluation.Operation;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import java.util.List;

/** The constants, angles, exponentials and logarithms. */
final class Transcendentals implements Family {
  private static final Value ONE = Value.Exact.ONE;

  @Override
  public List<Operation> operations() {
    return List.of(
        constant("π pi PI Pi Math.PI", in -> all(in).pi()),
        constant("τ Math.TAU", in -> real(in).piTimes(2, 1)),
        constant("e Math.E", in -> all(in).exp(ONE)),
        function("° toRadians", 1, in -> all(in).multiply(in.number(0), real(in).piTimes(1, 180))),
        function("exp", 1, Transcendentals::exp),
        function("ln", 1, Transcendentals::ln),
        function("log", 1, Transcendentals::ln)
            .or(Operation.of("log", 2, 2, Transcendentals::refuseBase)),
        function("log2", 1, in -> all(in).divide(ln(in), all(in).ln(Value.Exact.of(2, 1)))),
        function("log10", 1, in -> all(in).divide(ln(in), all(in).ln(Value.Exact.of(10, 1)))),
        function("atan2", 2, in -> real(in).atan2(in.real(0), in.real(1))));
  }

  private static FullNumbers all(Arguments in) {
    return FullNumbers.of(in);
  }

  private static Elementary real(Arguments in) {
    return new Elementary(all(in));
  }

  private static Value exp(Arguments in) {
    return all(in).isReal(in.number(0)) ? all(in).exp(in.get(0)) : Algebra.complex(in).exp(all(in));
  }

  private static Value ln(Arguments in) {
    Value x = all(in).isReal(in.number(0)) ? in.get(0) : all(in).simplified(in.get(0));
    return all(in).isReal(x) ? real(in).ln(x) : Algebra.complex(in).ln(all(in));
  }

  private static Value refuseBase(Arguments in) {
    String first = "ln(" + in.place(0).quote() + ")";
    String second = "ln(" + in.place(1).quote() + ")";
    throw new Failure(
        Tag.AMBIGUOUS,
        "libraries differ on which is the base, so this can mean "
            + first
            + "/"
            + second
            + " or "
            + second
            + "/"
            + first);
  }
}
