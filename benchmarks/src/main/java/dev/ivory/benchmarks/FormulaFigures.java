package dev.ivory.benchmarks;

import dev.ivory.benchmarks.arithmetic.Answers;
import dev.ivory.engine.Calculator;
import dev.ivory.engine.Field;
import dev.ivory.engine.FieldType;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/** Formulas in a warm JVM: sorting at two sizes, and best polynomials beside Sollya's. */
final class FormulaFigures {
  private static final int ROUNDS = 15;

  /**
   * One fit.
   *
   * @param remez the arguments of Sollya's remez
   * @param norm those of its supnorm, after the polynomial
   */
  private record Fit(String name, String formula, String remez, String norm) {}

  private static final List<Fit> FITS =
      List.of(
          new Fit(
              "minimaxSine",
              "x, 0, π/4, [1, 3, 5, 7, 9, 11, 13], sin(x), 1/sin(x)",
              "1, [|1, 3, 5, 7, 9, 11, 13|], [2^-60; pi/4], 1/sin(x)",
              "sin(x), [2^-60; pi/4], relative"),
          new Fit(
              "minimaxExponential",
              "x, -ln(2)/2, ln(2)/2, 11, exp(x), 1/exp(x)",
              "1, 11, [-log(2)/2; log(2)/2], 1/exp(x)",
              "exp(x), [-log(2)/2; log(2)/2], relative"),
          new Fit(
              "minimaxLogarithm",
              "x, 1, 2, 8, ln(x)",
              "log(x), 8, [1; 2], 1",
              "log(x), [1; 2], absolute"),
          new Fit(
              "minimaxArctangent",
              "x, 0, 1, [1, 3, 5, 7, 9, 11], atan(x)",
              "atan(x), [|1, 3, 5, 7, 9, 11|], [2^-60; 1], 1",
              "atan(x), [2^-60; 1], absolute"));

  private FormulaFigures() {}

  static Map<String, Supplier<List<Row>>> byName() {
    Map<String, Supplier<List<Row>>> all = new LinkedHashMap<>();
    all.put(
        "sortTenfold",
        () -> {
          List<Double> times = warm(List.of(() -> sort(100_000), () -> sort(10_000)));
          return List.of(new Row("sortTenfold", times.get(0), "10,000 items", times.get(1)));
        });
    for (Fit fit : FITS) {
      all.put(
          fit.name,
          () -> {
            List<Double> times =
                warm(
                    List.of(() -> milliseconds("minimax(" + fit.formula + ")"), () -> sollya(fit)));
            return List.of(new Row(fit.name, times.get(0), "Sollya", times.get(1)));
          });
    }
    return all;
  }

  private static List<Double> warm(List<DoubleSupplier> runs) {
    Processes.medians(3 * ROUNDS, runs.subList(0, 1));
    return Processes.medians(ROUNDS, runs);
  }

  private static double sort(int count) {
    return milliseconds("slice(sort(table(k, 1, " + count + ", mod(k*2654435761, 2^32))), 0, 1)");
  }

  private static double milliseconds(String formula) {
    long start = System.nanoTime();
    Object constant =
        new Calculator(List.of())
            .fit(formula, FieldType.of("double", 1), Field.Rounding.NONE)
            .constant();
    Answers.check(true, constant != null);
    return (double) (System.nanoTime() - start) / 1e6;
  }

  /**
   * Sollya times itself, without its start. It keeps its default precision and quality, which
   * settle far fewer digits than a double has.
   */
  private static double sollya(Fit fit) {
    String script =
        "verbosity = 0!; print(ceil(1e6*time({p = remez(%s); n = supnorm(p, %s, 2^-30);}))); print(n == n); quit;\n"
            .formatted(fit.remez, fit.norm);
    try {
      List<String> lines = Processes.run(List.of("sollya"), script).output().lines().toList();
      Answers.check("true", lines.get(lines.size() - 1));
      return Double.parseDouble(lines.get(lines.size() - 2)) / 1000;
    } catch (UncheckedIOException notInstalled) {
      return Double.NaN;
    }
  }
}
