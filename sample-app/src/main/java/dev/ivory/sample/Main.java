package dev.ivory.sample;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ivory.Rational;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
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
    byte[] text = "123456789".getBytes(UTF_8);
    java.util.zip.CRC32 peer = new java.util.zip.CRC32();
    peer.update(text);
    return String.join(
        "\n",
        "Durations and money, from formulas over plain Java constants",
        row("waits between retries", Plans.BACKOFF),
        row("prices with tax", Plans.GROSS),
        "",
        "Exact values, from generated constants",
        row("1/(1 + √2)", Geometry.SILVER),
        row("12 inches in metres", Units.toMetres(Rational.of(12))),
        row("h₁ turned by 30°", Geometry.rotate(Geometry.EAST)),
        row("Legendre P₅' at √2", Calculus.derivative(Calculus.LEGENDRE, Rational.of(2).sqrt())),
        "",
        "Rounded once, where plain double arithmetic rounds at each step and drifts",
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
        "A table of literals, checked at build time against the definition of a CRC",
        row("CRC-32 of 123456789", Integer.toHexString(Checksum.crc32(text))),
        row("the JDK's, to compare", Long.toHexString(peer.getValue())),
        "",
        "A fast sine, with a bound on its error that is proven from -π/4 to π/4",
        row("error anywhere, under", roundedUp(FastSine.ERROR)),
        row("error at 0.5, under", roundedUp(Math.abs(FastSine.sin(0.5) - StrictMath.sin(0.5)))),
        "");
  }

  private static String roundedUp(double error) {
    return new BigDecimal(error, new MathContext(2, RoundingMode.UP))
        .toString()
        .toLowerCase(Locale.ROOT);
  }

  private static String row(Object... cells) {
    return Arrays.stream(cells)
        .map(cell -> String.format(Locale.ROOT, "  %-24s", cell))
        .collect(Collectors.joining())
        .stripTrailing();
  }
}
