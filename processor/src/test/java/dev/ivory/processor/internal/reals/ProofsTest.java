package dev.ivory.processor.internal.reals;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Budget;
import dev.ivory.processor.internal.calculus.AllNumbers;
import dev.ivory.processor.internal.language.FullLanguage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The prover by itself. In a build, balls refute a false claim before it is asked, which would hide
 * a proof that takes the wrong branch.
 */
class ProofsTest {
  private static boolean provesZero(String text) {
    Budget budget = Budget.times(1).share(20);
    Atoms atoms = new Atoms();
    Value value = FullLanguage.evaluate(text, new AllNumbers(atoms, budget, true));
    return new Identities(atoms, budget).provesZero(RealNumbers.toReal(value));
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
        "solve(x, 0, 2, x^2 = 2)^4 - 4 # solve(x, 0, 2, x^2 = 2 + 1e-300)^4 - 4"
      })
  void provesTheOneAndNotTheOther(String zero, String other) {
    assertTrue(provesZero(zero));
    assertFalse(provesZero(other));
  }
}
