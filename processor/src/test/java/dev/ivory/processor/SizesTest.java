package dev.ivory.processor;

import static dev.ivory.engine.Evaluated.assertHolds;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ivory.engine.Evaluated;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The sizes that the standard budget promises, each checked by the property that defines it. */
@Tag("slow")
class SizesTest {
  private static final String LEGENDRE =
      "P(n) = n < 2 ? x^n : ((2n - 1)*x*P(n - 1) - (n - 1)*P(n - 2))/n";

  @Test
  void gaussLegendreOfSixtyFourPoints() {
    String[] rule = {LEGENDRE, "X = realRoots(P(64))"};
    double[] nodes = Evaluated.of("double[]", "X", rule).doubles();
    double[] weights =
        Evaluated.of("double[]", "2/((1 - X^2)*substitute(diff(P(64), x), x, X)^2)", rule)
            .doubles();
    for (int degree : new int[] {0, 2, 60, 126}) {
      assertEquals(
          2.0 / (degree + 1),
          IntStream.range(0, 64).mapToDouble(k -> weights[k] * Math.pow(nodes[k], degree)).sum(),
          1e-15);
    }
  }

  @Test
  void daubechiesOfFortyTaps() {
    double[] taps =
        Evaluated.of(
                "double[]",
                "√2*H/sum(H)",
                "Y = roots(sum(table(k, 0, 19, binomial(19 + k, k)*y^k)))",
                "inner(z) = abs(z) < 1 ? z : 1/z",
                "H = re(coefficients((x + 1)^20*product(table(k, 0, 18, x - inner(1 - 2Y[k] + sqrt(4Y[k]*(Y[k] - 1)))))))")
            .doubles();
    for (int shift = 0; shift < 40; shift += 2) {
      int by = shift;
      assertEquals(
          shift == 0 ? 1 : 0,
          IntStream.range(by, 40).mapToDouble(k -> taps[k] * taps[k - by]).sum(),
          1e-15);
    }
  }

  /** Marsaglia and Tsang (2000) give the first edge for 256 layers. The last layer then closes. */
  @Test
  void aZigguratOfChainedSolutions() {
    double[] edges =
        Evaluated.of(
                "double[]",
                "table(k, 0, 254, edge(k))",
                "R = 3.6541528853610088",
                "f(x) = exp(-x^2/2)",
                "AREA = R*f(R) + sqrt(π/2)*erfc(R/√2)",
                "edge(k) = k = 0 ? R : solve(x, 0, 4, f(x) = f(edge(k - 1)) + AREA/edge(k - 1))")
            .doubles();
    assertEquals(0.00492867323399, edges[254] * -Math.expm1(-edges[254] * edges[254] / 2), 1e-10);
  }

  /**
   * Each step of x = cos(y) takes the error to 0.67 of itself, so the chain ends at the fixed
   * point.
   */
  @Test
  void aChainOf256Solutions() {
    assertHolds(
        "abs(next(256) - solve(x, 0, 1, cos(x) = x)) < 1e-25",
        "next(k) = k = 0 ? 1 : solve(x, 0, 2, exp(x) = exp(cos(next(k - 1))))");
  }

  @Test
  void thirtyCoefficientsOfAComposition() {
    assertHolds(
        "abs(dot(taylor(x, 0, 30, f(x)), table(k, 0, 30, 1e-3^k)) - f(1e-3)) < 1e-85",
        "f(x) = exp(sin(x))*atan(ln(1 + x))/sqrt(cos(x))");
    assertHolds(
        "abs(dot(taylor(x, 1, 30, f(x)), table(k, 0, 30, 1e-3^k)) - f(1.001)) < 1e-85",
        "f(x) = ln(2 + exp(sin(x)))");
  }

  /** The series of the sine, less the Chebyshev polynomial that takes its term in x¹⁵ away. */
  @Test
  void theErrorOfAKernelOfDegreeThirteen() {
    assertHolds(
        "2^-60 < maxAbs(x, -Q, Q, sin(x) - kernel(x)) < 2^-57",
        "Q = 0.7854",
        "T(n, x) = n < 2 ? x^n : 2x*T(n - 1, x) - T(n - 2, x)",
        "lowered(p, n) = p - coefficients(p)[n]*Q^n*T(n, y/Q)/2^(n - 1)",
        "kernel(x) = substitute(lowered(lowered(sum(table(k, 0, 8, (-1)^k*y^(2k + 1)/(2k + 1)!)), 17), 15), y, x)");
  }

  @Test
  void sinesForAGameAndAKaiserWindow() {
    float[] sines =
        (float[])
            Build.with(
                    List.of("--release", "8"),
                    "class A {"
                        + Build.field("float[]", "V", "table(k, 0, 65535, sin(2π*k/65536))")
                        + "}")
                .value();
    for (int k = 0; k < 65_536; k++) {
      assertEquals(Math.sin(k * Math.PI / 32_768), sines[k], 3e-8);
    }
    double[] window =
        Evaluated.of(
                "double[]",
                "table(n, 0, 1023, I(8.6*sqrt(1 - (2n/1023 - 1)^2))/I(8.6))",
                "I(x) = sum(table(k, 0, 50, ((x/2)^k/k!)^2))")
            .doubles();
    assertEquals(1 / 750.4611595631659, window[0], 1e-15);
    assertEquals(window[100], window[923]);
  }

  @Test
  void heavyFieldsGiveTheirMemoryBack() {
    String fields =
        IntStream.range(0, 12)
            .mapToObj(
                j ->
                    Build.field(
                        "double", "F" + j, "sum(table(k, 1, 20000, ln(k + " + j + ")/k^2))"))
            .collect(Collectors.joining());
    // The whole sum is -ζ'(2), and its tail is about (ln n + 1)/n.
    assertEquals(
        0.9375482543158438 - (Math.log(20_000.5) + 1) / 20_000.5,
        (double) Build.of("class A {" + fields + "}").value("IvoryA", "F0"),
        1e-11);
  }
}
