package dev.ivory.inspector.laws;

import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.formulas.Candidate;
import dev.ivory.inspector.formulas.Expr;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whether the sampled entries of a table bear a law out, with digits that outweigh its length. */
record SampleTest(Entries entries) {
  /** Rounding at a smaller scale than 16 errs by more than this part, and fits almost any curve. */
  static final double COARSEST = 1.0 / 16;

  /** The first eight entries are sampled, and others spread over the start. */
  private static final int SAMPLED = 24;

  private static final int FIRST = 8;
  private static final int START = 2048;

  IntStream sample() {
    int count = entries.count();
    return IntStream.range(0, Math.min(SAMPLED, count))
        .map(
            k ->
                count <= SAMPLED || k < FIRST
                    ? k
                    : FIRST
                        + (k - FIRST)
                            * (Math.min(count, START) - FIRST - 1)
                            / (SAMPLED - FIRST - 1));
  }

  /** Of the sampled entries' estimates of a number, so that a wrong entry does not hide it. */
  double median(IntToDoubleFunction estimate) {
    double[] estimates = sample().mapToDouble(estimate).filter(Double::isFinite).sorted().toArray();
    return estimates.length == 0 ? Double.NaN : estimates[estimates.length / 2];
  }

  /** The tables of a sequence from 0, 1 or 2 on, as far as they agree. */
  Stream<ProposedFormula> fromFirstStarts(UnaryOperator<Expr> sequence) {
    return IntStream.range(0, 3)
        .boxed()
        .flatMap(start -> of(sequence.apply(Expr.K.plus(Expr.of(start))), Candidate.of(1)))
        .map(body -> ProposedFormula.table(body, entries));
  }

  /** The body of the law, if three in four sampled entries agree. */
  Stream<Expr> of(Expr sequence, Candidate scale) {
    Expr product = scale.term().times(sequence);
    List<Expr> bodies = new ArrayList<>(List.of(product));
    if (entries.areIntegers() && Math.abs(scale.value()) * COARSEST >= 1) {
      Stream.of("round", "trunc", "floor").map(product::inside).forEach(bodies::add);
    }
    Expr best = null;
    int fewest = (int) sample().count() / 4 + 1;
    for (Expr body : bodies) {
      int wrong = 0;
      double digits = 0;
      for (PrimitiveIterator.OfInt sample = sample().iterator();
          sample.hasNext() && wrong < fewest; ) {
        int k = sample.nextInt();
        double law = body.at(k);
        boolean agrees =
            Math.abs(law - entries.value(k)) <= entries.tolerance(k)
                || (k == 0 && Double.isInfinite(law));
        wrong += agrees ? 0 : 1;
        digits += !agrees ? 0 : body.equals(product) ? worth(k) : Math.min(worth(k), bend(k));
      }
      // Rounded entries are often wrong by a unit on purpose, so hardly any may be.
      boolean isRounded = !body.equals(product);
      double needed =
          entries.areIntegers() && wrong == 0 && !isRounded
              ? Evidence.FOR_A_LAW / 2
              : Evidence.FOR_A_LAW;
      if (wrong < fewest
          && (!isRounded || wrong <= 1)
          && digits - scale.length() - Evidence.ANY_EXCEPTION * wrong >= needed) {
        fewest = wrong;
        best = body;
      }
    }
    return Stream.ofNullable(best).map(this::withoutPole);
  }

  /**
   * The digits of an entry that chance could have got wrong. Evenly spaced short decimals have few.
   */
  private double worth(int k) {
    double size = Math.abs(entries.value(k));
    if (!Double.isFinite(size) || size == 0) {
      return 0;
    }
    double digits =
        entries.areIntegers()
            ? Math.log10(size)
            : Math.min(
                Math.log10(size / entries.tolerance(k)),
                new BigDecimal(size, new MathContext(7)).stripTrailingZeros().precision() - 1);
    return Math.max(digits, Math.min(2, Math.abs(Math.log10(size)) - 1));
  }

  /**
   * Any curve is straight at first, so a rounded entry speaks for one only as far as it leaves the
   * line through the ends.
   */
  private double bend(int k) {
    int last = entries.count() - 1;
    return Math.log10(
        1
            + Math.abs(
                entries.value(k)
                    - entries.value(0)
                    - (entries.value(last) - entries.value(0)) * k / last));
  }

  private Expr withoutPole(Expr body) {
    boolean hasPole = Double.isInfinite(body.at(0)) && Double.isFinite(entries.value(0));
    return hasPole
        ? Expr.K.joined("=", Expr.of(0)).choose(Expr.of(BigDecimal.valueOf(entries.value(0))), body)
        : body;
  }
}
