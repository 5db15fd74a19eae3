package dev.ivory.engine.proofs;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.engine.functions.FullLanguage;
import dev.ivory.engine.reals.Atoms;
import dev.ivory.engine.reals.Real;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.engine.reals.SymbolicForms;
import dev.ivory.engine.series.FullNumbers;
import dev.ivory.internal.evaluation.Expression;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Budget;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The prover by itself. In a build, balls refute a false claim before it is asked, which would hide
 * a proof that takes the wrong branch.
 */
class ProofsTest {
  private static boolean provesZero(String text) {
    Budget budget = Budget.times(1).share(20);
    Atoms atoms = new Atoms(new Proofs());
    Value value = FullLanguage.evaluate(text, new FullNumbers(atoms, budget, true));
    return new Identities(atoms, budget).provesZero(RealNumbers.toReal(value));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "√(2 + √2)*√(2 - √2) # √2",
        "∛(2 + √5) # (1 + √5)/2",
        "∛(∛2 - 1) # (1 - ∛2 + ∛4)/∛9",
        "root(49 - 20√6, 4) # √3 - √2",
        "1/∛(7 + 5√2) + ∛(7 + 5√2)^2 # 2 + 3√2",
        "cos(π/8)^2 # (2 + √2)/4",
        "sin(2π/7) + sin(4π/7) + sin(8π/7) + ∛2 # √7/2 + ∛2",
        "ln(1 + √2)/ln(3 + 2√2) # 1/2",
        "cos(atan(1 + √2))^2 # (2 - √2)/4",
        "solve(x, -4, -3, x^4 - 10x^2 + 1 = 0) # -√2 - √3",
        "solve(x, 1, 2, x^2 = x + 1) # (1 + √5)/2",
        "solve(x, -2, -1, x^5 = -3) # -root(3, 5)",
        "solve(x, -1, 2, x + sin(x) = 0*π + sin(1)^2 + cos(1)^2 - 1) # 0",
        "(sin(1)^2 + cos(1)^2)*(1 + ∛2 + √3 + root(5, 7)) # 1 + ∛2 + √3 + root(5, 7)",
        "√(5 + √2)*√(5 - √2) + √(4 + √3)*√(4 - √3) + 1 # √23 + √13 + 1",
        "cos(atan(2)) + cos(atan(4)) + 1 # 1/√5 + 1/√17 + 1",
        "∛((1 + ∜3 + √3)^3) # 1 + ∜3 + √3",
        "∛((∛7*(√7 + 7√5))^3) # ∛7*(√7 + 7√5)",
        "∛((5^(1/6)*(1 + √5))^3) # 5^(1/6)*(1 + √5)",
        "√(2 + √2) #",
        "∛(2 + √5 + 1e-90) #",
        "√2 + exp(-900) #",
        "√(2 + √2)*√(2 - √2 + 1e-300) #"
      })
  void aNormalFormIsFoundOnlyWhereItIsRight(String text, @Nullable String form) {
    Budget budget = Budget.times(1).share(20);
    Atoms atoms = new Atoms(new Proofs());
    Real real = (Real) FullLanguage.evaluate(text, new FullNumbers(atoms, budget, true));
    new SymbolicForms(atoms, budget).catchUp(real);
    assertEquals(
        form == null ? null : ((Value.Exact) Expression.evaluateExact(form, budget)).form(),
        real.isExact() ? real.form() : new NormalForms(atoms, budget).find(real));
  }

  @Test
  void whatIsNotWorkedOutIsNotProven() {
    Atoms atoms = new Atoms(new Proofs());
    FullNumbers numbers = new FullNumbers(atoms, Budget.times(1), true);
    Real zero = (Real) FullLanguage.evaluate("sin(1)^2 + cos(1)^2 - 1", numbers);
    Identities ample = new Identities(atoms, numbers.budget());
    assertFalse(new Identities(atoms, Budget.times(1).share(1_000_000)).provesZero(zero));
    assertTrue(ample.provesZero(new Real(Real.Step.ABS, zero)));
    assertFalse(ample.provesZero(new Real(Real.Step.ABS, atoms.pi())));
  }

  /** The last two roots are 1e-40 above an integer, which in one case is a root too. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "realRoots((3x - 1)*(x^4 - 2))[1] # 1/3",
        "realRoots((7x + 10^30)*(x^3 - 2))[0] # -10^30/7",
        "realRoots(x^5 - 10^40*(x - 3))[1] #",
        "realRoots((x - 3)*(x^5 - 10^40*(x - 3)))[2] #"
      })
  void aRootIsRationalOnlyIfItIsThatRoot(String text, @Nullable String rational) {
    FullNumbers numbers = new FullNumbers(new Atoms(new Proofs()), Budget.times(1), true);
    assertEquals(
        rational == null ? null : Expression.evaluateExact(rational, numbers.budget()),
        requireNonNull(((Real) FullLanguage.evaluate(text, numbers)).computable())
            .asFormula(numbers));
  }

  @Test
  void aBoundHasAFormulaOnlyIfItsPlaceHasOne() {
    FullNumbers numbers = new FullNumbers(new Atoms(new Proofs()), Budget.times(1), true);
    Real atEnd = (Real) FullLanguage.evaluate("maxAbs(x, 0, 1, x)", numbers);
    assertEquals(Value.Exact.ONE, requireNonNull(atEnd.computable()).asFormula(numbers));
    assertEquals(0, atEnd.computable().side(Value.Exact.ONE, numbers));
    Real inside = (Real) FullLanguage.evaluate("maxAbs(x, 0, 3, x*sin(x))", numbers);
    assertNull(requireNonNull(inside.computable()).asFormula(numbers));
  }

  /** The second is the first at a conjugate, on another branch, or at another solution. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "√(2 + √2)*√(2 - √2) - √2 # √(2 + √2)*√(2 - √2) + √2",
        "∛(2 + √5) - (1 + √5)/2 # ∛(2 + √5) - (1 - √5)/2",
        "√(π^2 + 2π + 1) - π - 1 # √(π^2 + 2π + 1) + π + 1",
        "√(1/(π + 1)^2)*(π + 1) - 1 # √(1/(π + 1)^2)*(π + 1) + 1",
        "realRoots(x^3 - 3x + 1)[2] - 2cos(2π/9) # realRoots(x^3 - 3x + 1)[1] - 2cos(2π/9)",
        "realRoots((x^2 - 2)*(x^3 - 5))[1] - √2 # realRoots((x^2 - 2)*(x^3 - 5))[2]^2 - 2",
        "im(roots(x^3 - 2)[1]) - √3*∛2/2 # im(roots(x^3 - 2)[0]) - √3*∛2/2",
        "re(roots(x^3 - 2)[1]) + ∛2/2 # re(roots(x^3 - 2)[1]) - √3*∛2/2",
        "atan(2) + atan(3) - 3π/4 # atan(2) + atan(3) + π/4",
        "atan(tan(2)) - 2 + π # atan(tan(2)) - 2",
        "ln(3/(1 + π)) + ln(1 + π) - ln(3) # ln(3/(1 + π)) - ln(3/(2 + π))",
        "exp(1/(1 + π))^(1 + π) - e # exp(1/(1 + π)) - exp(1/(2 + π))",
        "cos(π/8)^2 - (2 + √2)/4 # cos(3π/8)^2 - (2 + √2)/4",
        "2^(3/4)*(2cos(π/8)^2 - 1) - ∜2 # ∜2*(2cos(π/8)^2 - 1) - ∜2",
        "cos(solve(x, 0, 1, cos(x) = x)) - solve(x, 0, 1, cos(x) = x) # sin(solve(x, 0, 1, cos(x) = x)) - solve(x, 0, 1, cos(x) = x)",
        "solve(x, 0, 2, exp(x) = 3) - ln(3) # solve(x, 0, 2, exp(x) = 3) - ln(4)",
        "solve(x, 0, 1, sin(x) = 1/3) - asin(1/3) # solve(x, 0, 1, sin(x) = 1/3) - π + asin(1/3)",
        "solve(x, 0, 2, x^2 = 2) - √2 # solve(x, 0, 2, x^2 = 2) + √2",
        "solve(x, -2, 0, x^2 = 2) + √2 # solve(x, -2, 0, x^2 = 2) - solve(x, 0, 2, x^2 = 2)",
        "solve(x, 0, 2, x^2 = π) - √π # solve(x, 0, 2, x^2 = π)^2 + solve(x, 0, 2, x^2 = π) - √π",
        "realRoots(x^3 - 3x + 1)[2]^2 - realRoots(x^3 - 3x + 1)[1] - 2 # realRoots(x^3 - 3x + 1)[2] - realRoots(x^3 - 3x + 1)[1]",
        "abs(roots(x^4 + x^3 + x^2 + x + 1)[0]) - 1 # re(roots(x^4 + x^3 + x^2 + x + 1)[0] - roots(x^4 + x^3 + x^2 + x + 1)[2])",
        "maxAbs(x, 0, 9, x*exp(-x)) - 1/e # maxAbs(x, 0, 9, x*exp(-x)) - 9exp(-9)",
        "exp(solve(x, 0, 2, x^3 + x = 3√2)) - exp(√2) # exp(solve(x, 0, 2, x^3 + x = 3√2 + 1e-300)) - exp(√2)",
        "(exp(1e-100) - 1)*(√(2 + √2)*√(2 - √2) - √2) # (exp(1e-100) - 1)*(√(2 + √2)*√(2 - √2) + √2)",
        "(exp(1e-100) - 1)*(√((1 + π)^2) - 1 - π) # (exp(1e-100) - 1)*(√((1 + π)^2) + 1 + π)",
        "erf(1/3) + erfc(1/3) - 1 # erf(1/3) - erf(1/4)",
        "gamma(4/3)*3 - gamma(1/3) # zeta(3) - lnGamma(3 + 1e-30)",
        "abs(sin(1)^2 + cos(1)^2 - 1) # abs(sin(1)^2 + cos(1)^2 - 1) + 1e-300",
        "cos(2π/7) + cos(4π/7) + cos(6π/7) + 1/2 # cos(2π/7) + cos(4π/7) - cos(6π/7) + 1/2",
        "sin(2π/7) + sin(4π/7) + sin(8π/7) - √7/2 # sin(2π/7) + sin(4π/7) + sin(8π/7) + √7/2",
        "4cos(2π/13) + 4cos(6π/13) + 4cos(8π/13) + 1 - √13 # 4cos(2π/13) + 4cos(6π/13) + 4cos(8π/13) + 1 + √13",
        "4atan(1/5) - atan(1/239) - π/4 # 4atan(1/5 + 1e-300) - atan(1/239) - π/4",
        "ln(3 + 2√2) - 2ln(1 + √2) # ln(3 + 2√2 + 1e-300) - 2ln(1 + √2)",
        "exp(√(2 + √2)*√(2 - √2)) - exp(√2) # exp(√(2 + √2)*√(2 - √2) + 1e-300) - exp(√2)",
        "sin(1 + π/e) - sin(1)*cos(π/e) - cos(1)*sin(π/e) # sin(1 + π/e) - sin(1)*cos(π/e) + cos(1)*sin(π/e)",
        "exp(-ln(1 + π)/3)^3*(1 + π) - 1 # exp(-ln(1 + π)/3)^2*(1 + π) - 1",
        "solve(x, 0, 2, x^2 = 2)^4 - 4 # solve(x, 0, 2, x^2 = 2 + 1e-300)^4 - 4"
      })
  void provesTheOneAndNotTheOther(String zero, String other) {
    assertTrue(provesZero(zero));
    assertFalse(provesZero(other));
  }
}
