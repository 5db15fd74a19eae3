package dev.ivory.engine.series;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.engine.balls.Intervals;
import dev.ivory.engine.functions.FullLanguage;
import dev.ivory.engine.proofs.Proofs;
import dev.ivory.engine.reals.Atoms;
import dev.ivory.internal.evaluation.Evaluator;
import dev.ivory.internal.evaluation.Expression;
import dev.ivory.internal.evaluation.Names;
import dev.ivory.internal.evaluation.Operation;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The ranges and brackets by themselves, at a low precision. In a build, narrow balls and a last
 * rounding would hide a bound that is a little too small.
 */
class EnclosuresTest {
  private static final BallArithmetic FINE = new BallArithmetic(300, Budget.UNLIMITED);
  private static final Value X = FullNumbers.variable();

  private final FullNumbers numbers =
      new FullNumbers(new Atoms(new Proofs()), Budget.times(1).share(10), true);

  private Value curve(String text) {
    Names names =
        new Names(FullLanguage.INSTANCE) {
          @Override
          public @Nullable Operation variable(String name, boolean hasMember) {
            return name.equals("x") ? Operation.constant("x", in -> X) : null;
          }
        };
    return new Evaluator(FullLanguage.INSTANCE, numbers)
        .evaluate(Expression.read(text, List.of(), names, numbers.budget()).plan());
  }

  private CurveEnclosure enclosure(CurveProgram program, boolean removes, long precision) {
    Singularities singularities = new Singularities(program);
    if (removes) {
      singularities.examine(Quotient.ZERO, numbers);
      singularities.examine(Quotient.of(1, 3), numbers);
    }
    return CurveEnclosure.of(
        program, program.on(Value.Exact.ZERO, Value.Exact.ONE), singularities, precision, numbers);
  }

  private static Ball interval(long middle, long radius, int exponent) {
    return new Ball(BigInteger.valueOf(middle), BigInteger.valueOf(radius), exponent);
  }

  private static void assertMeets(Ball range, Ball value) {
    assertEquals(0, FINE.subtract(range, value).certainSign(), () -> range + " misses " + value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exp(3x) - 3x - 1",
        "(x - 1/3)^2",
        "(x - 1/3)^5 - x",
        "sin(5x)*ln(2 + x)",
        "1/(2 - x) - x/4",
        "atan(4x) - erf(x)",
        "erfc(2x)",
        "√(1 + x) - ∛(x - 2)",
        "(exp(x) - 1)/x",
        "(x - sin(x))/x^3",
        "sin(3x - 1)/(x - 1/3)",
        "erfinv(2x)",
        "besselJ(0, 9x) + besselJ(3, 5x)",
        "besselI(1, 7x)",
        "sech(4x) + coth(1 + x)"
      })
  void rangesHoldTheCoefficientsAtEachPoint(String text) {
    CurveProgram program = CurveProgram.of(curve(text), X, numbers);

    for (Ball span : List.of(interval(5, 1, -4), interval(1, 2, -4), interval(201, 1, -9))) {
      List<Ball> plain = enclosure(program, true, 40).at(span, 3);
      List<Ball> modelled =
          enclosure(program, true, 40).ranges(span, 3, BallCoefficients.Edge.NONE);
      assertEquals(List.of(3, 3), List.of(plain.size(), modelled.size()));
      for (Ball point : List.of(Intervals.lower(span), span.centre(), Intervals.upper(span))) {
        Value at = Value.Exact.of(Quotient.of(point.lower(), Budget.UNLIMITED));
        List<Value> exact = Taylor.of(program, at, 3, numbers).coefficients();
        for (int k = 0; k < 3; k++) {
          assertMeets(plain.get(k), numbers.enclose(exact.get(k), 100));
          assertMeets(modelled.get(k), numbers.enclose(exact.get(k), 100));
        }
      }
    }
  }

  @Test
  void aRootHasARangeAtZeroOnlyWhereItsRadicandCannotFallBelow() {
    CurveEnclosure root = enclosure(CurveProgram.of(curve("√x"), X, numbers), false, 40);
    assertEquals(1, root.over(interval(1, 1, -4), 2, BallCoefficients.Edge.NONE).size());
    Ball span = interval(0, 1, -4);
    for (BallCoefficients.Edge edge : BallCoefficients.Edge.values()) {
      Map.of("√x", "LOWER ANY", "√(-x)", "UPPER ANY", "√(x^3)", "ANY", "∛x", edge.name())
          .forEach(
              (text, edges) -> {
                List<Ball> range =
                    enclosure(CurveProgram.of(curve(text), X, numbers), false, 40)
                        .over(span, 2, edge);
                assertEquals(edges.contains(edge.name()) ? 1 : 0, range.size(), text + edge);
                for (Ball value : range) {
                  assertMeets(value, Ball.ZERO);
                  assertMeets(value, interval(text.equals("∛x") ? -25 : 1, 0, -6));
                }
              });
    }
  }

