package dev.ivory.engine.functions;

import static dev.ivory.internal.evaluation.Operation.Trait.BINDS;
import static dev.ivory.internal.evaluation.Operation.function;

import dev.ivory.engine.measures.Quantities;
import dev.ivory.engine.minimax.Minimax;
import dev.ivory.engine.reals.Elementary;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.engine.reals.Substitutions;
import dev.ivory.engine.roots.PolynomialRoots;
import dev.ivory.engine.series.EquationSolver;
import dev.ivory.engine.series.FullNumbers;
import dev.ivory.engine.series.Maximum;
import dev.ivory.engine.series.Taylor;
import dev.ivory.engine.special.Bessel;
import dev.ivory.engine.special.ErrorFunction;
import dev.ivory.engine.special.EulerGamma;
import dev.ivory.engine.special.Gamma;
import dev.ivory.engine.special.InverseErrorFunction;
import dev.ivory.engine.special.Zeta;
import dev.ivory.internal.evaluation.Arguments;
import dev.ivory.internal.evaluation.Call;
import dev.ivory.internal.evaluation.Family;
import dev.ivory.internal.evaluation.Operation;
import dev.ivory.internal.evaluation.Plan;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.normal.Form;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Constants without a closed form. */
final class Calculus implements Family {
  /** The meaning of a form, given its two numbers and its last argument as a function. */
  private interface OfFunction {
    Value apply(Arguments in, Value function, Value variable, FullNumbers numbers);
  }

  @Override
  public List<Operation> operations() {
    return List.of(
        Operation.constant("EulerGamma", in -> EulerGamma.of(FullNumbers.of(in))),
        function("gamma", 1, in -> Gamma.gamma(in.real(0), FullNumbers.of(in))),
        function("lnGamma", 1, in -> Gamma.lnGamma(in.real(0), FullNumbers.of(in))),
        function("zeta", 1, in -> Zeta.of(in.real(0), FullNumbers.of(in))),
        function("erf", 1, in -> ErrorFunction.ERF.of(in.real(0), FullNumbers.of(in))),
        function("erfc", 1, in -> ErrorFunction.ERFC.of(in.real(0), FullNumbers.of(in))),
        function("erfinv", 1, in -> InverseErrorFunction.OF_ERF.of(in.real(0), FullNumbers.of(in))),
        function(
            "besselJ", 2, in -> Bessel.of(in.integer(0), false, in.real(1), FullNumbers.of(in))),
        function(
            "besselI", 2, in -> Bessel.of(in.integer(0), true, in.real(1), FullNumbers.of(in))),
        function("realRoots", 1, in -> roots(in, false)),
        function("roots", 1, in -> roots(in, true)),
        Operation.form(
            "solve",
            4,
            4,
            call ->
                bind(
                    call,
                    true,
                    (in, f, x, numbers) ->
                        EquationSolver.solve(f, x, in.real(1), upperEnd(in), numbers)),
            BINDS),
        Operation.form("minimax", 5, 6, Calculus::minimax, BINDS),
        Operation.form("taylor", 4, 4, call -> bind(call, false, Calculus::taylor), BINDS),
        Operation.form(
            "maxAbs",
            4,
            4,
            call ->
                bind(
                    call,
                    false,
                    (in, f, x, numbers) ->
                        Maximum.of(f, x, in.real(1), upperEnd(in), in.place(3), numbers)),
            BINDS));
  }

  private static Value roots(Arguments in, boolean all) {
    List<Form> coefficients = new ArrayList<>();
    for (Value coefficient : new Substitutions(FullNumbers.of(in)).coefficients(in.number(0))) {
      try {
        coefficients.add(in.numbers().exact(coefficient));
      } catch (Failure failure) {
        throw failure.tag() == Tag.INEXACT
            ? failure.reworded(
                Tag.DOMAIN,
                in.name() + " needs coefficients that are Radicals; for others, use solve")
            : failure;
      }
    }
    Elementary.require(
        coefficients.stream().allMatch(Form::isReal), in.name() + " needs real coefficients");
    Elementary.require(
        !coefficients.stream().allMatch(Form::isZero), "every number is a root of zero");
    return Value.Items.of(PolynomialRoots.of(coefficients, all, FullNumbers.of(in)));
  }

