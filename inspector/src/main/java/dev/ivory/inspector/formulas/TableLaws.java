package dev.ivory.inspector.formulas;

import dev.ivory.engine.Written;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fits a flat table with a multiple of a usual sequence, or of one function at even steps. Medians
 * give the parameters, so a wrong entry does not hide the law.
 */
final class TableLaws {
  private static final int SHORTEST = 4;
  private static final int SAMPLED = 24;

  /** The digits that a law must explain, beyond its own length. */
  private static final double MARGIN = 8;

  /** A function of a + b·k, and its inverse. */
  private record Stepped(String pattern, DoubleUnaryOperator function, DoubleUnaryOperator undo) {}

  private static final List<Stepped> STEPPED =
      List.of(
          new Stepped("#", x -> x, x -> x),
          new Stepped("sin(#)", StrictMath::sin, StrictMath::asin),
          new Stepped("cos(#)", StrictMath::cos, StrictMath::acos),
          new Stepped("tan(#)", StrictMath::tan, StrictMath::atan),
          new Stepped("atan(#)", StrictMath::atan, StrictMath::tan),
          new Stepped("asin(#)", StrictMath::asin, StrictMath::sin),
          new Stepped("sqrt(#)", Math::sqrt, x -> x * x),
          new Stepped("cbrt(#)", StrictMath::cbrt, x -> x * x * x),
          new Stepped("1/(#)", x -> 1 / x, x -> 1 / x),
          new Stepped("ln(#)", StrictMath::log, StrictMath::exp),
          new Stepped(
              "log2(#)", x -> StrictMath.log(x) / StrictMath.log(2), x -> StrictMath.pow(2, x)),
          new Stepped("log10(#)", StrictMath::log10, x -> StrictMath.pow(10, x)),
          new Stepped("tanh(#)", StrictMath::tanh, x -> StrictMath.log((1 + x) / (1 - x)) / 2),
          new Stepped("exp(#)", StrictMath::exp, StrictMath::log));

  private final Identifier identifier;
  private final double[] values;

  /** How far each entry may be from its law and still agree. */
  private final double[] slack;

  private final boolean integers;
  private final int[] sample;

  TableLaws(List<Written.Single> entries, Identifier identifier) {
    this.identifier = identifier;
    this.values =
        entries.stream()
            .mapToDouble(
                entry -> entry.value() instanceof Number number ? number.doubleValue() : Double.NaN)
            .toArray();
    this.integers =
        entries.stream()
            .noneMatch(
                entry ->
                    entry.value() instanceof Double
                        || entry.value() instanceof Float
                        || entry.value() instanceof BigDecimal);
    this.slack = new double[values.length];
    for (int k = 0; k < values.length; k++) {
      BigDecimal digits = entries.get(k).digits();
      double binary =
          Math.abs(values[k]) * (entries.get(k).value() instanceof Float ? 4e-7 : 1e-13)
              + 1e-15 * Math.min(1, Math.abs(values[values.length / 2]) + Math.abs(values[0]));
      slack[k] =
          Math.max(
              binary, digits != null && digits.precision() > 3 ? digits.ulp().doubleValue() : 0);
    }
    this.sample =
        IntStream.range(0, Math.min(SAMPLED, values.length))
            .map(
                k ->
                    values.length <= SAMPLED || k < 8
                        ? k
                        : 8 + (k - 8) * (Math.min(values.length, 2048) - 9) / (SAMPLED - 9))
            .toArray();
  }

  /** The first law that doubles bear out, which the exact evaluator is still to confirm. */
  List<Law> find() {
    if (values.length < SHORTEST || Arrays.stream(values).distinct().count() < SHORTEST) {
      return List.of();
    }
    List<Shape> usual = Shape.usual(values.length);
    Stream<Supplier<Stream<String>>> ways =
        Stream.of(
            () -> usual.stream().flatMap(shape -> fitted(shape, new Candidate("1", 3, 1, 0))),
            () -> geometric().flatMap(this::scaled),
            () -> usual.stream().flatMap(this::scaled),
            () ->
                integers
                    ? Stream.empty()
                    : STEPPED.stream()
                        .flatMap(this::stepped)
                        .flatMap(shape -> fitted(shape, new Candidate("1", 3, 1, 0))),
            () -> power().flatMap(this::scaled));
    return ways
        .flatMap(Supplier::get)
        .findFirst()
        .map(body -> Law.of("table(k, 0, " + (values.length - 1) + ", " + body + ")"))
        .stream()
        .toList();
  }

