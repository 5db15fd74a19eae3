package dev.ivory.inspector.laws;

import dev.ivory.inspector.formulas.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** The sequences that tables hold, each from its first few starting points. */
final class UsualSequences {
  private static final Term ONE = Term.of(1);
  private static final Term TWO = Term.of(2);
  private static final Term TEN = Term.of(10);
  private static final List<Term> OF_ANY_LENGTH = ofAnyLength();

  private UsualSequences() {}

  private static List<Term> ofAnyLength() {
    List<Term> all = new ArrayList<>();
    for (int start = 0; start <= 2; start++) {
      Term n = Term.K.plus(Term.of(start));
      all.addAll(
          List.of(
              n.factorial(),
              ONE.over(n.factorial()),
              n.factorial().inside("ln"),
              ONE.over(n),
              n.inside("sqrt"),
              ONE.over(n.inside("sqrt")),
              n.inside("ln"),
              n.inside("log2"),
              n.inside("log10"),
              n.pow(Term.of(4).over(Term.of(3))),
              TWO.pow(n.negate()).inside("atan"),
              Term.PI.over(TWO.pow(n)).inside("sin"),
              TEN.pow(n),
              TEN.pow(n.negate()),
              TWO.pow(n).minus(ONE),
              TEN.pow(n).minus(ONE),
              Term.K.plus(Term.of(start + 1L)).inside("prime"),
              n.inside("fibonacci"),
              Term.of(4L << start).times(Term.K).factorial()));
    }
    for (int start = 0; start <= 3; start++) {
      Term n = TWO.times(Term.K).plus(Term.of(start));
      Term sign = Term.of(-1).pow(Term.K);
      all.addAll(
          List.of(sign.over(n.factorial()), ONE.over(n.factorial()), sign.over(n), ONE.over(n)));
    }
    // The twiddles of a fast Fourier transform.
    Term twiddle = TWO.times(Term.PI).over(TWO.pow(Term.K));
    all.addAll(List.of(twiddle.inside("cos"), twiddle.inside("sin")));
    return all;
  }

  static List<Term> of(Entries entries) {
    long count = entries.count();
    List<Term> all = new ArrayList<>(OF_ANY_LENGTH);
    all.add(Term.call("binomial", Term.of(count - 1), Term.K));
    // A table holds a whole turn, or a half, a quarter or an eighth, with its end or without.
    for (long parts :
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
                360L))) {
      for (Term offset : List.of(Term.of(0), ONE.over(TWO), ONE)) {
        Term angle = TWO.times(Term.PI).times(Term.K.plus(offset)).over(Term.of(parts));
        all.addAll(List.of(angle.inside("sin"), angle.inside("cos")));
      }
    }
    return all;
  }
}
