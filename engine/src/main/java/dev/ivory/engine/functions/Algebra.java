package dev.ivory.engine.functions;

import static dev.ivory.internal.evaluation.Operation.function;

import dev.ivory.engine.reals.ComplexParts;
import dev.ivory.engine.reals.Substitutions;
import dev.ivory.engine.series.FullNumbers;
import dev.ivory.internal.evaluation.Arguments;
import dev.ivory.internal.evaluation.Family;
import dev.ivory.internal.evaluation.Operation;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.normal.Grades;
import java.util.List;

/** The parts of complex numbers, polynomials and geometric numbers. */
final class Algebra implements Family {
  @Override
  public List<Operation> operations() {
    return List.of(
        function("re", 1, in -> complex(in).real()),
        function("im", 1, in -> complex(in).imaginary()),
        function(
            "conj", 1, in -> complex(in).conjugate(FullNumbers.of(in)).value(FullNumbers.of(in))),
        function("arg", 1, in -> complex(in).argument(FullNumbers.of(in))),
        function("coefficients", 1, in -> Value.Items.of(terms(in).coefficients(in.number(0)))),
        function("diff", 2, in -> terms(in).derivative(in.number(0), in.indeterminate(1))),
        function("grade", 2, Algebra::grade),
        function(
            "reversion",
            1,
            in -> terms(in).linear(in.number(0), form -> Grades.reversion(form, in.budget()))),
        function(
            "wedge",
            2,
            in ->
                terms(in)
                    .bilinear(
                        in.number(0), in.number(1), (a, b) -> Grades.wedge(a, b, in.budget()))));
  }

  static ComplexParts complex(Arguments in) {
    ComplexParts parts = ComplexParts.of(in.number(0), FullNumbers.of(in));
    if (parts == null) {
      throw new Failure(
          Tag.DOMAIN, in.name() + " needs a real or complex number, and this is none", in.place(0));
    }
    return parts;
  }

  private static Substitutions terms(Arguments in) {
    return new Substitutions(FullNumbers.of(in));
  }

  private static Value grade(Arguments in) {
    int grade = in.size(1, 0);
    return terms(in).linear(in.number(0), form -> Grades.part(form, grade, in.budget()));
  }
}
