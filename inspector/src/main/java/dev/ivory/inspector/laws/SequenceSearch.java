package dev.ivory.inspector.laws;

import static java.util.Objects.requireNonNull;

import dev.ivory.inspector.formulas.Candidate;
import dev.ivory.inspector.formulas.Expr;
import dev.ivory.inspector.formulas.Identifier;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Searches for the term of a {@link SequenceLaw}, the simplest kinds first. */
final class SequenceSearch {
  private static final int SHORTEST = 4;
  private static final Candidate ONE = Candidate.of(1);

  /** Functions that tables hold at even steps, each with its inverse. */
  private static final Map<String, DoubleUnaryOperator> STEPPED = stepped();

  /** The exponents of transfer curves. */
  private static final List<String> GAMMAS = List.of("1.8", "2.2", "2.4", "2.5", "2.6", "2.8");

  private final Entries entries;
  private final SampleTest fit;

  private SequenceSearch(Entries entries) {
    this.entries = entries;
    this.fit = new SampleTest(entries);
  }

  private static Map<String, DoubleUnaryOperator> stepped() {
    Map<String, DoubleUnaryOperator> inverses = new LinkedHashMap<>();
    inverses.put("", x -> x);
    inverses.put("sin", StrictMath::asin);
    inverses.put("cos", StrictMath::acos);
    inverses.put("tan", StrictMath::atan);
    inverses.put("atan", StrictMath::tan);
    inverses.put("asin", StrictMath::sin);
    inverses.put("sqrt", x -> x * x);
    inverses.put("cbrt", x -> x * x * x);
    inverses.put("/", x -> 1 / x);
    inverses.put("ln", StrictMath::exp);
    inverses.put("log2", x -> StrictMath.pow(2, x));
    inverses.put("log10", x -> StrictMath.pow(10, x));
    inverses.put("tanh", x -> StrictMath.log((1 + x) / (1 - x)) / 2);
    inverses.put("exp", StrictMath::log);
    return inverses;
  }

  /** The body of the table, in terms of its index. */
  static Optional<Expr> propose(Entries entries) {
    SequenceSearch laws = new SequenceSearch(entries);
    if (laws.fit.sample().mapToDouble(entries::value).distinct().count() < SHORTEST) {
      return Optional.empty();
    }
    List<Expr> usual = UsualSequences.of(entries);
    Stream<Supplier<Stream<Expr>>> ways =
        Stream.of(
            () -> usual.stream().flatMap(sequence -> laws.fit.of(sequence, ONE)),
            () -> laws.geometric().flatMap(laws::scaled),
            () -> laws.isSmooth() ? usual.stream().flatMap(laws::scaled) : Stream.empty(),
            () ->
                entries.areIntegers()
                    ? Stream.empty()
                    : STEPPED.keySet().stream()
                        .flatMap(laws::stepped)
                        .flatMap(sequence -> laws.fit.of(sequence, ONE)),
            () -> laws.gammaCurves().flatMap(laws::scaled));
    return ways.flatMap(Supplier::get).findFirst();
  }

  /** Every usual sequence keeps its direction over its first entries, which few other tables do. */
  private boolean isSmooth() {
    int steps = Math.min(entries.count(), 8) - 1;
    long turns =
        IntStream.range(1, steps)
            .filter(
                k ->
                    (Math.abs(entries.value(k)) - Math.abs(entries.value(k - 1)))
                            * (Math.abs(entries.value(k + 1)) - Math.abs(entries.value(k)))
                        < 0)
            .count();
    return turns <= (entries.count() <= 32 ? 3 : 2);
  }

  private Stream<Expr> geometric() {
    return parameter(k -> k == 0 ? Double.NaN : entries.value(k) / entries.value(k - 1))
        .filter(ratio -> Math.abs(ratio.value()) != 1)
        .map(ratio -> ratio.term().pow(Expr.K));
  }

  private Stream<Expr> gammaCurves() {
    Expr share = Expr.K.over(Expr.of(entries.count() - 1L));
    Stream<Expr> exponents =
        GAMMAS.stream()
            .map(gamma -> Expr.of(new BigDecimal(gamma)))
            .flatMap(gamma -> Stream.of(gamma, Expr.of(1).over(gamma)));
    return entries.count() < 16 || !isSmooth() ? Stream.empty() : exponents.map(share::pow);
  }

  /** Past its first entries, a function may have left the branch that its inverse gives. */
  private Stream<Expr> stepped(String function) {
    IntToDoubleFunction undone =
        k ->
            k > 8
                ? Double.NaN
                : requireNonNull(STEPPED.get(function)).applyAsDouble(entries.value(k));
    return parameter(
            k -> k == 0 ? Double.NaN : undone.applyAsDouble(k) - undone.applyAsDouble(k - 1))
        .flatMap(
            step -> {
              IntToDoubleFunction start = k -> undone.applyAsDouble(k) - k * step.value();
              Expr steps = Expr.K.times(step.term());
              Stream<Expr> arguments =
                  Math.abs(fit.median(start)) < 1e-3 * Math.abs(step.value())
                      ? Stream.of(steps)
                      : parameter(start).map(first -> first.term().plus(steps));
              return arguments.map(
                  argument ->
                      switch (function) {
                        case "" -> argument;
                        case "/" -> Expr.of(1).over(argument);
                        default -> argument.inside(function);
                      });
            });
  }

  private Stream<Expr> scaled(Expr sequence) {
    IntToDoubleFunction ratio = k -> entries.value(k) / sequence.at(k);
    Stream<Candidate> scales =
        entries.areIntegers()
            ? Stream.concat(parameter(ratio), wholeScales(ratio))
            : parameter(ratio);
    return scales.flatMap(scale -> fit.of(sequence, scale));
  }

  /**
   * Rounded entries are in fixed point, so their scale is a power of two or of ten, or one less.
   */
  private Stream<Candidate> wholeScales(IntToDoubleFunction ratio) {
    double median = fit.median(ratio);
    return DoubleStream.of(2, 10)
        .mapToLong(
            base -> (long) Math.pow(base, Math.rint(Math.log(Math.abs(median)) / Math.log(base))))
        .flatMap(power -> LongStream.of(power, power - 1))
        .filter(scale -> Math.abs(Math.abs(median) / (double) scale - 1) < SampleTest.COARSEST)
        .mapToObj(scale -> Candidate.of(median < 0 ? -scale : scale));
  }

  /** Simple formulas for a number that most entries agree on to three digits. */
  private Stream<Candidate> parameter(IntToDoubleFunction estimate) {
    double median = fit.median(estimate);
    double spread = fit.median(k -> Math.abs(estimate.applyAsDouble(k) / median - 1));
    if (!(spread < 1e-3) || median == 0) {
      return Stream.empty();
    }
    if (Math.abs(median) < 1e15 && Math.abs(Math.rint(median) / median - 1) <= 3 * spread + 1e-14) {
      return Stream.of(Candidate.of((long) Math.rint(median)));
    }
    return Identifier.candidates(
            median, Math.min(14, -Math.log10(spread + 1e-16)), Identifier.Reach.FAMILIES)
        .stream()
        .limit(3);
  }
}
