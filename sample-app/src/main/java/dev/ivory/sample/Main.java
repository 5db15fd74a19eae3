package dev.ivory.sample;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ivory.Rational;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Puts the constants to work, beside what plain {@code double} arithmetic gives. */
public final class Main {
  private Main() {}

  /** Prints the report. */
  public static void main(String[] arguments) {
    System.out.writeBytes(report().getBytes(UTF_8));
    System.out.flush();
  }

  static String report() {
    double golden = (1 + Math.sqrt(5)) / 2;
    double[] ramp = {1, 2, 3, 4, 5, 6, 7, 8};
    return String.join(
        "\n",
        "Exact values",
        row("1/(1 + √2)", Geometry.SILVER),
        row("12 inches in metres", Units.toMetres(Rational.of(12))),
        row("h₁ turned by 30°", Geometry.rotate(Geometry.EAST)),
        row("P₅'(√2)", Calculus.derivative(Calculus.LEGENDRE, Rational.of(2).sqrt())),
        "",
        "Where plain double arithmetic gives another answer",
        row("", "Ivory", "double"),
        row("1/(1 + √2)", Geometry.SILVER_DOUBLE, 1 / (1 + Math.sqrt(2))),
        row("Daubechies h₃", Wavelet.LOW[3], (1 - Math.sqrt(3)) / (4 * Math.sqrt(2))),
        row("pascals per psi", Units.PASCALS_PER_PSI, 0.45359237 * 9.80665 / 0.0254 / 0.0254),
        row(
            "Fibonacci 80",
            Geometry.fibonacci(80),
            Math.round(Math.pow(golden, 80) / Math.sqrt(5))),
        row("355 - 113π", Cosines.reduce(355), 355 - 113 * Math.PI),
        "",
        "Transforms",
        row("∫ x⁸ from -1 to 1", Calculus.integrate(x -> Math.pow(x, 8))),
        row(
            "DCT of a ramp",
            Arrays.toString(Cosines.transform(new int[] {10, 20, 30, 40, 50, 60, 70, 80}))),
        row("wavelet there and back", Wavelet.inverse(Wavelet.forward(ramp))[7]),
        "");
  }

  private static String row(Object... cells) {
    return Arrays.stream(cells)
        .map(cell -> String.format(Locale.ROOT, "  %-24s", cell))
        .collect(Collectors.joining())
        .stripTrailing();
  }
}