  private Stream<Shape> geometric() {
    return parameter(k -> k == 0 ? Double.NaN : values[k] / values[k - 1])
        .filter(ratio -> Math.abs(ratio.value()) != 1)
        .map(ratio -> new Shape(ratio.atLeast(3) + "^k", k -> StrictMath.pow(ratio.value(), k)));
  }

  /** A transfer curve, (k/last)^γ. */
  private Stream<Shape> power() {
    int last = values.length - 1;
    double exponent =
        Math.rint(
                100
                    * median(
                        k ->
                            StrictMath.log(values[k] / values[last])
                                / StrictMath.log((double) k / last)))
            / 100;
    double inverse = Math.rint(10 / exponent) / 10;
    return exponent > 0 && exponent != 1 && exponent < 10
        ? Stream.of(
            new Shape(
                "(k/"
                    + last
                    + ")^"
                    + BigDecimal.valueOf(exponent).stripTrailingZeros().toPlainString(),
                k -> StrictMath.pow((double) k / last, exponent)),
            new Shape(
                "(k/" + last + ")^(1/" + inverse + ")",
                k -> StrictMath.pow((double) k / last, 1 / inverse)))
        : Stream.empty();
  }

  private Stream<Shape> stepped(Stepped stepped) {
    IntToDoubleFunction undone = k -> k > 8 ? Double.NaN : stepped.undo.applyAsDouble(values[k]);
    return parameter(
            k -> k == 0 ? Double.NaN : undone.applyAsDouble(k) - undone.applyAsDouble(k - 1))
        .flatMap(
            step -> {
              IntToDoubleFunction start = k -> undone.applyAsDouble(k) - k * step.value();
              Stream<Candidate> starts =
                  Math.abs(median(start)) < 1e-3 * Math.abs(step.value())
                      ? Stream.of(new Candidate("", 3, 0, 0))
                      : parameter(start);
              return starts.map(
                  first ->
                      new Shape(
                          stepped.pattern.replace(
                              "#",
                              (first.text().isEmpty() ? "" : first.text() + " + ")
                                  + (step.text().equals("1")
                                      ? "k"
                                      : ("k*" + step.atLeast(step.value() < 0 ? 3 : 1))
                                          .replace("*1/", "/"))),
                          k -> stepped.function.applyAsDouble(first.value() + k * step.value())));
            });
  }

  private Stream<String> scaled(Shape shape) {
    IntToDoubleFunction ratio = k -> values[k] / shape.at().applyAsDouble(k);
    Stream<Candidate> scales = parameter(ratio);
    if (integers) {
      // The largest entries show a scale best, to within one.
      int largest =
          Arrays.stream(sample)
              .boxed()
              .max(Comparator.comparingDouble(k -> Math.abs(values[k])))
              .orElseThrow();
      double guess =
          Math.rint(
              Math.abs(ratio.applyAsDouble(largest) / median(ratio) - 1) < 0.02
                  ? ratio.applyAsDouble(largest)
                  : median(ratio));
      scales =
          Stream.concat(
              scales,
              Stream.of(0, -1, 1, -2, 2)
                  .map(nudge -> guess + nudge)
                  .filter(scale -> Math.abs(scale) > 15 && Math.abs(scale) < 1e15)
                  .map(
                      scale ->
                          new Candidate(
                              Long.toString(scale.longValue()),
                              3,
                              scale,
                              Math.log10(Math.abs(scale)))));
    }
    return scales.flatMap(scale -> fitted(shape, scale));
  }