  private static Value taylor(Arguments in, Value function, Value variable, FullNumbers numbers) {
    return Value.Items.of(
        Taylor.coefficients(
            function, variable, in.real(1), Math.min(in.size(2, 0), 1 << 30) + 1, numbers));
  }

  private static Value upperEnd(Arguments in) {
    if (in.numbers().compare(in.real(1), in.real(2)) > 0) {
      throw new Failure(Tag.DOMAIN, "the interval ends below its start", in.place(2));
    }
    return in.real(2);
  }

  /** Works out the last argument, or both sides of it, with a variable that takes no one value. */
  private static @Nullable Value bind(Call call, boolean isEquation, OfFunction meaning) {
    List<Value> values = call.values();
    Plan body = call.plan().argument(3).ungrouped();
    if (values.isEmpty()) {
      if (isEquation && !(body.name().equals("=") && body.size() == 2)) {
        throw new Failure(Tag.SYNTAX, "an equation, left = right, is needed here", body.span());
      }
      values.add(FullNumbers.variable());
    }
    if (values.size() < 3) {
      return call.ask(values.size());
    }
    if (values.size() < (isEquation ? 5 : 4)) {
      return call.askWith(isEquation ? body.argument(values.size() - 3) : body, values.get(0));
    }
    Arguments given = call.arguments();
    Arguments in =
        FullLanguage.pureArguments(
            isEquation && FullNumbers.of(given).hasQuantities() ? Quantities.sides(given) : given);
    return ofCurves(
        in,
        () ->
            meaning.apply(
                in,
                isEquation ? in.numbers().subtract(in.real(3), in.real(4)) : in.real(3),
                values.get(0),
                FullNumbers.of(in)));
  }

  private static @Nullable Value minimax(Call call) {
    List<Value> values = call.values();
    if (values.isEmpty()) {
      values.add(FullNumbers.variable());
    }
    if (values.size() < call.plan().size()) {
      return values.size() < 4
          ? call.ask(values.size())
          : call.askWith(call.plan().argument(values.size()), values.get(0));
    }
    Arguments in = FullLanguage.pureArguments(call.arguments());
    return ofCurves(
        in,
        () ->
            Value.Items.of(
                Minimax.of(
                    values.get(0),
                    in.real(1),
                    in.real(2),
                    powers(in),
                    in.real(4),
                    in.size() > 5 ? in.real(5) : Value.Exact.ONE,
                    FullNumbers.of(in))));
  }

  /** All up to a degree, or those of a list. */
  private static List<Integer> powers(Arguments in) {
    if (!(in.get(3) instanceof Value.Items list)) {
      Minimax.payFor(in.size(3, 0) + 1L, in.budget());
      return IntStream.rangeClosed(0, in.size(3, 0)).boxed().toList();
    }
    Minimax.payFor(list.values().size(), in.budget());
    List<Integer> powers =
        list.values().stream()
            .map(power -> in.with(Collections.nCopies(4, power)).size(3, 0))
            .toList();
    if (powers.isEmpty() || !powers.equals(List.copyOf(new TreeSet<>(powers)))) {
      throw new Failure(
          Tag.DOMAIN, "a degree is needed here, or a list of ascending powers", in.place(3));
    }
    return powers;
  }

  private static Value ofCurves(Arguments in, Supplier<Value> meaning) {
    try {
      return meaning.get();
    } catch (RealNumbers.NotConstant outerVariable) {
      throw RealNumbers.NotConstant.in(in.name());
    } catch (BallArithmetic.TooWide unbounded) {
      throw new Failure(
          Tag.UNDECIDED,
          "the function has no bound that can be proven at a point of this interval");
    }
  }
}
