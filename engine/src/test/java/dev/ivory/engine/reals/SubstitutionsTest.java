package dev.ivory.engine.reals;

import static dev.ivory.engine.Evaluated.assertHolds;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ivory.engine.Evaluated;
import dev.ivory.internal.failure.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Polynomials and ratios whose coefficients have no normal form, against the laws they obey. */
class SubstitutionsTest {
  private static final String HIDDEN_ROOT_OF_TWO = "r = sqrt(2 + √2)*sqrt(2 - √2)";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3t^7 - 5t^4 + t^3 - 2t",
        "π*t^5 + 2t^2 - 7",
        "(t + ln(2))^4",
        "(t^2 + π)/(t + 5)",
        "y*t^2 + π*t + y",
        "i*t^3 + π*t + 1"
      })
  void substitutingGivesWhatWritingTheValueInGives(String body) {
    assertHolds(
        "table(k, 0, 5, substitute(f(x), x, V[k]) = f(V[k])) = table(k, 0, 5, true)",
        "f(t) = " + body,
        "V = [0, 2/3, √3, sin(1), 1 + π*i, z + π]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "substitute(x^2 + 2x + 3, x, π) - substitute(x^2 + 5x + 7, x, π) = -3π - 4",
        "substitute(x^2 + 3y, x, π) - substitute(x^2 + 3y, y, π) = π^2 + 3y - x^2 - 3π",
        "substitute(π, x, 2) = π",
        "substitute(π*x^3, x, 2 + d₀) = 8π + 12π*d₀",
        "substitute(π*x*d₁, x, 2 + d₁) = 2π*d₁",
        "substitute(π/(x + 1), x, 1 + d₀) = π/2 - π*d₀/4",
        "substitute(1/(x + √2), x, r) = √2/4",
        "substitute(1/(x + √2), x, r + d₀) = √2/4 - d₀/8",
        "diff(π*x^3 + ln(2)*x*y, x) = 3π*x^2 + ln(2)*y && diff(π, x) = 0 && diff(x^2, x) = 2x",
        "diff(π/(x + 1), x) = -π/(x + 1)^2",
        "reversion(π*h₀*h₁/(x + 1)) = -π*h₀*h₁/(x + 1) && grade((π + h₀)/x, 0) = π/x",
        "coefficients(π*x^3 + 2x) = [0, 2, 0, π] && coefficients(π) = [π]",
        "coefficients((r - √2)*x^3 + (r - √2)*x^2 + π*x + 1) = [1, π]",
        "coefficients((r - √2)*x) = [0] && coefficients((r - √2)*y + π*x) = [0, π]"
      })
  void knownValues(String comparison) {
    assertHolds(comparison, HIDDEN_ROOT_OF_TWO);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "substitute(1/(x - r), x, √2) = 0 # DIVISION_BY_ZERO",
        "substitute(1/(x - π), x, π) = 0 # DIVISION_BY_ZERO",
        "substitute(1/(x - √2), x, r + d₀) = 0 # NOT_INVERTIBLE",
        "substitute(π*x*h₀, x, i) = 0 # DOMAIN",
        "substitute(π*x*i, x, h₀) = 0 # DOMAIN",
        "substitute(π*x*h₀, x, h₁) = 0 # DOMAIN",
        "substitute(π*x*h₀*h₁, x, h₁) = 0 # DOMAIN",
        "substitute(π*x*d₀ + x, x, 1 + d₁) = 0 # DOMAIN",
        "length(coefficients(π*x*y)) = 0 # DOMAIN",
        "length(coefficients(π/x)) = 0 # DOMAIN"
      })
  void refusals(String comparison, Tag tag) {
    assertEquals(tag, Evaluated.of("boolean", comparison, HIDDEN_ROOT_OF_TWO).outcome());
  }
}
