package dev.ivory.inspector.formulas;

import dev.ivory.internal.integers.Primes;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A function of a table's index k, as a formula and in doubles. */
record Shape(String text, IntToDoubleFunction at) {
  /** The sequences that tables hold, each from its first few starting points. */
  static List<Shape> usual(int count) {
    List<Shape> shapes = new ArrayList<>();
    for (int start = 0; start <= 2; start++) {
      int o = start;
      String k = start == 0 ? "k" : "k + " + start;
      String grouped = start == 0 ? k : "(" + k + ")";
      shapes.addAll(
          List.of(
              new Shape(grouped + "!", n -> factorial(n + o)),
              new Shape("1/" + grouped + "!", n -> 1 / factorial(n + o)),
              new Shape(
                  "ln(" + grouped + "!)",
                  n -> IntStream.rangeClosed(1, n + o).mapToDouble(StrictMath::log).sum()),
              new Shape("1/" + grouped, n -> 1.0 / (n + o)),
              new Shape("sqrt(" + k + ")", n -> Math.sqrt(n + o)),
              new Shape("1/sqrt(" + k + ")", n -> 1 / Math.sqrt(n + o)),
              new Shape("ln(" + k + ")", n -> StrictMath.log(n + o)),
              new Shape("log2(" + k + ")", n -> StrictMath.log(n + o) / StrictMath.log(2)),
              new Shape("log10(" + k + ")", n -> StrictMath.log10(n + o)),
              new Shape(grouped + "^(4/3)", n -> StrictMath.pow(n + o, 4.0 / 3)),
              new Shape("atan(2^-" + grouped + ")", n -> StrictMath.atan(Math.scalb(1.0, -n - o))),
              new Shape(
                  "sin(pi/2^" + grouped + ")",
                  n -> n + o == 0 ? 0 : StrictMath.sin(Math.scalb(Math.PI, -n - o))),
              new Shape("10^" + grouped, n -> StrictMath.pow(10, n + o)),
              new Shape("10^-" + grouped, n -> StrictMath.pow(10, -n - o)),
              new Shape("(2^" + grouped + " - 1)", n -> Math.scalb(1.0, n + o) - 1),
              new Shape("(10^" + grouped + " - 1)", n -> StrictMath.pow(10, n + o) - 1),
              new Shape("prime(k + " + (start + 1) + ")", n -> prime(n + o + 1))));
    }
    for (int start = 0; start <= 3; start++) {
      int o = start;
      String even = start == 0 ? "(2*k)" : "(2*k + " + start + ")";
      shapes.add(
          new Shape("(-1)^k/" + even + "!", n -> StrictMath.pow(-1, n) / factorial(2 * n + o)));
      shapes.add(new Shape("1/" + even + "!", n -> 1 / factorial(2 * n + o)));
      shapes.add(new Shape("(-1)^k/" + even, n -> StrictMath.pow(-1, n) / (2 * n + o)));
      shapes.add(new Shape("1/" + even, n -> 1.0 / (2 * n + o)));
    }
    // The twiddles of a fast Fourier transform.
    shapes.add(
        new Shape("cos(2*pi/2^k)", n -> n == 2 ? 0 : StrictMath.cos(Math.scalb(Math.PI, 1 - n))));
    shapes.add(
        new Shape("sin(2*pi/2^k)", n -> n < 2 ? 0 : StrictMath.sin(Math.scalb(Math.PI, 1 - n))));
    shapes.add(
        new Shape(
            "binomial(" + (count - 1) + ", k)",
            n -> factorial(count - 1) / factorial(n) / factorial(count - 1 - n)));
    shapes.add(
        new Shape(
            "round(GoldenRatio^k/sqrt(5))",
            n -> Math.rint(StrictMath.pow((1 + Math.sqrt(5)) / 2, n) / Math.sqrt(5))));
    for (int parts :
        new TreeSet<>(
            List.of(
                count,
                count - 1,
                2 * count,
                2 * count - 2,
                4 * count,
                4 * count - 4,
                8 * count,
                8 * count - 8,
                360))) {
      for (int halves = 0; halves <= 2; halves++) {
        double offset = halves / 2.0;
        String angle =
            "(2*pi*"
                + (halves == 0 ? "k" : halves == 1 ? "(k + 1/2)" : "(k + 1)")
                + "/"
                + parts
                + ")";
        shapes.add(
            new Shape("sin" + angle, n -> StrictMath.sin(2 * Math.PI * (n + offset) / parts)));
        shapes.add(
            new Shape("cos" + angle, n -> StrictMath.cos(2 * Math.PI * (n + offset) / parts)));
      }
    }
    return shapes;
  }

  private static double factorial(int n) {
    return IntStream.rangeClosed(1, Math.min(n, 171)).asDoubleStream().reduce(1, (a, b) -> a * b);
  }

  private static double prime(int index) {
    return LongStream.iterate(2, n -> n + 1)
        .filter(Primes::isPrime)
        .skip(index - 1)
        .findFirst()
        .orElseThrow();
  }
}