  private double median(IntToDoubleFunction estimate) {
    double[] estimates =
        Arrays.stream(sample).mapToDouble(estimate).filter(Double::isFinite).sorted().toArray();
    return estimates.length == 0 ? Double.NaN : estimates[estimates.length / 2];
  }

  /** Simple formulas for a number that most entries agree on. */
  private Stream<Candidate> parameter(IntToDoubleFunction estimate) {
    double median = median(estimate);
    double spread = median(k -> Math.abs(estimate.applyAsDouble(k) / median - 1));
    if (!(spread < 1e-3) || median == 0) {
      return Stream.empty();
    }
    if (Math.abs(median) < 1e15 && Math.abs(Math.rint(median) / median - 1) <= 3 * spread + 1e-14) {
      return Stream.of(
          new Candidate(
              Long.toString((long) Math.rint(median)),
              median < 0 ? 0 : 3,
              Math.rint(median),
              Math.log10(Math.abs(median))));
    }
    return identifier.candidates(median, Math.min(14, -Math.log10(spread + 1e-16))).stream()
        .limit(3);
  }

  /** The law's body, if three in four sampled entries agree and their digits outweigh it. */
  private Stream<String> fitted(Shape shape, Candidate scale) {
    Map<String, DoubleUnaryOperator> roundings = new LinkedHashMap<>(Map.of("", x -> x));
    if (integers) {
      roundings.put("round", x -> Math.floor(x + 0.5));
      roundings.put("trunc", x -> x < 0 ? Math.ceil(x - 1e-9) : Math.floor(x + 1e-9));
      roundings.put("floor", x -> Math.floor(x + 1e-9));
    }
    String best = null;
    int fewest = sample.length / 4 + 1;
    for (Map.Entry<String, DoubleUnaryOperator> rounding : roundings.entrySet()) {
      int wrong = 0;
      double digits = 0;
      for (int k = 0; k < sample.length && wrong < fewest; k++) {
        double value = values[sample[k]];
        double law =
            rounding.getValue().applyAsDouble(scale.value() * shape.at().applyAsDouble(sample[k]));
        boolean agrees =
            Math.abs(law - value) <= slack[sample[k]] || (sample[k] == 0 && Double.isInfinite(law));
        wrong += agrees ? 0 : 1;
        digits += agrees ? worth(value, slack[sample[k]]) : 0;
      }
      // Rounded entries are often wrong by a unit on purpose, so hardly any may be.
      boolean allowed = rounding.getKey().isEmpty() || (wrong <= 1 && Math.abs(scale.value()) > 15);
      if (wrong < fewest
          && allowed
          && digits - scale.length() - 3 * wrong >= MARGIN - (integers && wrong == 0 ? 4 : 0)) {
        fewest = wrong;
        best = rounding.getKey();
      }
    }
    return best == null ? Stream.empty() : Stream.of(body(shape, scale, best));
  }

  /**
   * The digits of an entry that chance could have got wrong. Evenly spaced short decimals have few.
   */
  private double worth(double value, double tolerance) {
    if (!Double.isFinite(value) || value == 0) {
      return 0;
    }
    double digits =
        integers
            ? Math.log10(Math.abs(value))
            : Math.min(
                Math.log10(Math.abs(value) / tolerance),
                new BigDecimal(value, new MathContext(7)).stripTrailingZeros().precision() - 1);
    return Math.max(digits, Math.min(2, Math.abs(Math.log10(Math.abs(value))) - 1));
  }

  private String body(Shape shape, Candidate scale, String rounding) {
    String product =
        scale.text().equals("1")
            ? shape.text()
            : scale.text().equals("-1")
                ? "-" + shape.text()
                : (scale.atLeast(1) + "*" + shape.text()).replace("*1/", "/");
    String body = rounding.isEmpty() ? product : rounding + "(" + product + ")";
    boolean hasPole = Double.isInfinite(shape.at().applyAsDouble(0)) && Double.isFinite(values[0]);
    return hasPole
        ? "k = 0 ? "
            + BigDecimal.valueOf(values[0]).stripTrailingZeros().toPlainString()
            + " : "
            + body
        : body;
  }
}
