package dev.ivory.engine.minimax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.engine.Evaluated;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.series.FullNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.integers.Budget;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Best polynomials against closed forms and the alternation theorem. */
class MinimaxTest {
  private static final List<Map.Entry<String, DoubleUnaryOperator>> FUNCTIONS =
      List.of(
          Map.entry("exp(x)", StrictMath::exp),
          Map.entry("ln(x)", StrictMath::log),
          Map.entry("sqrt(x)", StrictMath::sqrt),
          Map.entry("atan(x)", StrictMath::atan),
          Map.entry("2 + sin(3x)", x -> 2 + StrictMath.sin(3 * x)),
          Map.entry("1/(1 + 25x^2)", x -> 1 / (1 + 25 * x * x)));

  /**
   * A polynomial is the best just if its error reaches its greatest size, with alternating signs,
   * at one point more than it has coefficients.
   */
  @Test
  void theErrorEquioscillates() {
    Random random = new Random(38);
    for (int trial = 0; trial < 30; trial++) {
      Map.Entry<String, DoubleUnaryOperator> function = FUNCTIONS.get(trial % FUNCTIONS.size());
      double from = (9 + random.nextInt(8)) / 8.0 - (function.getKey().startsWith("ln") ? 0 : 1);
      double to = from + (4 + random.nextInt(12)) / 8.0;
      int[] powers = random.ints(0, 7).distinct().limit(1 + random.nextInt(4)).sorted().toArray();
      boolean isRelative = random.nextBoolean();
      String formula =
          "minimax(x, %s, %s, %s, %s%s)"
              .formatted(
                  from,
                  to,
                  Arrays.toString(powers),
                  function.getKey(),
                  isRelative ? ", 1/(" + function.getKey() + ")" : "");
      double[] coefficients = Evaluated.of("double[]", formula).doubles();
      double[] errors =
          IntStream.rangeClosed(0, 20_000)
              .mapToDouble(k -> from + (to - from) * k / 20_000)
              .map(
                  x -> {
                    double value = function.getValue().applyAsDouble(x);
                    return (value
                            - IntStream.range(0, powers.length)
                                .mapToDouble(j -> coefficients[j] * StrictMath.pow(x, powers[j]))
                                .sum())
                        / (isRelative ? value : 1);
                  })
              .toArray();
      double greatest = Arrays.stream(errors).map(Math::abs).max().orElseThrow();
      double[] peaks =
          Arrays.stream(errors).filter(error -> Math.abs(error) > greatest * (1 - 1e-5)).toArray();
      assertTrue(
          IntStream.range(1, peaks.length).filter(k -> peaks[k] * peaks[k - 1] < 0).count()
              >= powers.length,
          formula);
    }
  }

  /**
   * The best line to exp has the chord's slope, and lies halfway between the chord and the parallel
   * tangent.
   */
  @ParameterizedTest
  @ValueSource(ints = {40, 300})
  void anyNumberOfDigitsIsRight(int digits) {
    FieldType type = FieldType.of("java.math.BigDecimal", 1);
    assertEquals(
        Evaluated.of(type, "[(e - (e - 1)*ln(e - 1))/2, e - 1]", digits, Budget.times(1)).items(),
        Evaluated.of(type, "minimax(x, 0, 1, 1, exp(x))", digits, Budget.times(1)).items());
  }

  /**
   * The best cubic to x⁴ leaves a Chebyshev polynomial. Rounding would hide a bound that is too
   * small, so this takes poor candidates.
   */
  @Test
  void theEnclosureOfAnyCandidateHoldsTheBestPolynomial() {
    List<Ball> best =
        List.of(Ball.of(-1).shift(-7), Ball.ONE.shift(-2), Ball.of(-5).shift(-2), Ball.of(2));
    FullNumbers numbers = FullNumbers.alone(Budget.times(1), false);
    BallArithmetic balls = new BallArithmetic(192, numbers.budget());
    Value x = FullNumbers.variable();
    Problem problem =
        new Problem(
            x,
            Value.Exact.ZERO,
            Value.Exact.ONE,
            List.of(0, 1, 2, 3),
            numbers.pow(x, BigInteger.valueOf(4)),
            Value.Exact.ONE,
            numbers);
    Remez remez = new Remez(problem, List.of(), List.of(), 192, numbers);
    assertTrue(remez.level());
    Random random = new Random(38);
    for (int bits = 20; bits < 100; bits += 2) {
      int shift = -bits;
      List<Ball> candidate =
          best.stream()
              .map(
                  coefficient ->
                      balls.add(coefficient, Ball.of(random.nextInt(2001) - 1000).shift(shift)))
              .toList();
      List<Ball> enclosures =
          remez
              .alternation()
              .enclose(candidate, problem.error(candidate, numbers).upperBound(192, numbers));
      for (int j = 0; j < best.size(); j++) {
        assertEquals(0, balls.subtract(enclosures.get(j), best.get(j)).certainSign());
        assertTrue(enclosures.get(j).errorMagnitude() < shift + 24);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "-1, 1, 4, cos(x) # UNDECIDED # list the powers",
        "-1, 1, [0, 2], cos(x) # DOMAIN # half",
        "-1, 1, [2, 3], x^2*exp(x) # DOMAIN # keep its sign",
        "0, 2, 3, exp(x), x - 1 # DOMAIN # keep its sign",
        "0, 2, 3, exp(x), (x - 1)^2 # DOMAIN # keep its sign",
        "0, 1, 3, exp(x), 0 # DOMAIN # keep its sign",
        "0, 1, [1], cos(x) # DOMAIN # vanishes",
        "-1, 1, 2, 1/x # DOMAIN # divides by zero",
        "1, 1, 2, x # DOMAIN # interval",
        "0, 1, [2, 1], x # DOMAIN # ascending",
        "0, 1, [], x # DOMAIN # ascending",
        "0, 1, -1, x # DOMAIN # at least 0",
        "0, 1, 2, abs(x) # DOMAIN # cannot pass through abs",
        "0, 1, 2^40, exp(x) # LIMIT # budget"
      })
  void whatHasNoOneAnswerIsRefused(String arguments, Tag tag, String words) {
    Failure failure = Evaluated.of("double[]", "minimax(x, " + arguments + ")").failures().get(0);
    assertEquals(tag, failure.tag(), failure::report);
    assertTrue(failure.report().contains(words), failure::report);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "minimax(x, 0, 1, [1, 3, 4], π*x - x^3) = [π, -1, 0]",
        "(= (minimax x 0 1 1 (exp x)) (minimax y 0 1 1 (exp y)))",
        "double(minimax(x, -1, 0, [1, 3], sin(x))) = double(minimax(x, 0, 1, [1, 3], sin(x)))",
        "double(minimax(x, 0, 1, 1, √x)) = [1/8, 1]",
        "double(minimax(x, 0, 1, 2, exp(x), -2)) = double(minimax(x, 0, 1, 2, exp(x)))",
        "let(c, minimax(x, 0, 1, 0, 1 + exp(-10^6*(x - 0.31)^2)), double(c[0]) = 3/2)"
      })
  void holds(String comparison) {
    Evaluated.assertHolds(comparison);
  }
}
