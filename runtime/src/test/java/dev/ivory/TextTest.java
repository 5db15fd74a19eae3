package dev.ivory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Both text forms, and what {@code parse} refuses. */
class TextTest {
  @Property(seed = "30", tries = 2000)
  void bothFormsReadBack(@ForAll Random random) {
    Ratio value = RandomValues.any(random);
    assertEquals(value, Ratio.parse(value.toString()));
    assertEquals(value, Ratio.parse(value.toSExpression()));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, (/ (+) (+ (×)))",
    "1, 1, (/ (+ (×)) (+ (×)))",
    "-2/4, -1/2, (/ (+ (× -1)) (+ (× 2)))",
    "1/(1+√2), √2 - 1, (/ (+ (× -1) (× √2)) (+ (×)))",
    "2/(√5-1), (1 + √5)/2, (/ (+ (×) (× √5)) (+ (× 2)))",
    "1/∛2, 2^(2/3)/2, (/ (+ (× (^ 2 2/3))) (+ (× 2)))",
    "3/i, -3i, (/ (+ (× -3 i)) (+ (×)))",
    "√12·x·x·h₁·h₀, -2√3·x²·h₀·h₁, (/ (+ (× -2 √3 (^ x 2) h₀ h₁)) (+ (×)))",
    "1/(x+√2), (x - √2)/(x² - 2), (/ (+ (× x) (× -1 √2)) (+ (× (^ x 2)) (× -2)))",
    "d + d, 2·d, (/ (+ (× 2 d)) (+ (×)))",
    "3∛4, 3·2^(2/3), (/ (+ (× 3 (^ 2 2/3))) (+ (×)))",
    "∜2*∜3*⁵√25, ∜6·5^(2/5), (/ (+ (× (^ 6 1/4) (^ 5 2/5))) (+ (×)))",
    "1/(2x), 1/(2x), (/ (+ (×)) (+ (× 2 x)))",
    "y + x_1 + x + x*y, x·y + x + x₁ + y, (/ (+ (× x y) (× x) (× x₁) (× y)) (+ (×)))"
  })
  void printsAsDocumented(String input, String infix, String list) {
    Ratio value = Ratio.parse(input);
    assertEquals(value, Ratio.parse(infix));
    assertEquals(infix, value.toString());
    assertEquals(list, value.toSExpression());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 + √3037000507*√3037000537 | 1 + √3037000507·√3037000537",
        "1 + √2200000009*√2200000031 | 1 + √4840000088000000279",
        "(1 - x)^-1 | -1/(x - 1)",
        "(x - 1)^-1 | 1/(x - 1)",
        "√-12 | 2√3·i",
        "float(1/3) | 11184811/33554432",
        "floor(2^200*√2) - floor(2^200*√2 - 1) | 1",
        "lcm(-4, 6) + lcm(0, 5) | 12",
        "lcm(1 - x, 2x + 2) | 2x² - 2",
        "substitute(1/(x - 1 + h₀), x, 1 + h₀) | h₀/2",
        "2^(1/(2^62 - 1)) | 2^(1/4611686018427387903)"
      })
  void cornersHaveOneText(String input, String text) {
    assertEquals(text, Ratio.parse(input).toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"2^(1/2^62)", "gcd(√2, 2)", "gcd(1/x, x)", "x^(2^31)", "substitute(x, 2, 1)"})
  void refusesWhatTheFormCannotHold(String text) {
    assertThrows(ArithmeticException.class, () -> Ratio.parse(text));
  }

  @Test
  void aSmallStackGivesALimitAndNoError() throws Exception {
    FutureTask<String> task =
        new FutureTask<>(
            () -> {
              try {
                return Ratio.parse("abs(-".repeat(600) + "1" + ")".repeat(600)).toString();
              } catch (ArithmeticException refused) {
                return refused.toString();
              }
            });
    assertEquals(Rational.ONE, Ratio.parse("abs(-1)"));
    new Thread(null, task, "small", 200_000).start();
    assertTrue(task.get().equals("1") || task.get().contains("[ivory:limit]"), task.get());
  }

  @Test
  void textNeverNeedsHardFactoring() {
    Radical product = Radical.parse("√(2^127 - 1) * √(2^107 - 1) * √2147483647 * √2147483629");
    assertEquals(product, Radical.parse(product.toString()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 + (2      | 4 | closing parenthesis
          1,5         | 0 | decimal comma
          sqrt(2,3)   | 0 | takes 1 argument, not 2
          1/2x        | 0 | (1/2)*x or 1/(2*x)
          2 + sqr(4)  | 4 | did you mean sqrt?
          2 * π       | 4 | only in @Ivory
          sin(0)      | 0 | only in @Ivory
          1 < 2       | 0 | no number
          âˆš2        | 0 | -encoding UTF-8
          """)
  void unreadableTextGivesItsPosition(String text, int position, String cause) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> Ratio.parse(text)).getMessage();
    assertTrue(
        message.contains("at position " + position + ":") && message.contains(cause), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1/0",
        "1/d₀",
        "√(2 + √2)",
        "2^√2",
        "∜-1",
        "9^9^9",
        "factorial(10^9)",
        "(a+b+c+x+y+z)^1000"
      })
  void impossibleArithmeticThrows(String text) {
    assertThrows(ArithmeticException.class, () -> Ratio.parse(text));
  }

  @Test
  void eachTypeRefusesWiderValues() {
    String message =
        assertThrows(IllegalArgumentException.class, () -> Rational.parse("√2")).getMessage();
    assertTrue(
        message.startsWith("[ivory:type] at position 0: the value is a Radical, not a Rational"),
        message);
    assertThrows(IllegalArgumentException.class, () -> Rational.parse("√2"));
    assertThrows(IllegalArgumentException.class, () -> Radical.parse("i"));
    assertThrows(IllegalArgumentException.class, () -> Complex.parse("h₀"));
    assertThrows(IllegalArgumentException.class, () -> Geometric.parse("x"));
    assertThrows(IllegalArgumentException.class, () -> Polynomial.parse("1/x"));
  }

  @Test
  void readsTextAtThePromisedSizes() {
    assertEquals(Rational.of(501), Ratio.parse("(1+".repeat(500) + "1" + ")".repeat(500)));
    assertEquals(Rational.of(501), Ratio.parse("(+ 1 ".repeat(500) + "1" + ")".repeat(500)));
    assertEquals(Rational.ONE, Ratio.parse("-".repeat(100_000) + "1"));
    assertEquals(Rational.ONE, Ratio.parse("1^".repeat(50_000) + "1"));
    assertEquals(Rational.of(10).pow(100_000), Ratio.parse("9".repeat(100_000) + " + 1"));
    String flat =
        IntStream.range(0, 10_000)
            .mapToObj(k -> "√" + k + "*x_" + k)
            .collect(Collectors.joining("+"));
    assertEquals(9999, Polynomial.parse(flat).terms().size());
    assertThrows(
        ArithmeticException.class,
        () -> Ratio.parse("(".repeat(100_000) + "1" + ")".repeat(100_000)));
  }

  @Test
  void aThousandTermInverseReadsBack() {
    Radical inverse = Radical.parse("1/(1+√2+√3+√5+√7+√11+√13+√17+√19+√23+√29)");
    assertEquals(1024, inverse.terms().size());
    assertEquals(inverse, Radical.parse(inverse.toString()));
    assertEquals(inverse, Radical.parse(inverse.toSExpression()));
  }
}
