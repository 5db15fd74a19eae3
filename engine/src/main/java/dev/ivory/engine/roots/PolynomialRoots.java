package dev.ivory.engine.roots;

import dev.ivory.engine.balls.ComplexBall;
import dev.ivory.engine.reals.ComplexParts;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.normal.Form;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The roots of a polynomial, in order and repeated by multiplicity. */
public final class PolynomialRoots {
  private PolynomialRoots() {}

  /** The real roots, or all, given real forms as coefficients, the constant term first. */
  public static List<Value> of(List<Form> coefficients, boolean all, RealNumbers numbers) {
    List<ComplexParts> roots = new ArrayList<>();
    while (coefficients.get(roots.size()).isZero()) {
      roots.add(new ComplexParts(Value.Exact.ZERO, Value.Exact.ZERO));
    }
    int multiplicity = 0;
    for (SquareFreePolynomial factor :
        SquareFreePolynomial.factors(
            coefficients.subList(roots.size(), coefficients.size()), numbers.budget())) {
      multiplicity++;
      for (ComplexParts root :
          factor.degree() <= 2 ? byFormula(factor, numbers) : isolated(factor, all, numbers)) {
        if (all || root.imaginary().equals(Value.Exact.ZERO)) {
          roots.addAll(Collections.nCopies(multiplicity, root));
        }
      }
    }
    if (all) {
      roots = SharedRealParts.sorted(roots, coefficients, numbers);
    } else if (multiplicity > 1 || coefficients.get(0).isZero()) {
      // The real roots of one factor come in order, and need no digits for it.
      roots.sort((a, b) -> a.real().equals(b.real()) ? 0 : numbers.compare(a.real(), b.real()));
    }
    return roots.stream().map(root -> root.value(numbers)).toList();
  }

  private static List<ComplexParts> byFormula(SquareFreePolynomial factor, RealNumbers numbers) {
    Budget budget = numbers.budget();
    int degree = factor.degree();
    if (degree == 0) {
      return List.of();
    }
    Form lead = factor.coefficients.get(degree);
    Form mean =
        factor.coefficients.get(degree - 1).divide(lead.multiply(Form.of(-degree), budget), budget);
    Value middle = Value.Exact.of(mean);
    if (degree == 1) {
      return List.of(new ComplexParts(middle, Value.Exact.ZERO));
    }
    Value square =
        Value.Exact.of(
            mean.multiply(mean, budget)
                .subtract(factor.coefficients.get(0).divide(lead, budget), budget));
    if (numbers.sign(square) < 0) {
      ComplexParts above =
          new ComplexParts(middle, numbers.root(numbers.negate(square), BigInteger.TWO));
      return List.of(above.conjugate(numbers), above);
    }
    Value spread = numbers.root(square, BigInteger.TWO);
    return List.of(
        new ComplexParts(numbers.subtract(middle, spread), Value.Exact.ZERO),
        new ComplexParts(numbers.add(middle, spread), Value.Exact.ZERO));
  }

  private static List<ComplexParts> isolated(
      SquareFreePolynomial factor, boolean all, RealNumbers numbers) {
    List<ComplexParts> roots = new ArrayList<>();
    for (Value real : DescartesIsolation.of(factor, numbers)) {
      roots.add(new ComplexParts(real, Value.Exact.ZERO));
    }
    for (ComplexBall box :
        AberthIsolation.isolate(
            factor, all ? (factor.degree() - roots.size()) / 2 : 0, numbers.budget())) {
      ComplexParts above = ComplexRoot.of(factor, roots.size(), box, numbers);
      roots.add(above.conjugate(numbers));
      roots.add(above);
    }
    return roots;
  }
}
