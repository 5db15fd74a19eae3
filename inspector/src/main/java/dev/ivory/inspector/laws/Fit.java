package dev.ivory.inspector.laws;

import dev.ivory.inspector.formulas.Candidate;
import dev.ivory.inspector.formulas.Term;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.Stream;

/** Whether the sampled entries of a table bear a law out, with digits that outweigh its length. */
record Fit(Entries entries) {
  /** Rounding at a smaller scale than 16 errs by more than this part, and fits almost any curve. */
  static final double COARSEST = 1.0 / 16;

  /** The digits that a law must explain beyond its own length; half of them for exact integers. */
  private static final double MARGIN = 8;

  /** Each entry that disagrees costs the digits that would say which it is, and how. */
  private static final double PER_EXCEPTION = 3;

  /** The body of the law, if three in four sampled entries agree. */
  Stream<Term> of(Term sequence, Candidate scale) {
    Term product = scale.term().times(sequence);
    List<Term> bodies = new ArrayList<>(List.of(product));
    if (entries.areIntegers() && Math.abs(scale.value()) * COARSEST >= 1) {
      Stream.of("round", "trunc", "floor").map(product::inside).forEach(bodies::add);
    }
    Term best = null;
    int fewest = (int) entries.sample().count() / 4 + 1;
    for (Term body : bodies) {
      int wrong = 0;
      double digits = 0;
      for (PrimitiveIterator.OfInt sample = entries.sample().iterator();
          sample.hasNext() && wrong < fewest; ) {
        int k = sample.nextInt();
        double law = body.at(k);
        boolean agrees =
            Math.abs(law - entries.value(k)) <= entries.slack(k)
                || (k == 0 && Double.isInfinite(law));
        wrong += agrees ? 0 : 1;
        digits += agrees ? worth(k) : 0;
      }
      // Rounded entries are often wrong by a unit on purpose, so hardly any may be.
      boolean isRounded = !body.equals(product);
      double needed = entries.areIntegers() && wrong == 0 && !isRounded ? MARGIN / 2 : MARGIN;
      if (wrong < fewest
          && (!isRounded || wrong <= 1)
          && digits - scale.length() - PER_EXCEPTION * wrong >= needed) {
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
                Math.log10(size / entries.slack(k)),
                new BigDecimal(size, new MathContext(7)).stripTrailingZeros().precision() - 1);
    return Math.max(digits, Math.min(2, Math.abs(Math.log10(size)) - 1));
  }

  private Term withoutPole(Term body) {
    boolean hasPole = Double.isInfinite(body.at(0)) && Double.isFinite(entries.value(0));
    return hasPole
        ? Term.K.joined("=", Term.of(0)).choose(Term.of(BigDecimal.valueOf(entries.value(0))), body)
        : body;
  }
}
