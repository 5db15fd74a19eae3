package dev.ivory.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ivory.Complex;
import dev.ivory.Radical;
import dev.ivory.Ratio;
import dev.ivory.generator.GeneratedClass;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The sizes that the standard budget promises, and output that must be split to fit class files.
 */
@Tag("slow")
class LargeInputTest {
  private static final String TEN_ROOTS =
      "1/(1 + √2 + √3 + √5 + √7 + √11 + √13 + √17 + √19 + √23 + √29)";

  private static Object value(String type, String expression) {
    return Build.with(Build.STRICT, "class A {" + Build.field(type, "V", expression) + "}").value();
  }

  @Test
  void anIntegerOfAHundredThousandDigits() {
    assertEquals(BigInteger.valueOf(-7).pow(118_329), value("BigInteger", "(-7)^118329"));
    assertEquals(new BigDecimal("1.1").pow(96_000), value("BigDecimal", "1.1^96000"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        TEN_ROOTS,
        "1/(1 + 2^(1/1000))",
        "1/(3 + 2^(1/997))",
        "(x + y + z + 1)^20/(x - y)^30",
        "√(999999999989 * 1000000000039 * 1000000000061^2)",
        "7^30000/(1 + √2)^20001"
      })
  void anExactValue(String expression) {
    assertEquals(Ratio.parse(expression), value("Ratio", expression));
  }

  @Test
  void tablesOfFourThousandEntries() {
    double[] sines = (double[]) value("double[]", "table(k, 0, 4095, sin(k*π/2048))");
    Radical[][] roots =
        (Radical[][]) value("Radical[][]", "table(n, 0, 63, table(k, 1, 64, 1/(1 + √(64n + k))))");
    double[] others =
        (double[]) value("double[]", "table(k, 0, 4095, ln(k + 1)*exp(-k/4096) + atan(k))");
    for (int k = 0; k < 4096; k++) {
      assertEquals(Math.sin(k * Math.PI / 2048), sines[k], 1e-15);
      assertEquals(Radical.parse("1/(1 + √" + (k + 1) + ")"), roots[k / 64][k % 64]);
      assertEquals(Math.log(k + 1) * Math.exp(-k / 4096.0) + Math.atan(k), others[k], 1e-14);
    }
  }

  @Test
  void twoThousandExactFields() {
    String expression = "1/(%d + √2 + √3 + i)";
    String fields =
        IntStream.range(0, 2000)
            .mapToObj(k -> Build.field("Complex", "F" + k, expression.formatted(k)))
            .collect(Collectors.joining());
    Class<?> generated = Build.of("class A {" + fields + "}").load("IvoryA");
    for (int k = 0; k < 2000; k += 37) {
      assertEquals(Complex.parse(expression.formatted(k)), Build.value(generated, "F" + k));
    }
  }

  @Test
  void deepAndLongText() {
    assertEquals(501, value("int", "(1 + ".repeat(500) + "1" + ")".repeat(500)));
    assertEquals(501, value("int", "(+ 1 ".repeat(500) + "1" + ")".repeat(500)));
    assertEquals(1, value("int", "abs(-".repeat(500) + "1" + ")".repeat(500)));
    assertEquals(-1, value("int", "-".repeat(30_001) + "1"));
    assertEquals(1.0, value("double", "√".repeat(5000) + "2"));
    assertEquals(10_000, value("int", "1" + " + 1".repeat(9999)));
    assertEquals(1, value("int", "1" + "^1".repeat(20_000)));
  }

  @Test
  void whatNoClassFileHoldsIsALimit() {
    assertEquals(List.of("limit"), Build.ofField("String", "10^70000").tags());
    assertEquals(
        List.of("limit"),
        Build.ofField("int", "(".repeat(20_000) + "1" + ")".repeat(20_000)).tags());
    String fields =
        IntStream.rangeClosed(0, GeneratedClass.MOST_FIELDS)
            .mapToObj(k -> Build.field("int", "F" + k, "1"))
            .collect(Collectors.joining());
    assertEquals(List.of("limit"), Build.of("class A {" + fields + "}").tags());
  }
}