  /** At each precision in turn, so that what one search leaves behind serves the next. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "maxAbs(x, 0, 9, x*exp(-x)) # 1/e",
        "maxAbs(x, -1, 3/2, x^3 - 3x - 1) # 3",
        "maxAbs(x, 0, 1, -1/(1 + (4096(x - 1/3))^2)) # 1",
        "maxAbs(x, 1, 2, sin(x)) # 1",
        "maxAbs(x, 0, 1, 1 - 2^-70*(x - 1/3)^2) # 1",
        "maxAbs(x, 0, 1, 2 - exp(x/2)) # 1",
        "solve(x, 0, 3, exp(x) = 7) # ln(7)",
        "solve(x, -9, 40, atan(x) = -1) # -tan(1)",
        "realRoots(x^4 - 10x^2 + 1)[2] # √3 - √2",
        "realRoots(x^3 + 3x + 14)[0] # -2",
        "re(roots(x^3 - 2)[1]) # -∛2/2",
        "im(roots(x^3 - 2)[1]) # √3*∛2/2"
      })
  void coarseBallsHoldTheValue(String text, String value) {
    Value number = FullLanguage.evaluate(text, numbers);
    Ball exact = numbers.enclose(FullLanguage.evaluate(value, numbers), 300);
    for (int precision : new int[] {48, 56, 64, 90, 200}) {
      Ball ball = numbers.enclose(number, precision);
      assertMeets(ball, exact);
      assertTrue(ball.isAccurateTo(precision / 4), ball::toString);
    }
  }

  /** Each row has a function, a middle and a radius, and the sign that the ranges must tell. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "exp(x) - 10^100 # 500000 # 499000 # 1",
        "exp(x) - 10^100 # 500000 # 499999 # 0",
        "10^100 - exp(exp(x)) # 500 # 400 # -1",
        "exp(exp(x)) - exp(exp(x - 1)) # 500 # 400 # 0",
        "x*exp(-x) - 1 # 500000 # 499000 # -1",
        "1/(x^1000 + 1) - 1/2 # 500 # 498 # -1",
        "1/(x^1000 + 1) - 1/2 # 0 # 498 # 0",
        "(-x)^3 + ln(x) + sin(x) + atan(x) # 500 # 490 # -1",
        "ln(x) + 10^9 # 0 # 5 # 0",
        "1/x + 10^9 # 0 # 5 # 0"
      })
  void rangesTellASignOnlyWhereThereIsOne(String text, long middle, long radius, int sign) {
    CurveEnclosure enclosure = enclosure(CurveProgram.of(curve(text), X, numbers), false, 64);
    assertEquals(sign, enclosure.signByRanges(interval(middle, radius, 0), numbers.budget()));
  }

  @Test
  void theSimplestFractionHasTheLeastDenominator() {
    for (int middle = -300; middle < 300; middle += 7) {
      Ball ball = interval(middle, 1 + Math.abs(middle) % 3, -7);
      Quotient low = Quotient.of(ball.lower(), Budget.UNLIMITED);
      Quotient high = Quotient.of(ball.upper(), Budget.UNLIMITED);
      Quotient first =
          IntStream.rangeClosed(1, 128)
              .boxed()
              .flatMap(
                  bottom ->
                      IntStream.rangeClosed(-3 * bottom, 3 * bottom)
                          .mapToObj(top -> Quotient.of(top, bottom)))
              .filter(fraction -> low.compareTo(fraction) <= 0 && fraction.compareTo(high) <= 0)
              .findFirst()
              .orElseThrow();
      assertEquals(first, Intervals.simplest(ball, Budget.UNLIMITED));
    }
  }

  @Test
  void aBracketKeepsItsPointWhateverNewtonProposes() {
    Ball third = FINE.divide(Ball.ONE, Ball.of(3));
    for (Ball slope :
        List.of(Ball.ONE, Ball.of(-1), Ball.ZERO, Ball.ONE.shift(90), Ball.ONE.shift(-9))) {
      Bracket bracket = new Bracket(Ball.ZERO, Ball.ONE, 1);
      assertMeets(
          bracket.refine(
              (x, withSlope) -> List.of(FINE.add(FINE.subtract(x, third), Ball.within(-20)), slope),
              FINE.withPrecision(40)),
          third);
      assertEquals(
          List.of(true, false, false, false),
          Stream.of(third, Ball.ZERO, Ball.ONE, interval(3, 2, -2)).map(bracket::holds).toList());
    }
  }

  @Test
  void intervalsHaveTheirEnds() {
    Ball x = interval(-5, 3, -1);
    List<Ball> found =
        List.of(
            Intervals.lower(x),
            Intervals.upper(x),
            Intervals.least(interval(1, 2, 0)),
            Intervals.least(x),
            Intervals.most(x),
            Intervals.upper(Intervals.intersection(x, interval(-3, 1, 0), FINE)),
            Intervals.upper(Intervals.hull(x, interval(6, 1, 0), FINE)));
    int[] expected = {-4, -1, 0, 1, 4, -2, 7};
    for (int a = 0; a < expected.length; a++) {
      for (int b = 0; b < expected.length; b++) {
        assertEquals(
            Integer.compare(expected[a], expected[b]),
            Intervals.compare(found.get(a), Ball.of(expected[b])));
      }
    }
  }
}
