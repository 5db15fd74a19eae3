package dev.ivory.inspector.laws;

import dev.ivory.inspector.formulas.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/**
 * The sequences that tables hold and that follow no other law, each from its first few starting
 * points.
 */
final class UsualSequences {
  private static final Expr ONE = Expr.of(1);
  private static final Expr TWO = Expr.of(2);

  private static final List<Expr> OF_ANY_LENGTH = ofAnyLength();

  private UsualSequences() {}

  private static List<Expr> ofAnyLength() {
    List<Expr> all = new ArrayList<>();
    for (int start = 0; start <= 2; start++) {
      Expr n = Expr.K.plus(Expr.of(start));
      all.addAll(
          List.of(
              ONE.over(n.factorial()),
              n.factorial().inside("ln"),
              ONE.over(n),
              n.inside("sqrt"),
              ONE.over(n.inside("sqrt")),
              n.inside("ln"),
              n.inside("log2"),
              n.inside("log10"),
              n.pow(Expr.of(4).over(Expr.of(3))),
              TWO.pow(n.negate()).inside("atan"),
              Expr.PI.over(TWO.pow(n)).inside("sin"),
              Expr.of(4L << start).times(Expr.K).factorial()));
    }
    for (int start = 0; start <= 3; start++) {
      Expr n = TWO.times(Expr.K).plus(Expr.of(start));
      Expr sign = Expr.of(-1).pow(Expr.K);
      all.addAll(
          List.of(sign.over(n.factorial()), ONE.over(n.factorial()), sign.over(n), ONE.over(n)));
    }
    // The twiddles of a fast Fourier transform.
    Expr twiddle = TWO.times(Expr.PI).over(TWO.pow(Expr.K));
    all.addAll(List.of(twiddle.inside("cos"), twiddle.inside("sin")));
    return all;
  }

  static List<Expr> of(Entries entries) {
    long count = entries.count();
    List<Expr> all = new ArrayList<>(OF_ANY_LENGTH);
    all.add(Expr.call("binomial", Expr.of(count - 1), Expr.K));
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
      for (Expr offset : List.of(Expr.of(0), ONE.over(TWO), ONE)) {
        Expr angle = TWO.times(Expr.PI).times(Expr.K.plus(offset)).over(Expr.of(parts));
        all.addAll(List.of(angle.inside("sin"), angle.inside("cos")));
      }
    }
    return all;
  }
}
