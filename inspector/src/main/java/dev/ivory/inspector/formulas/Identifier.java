package dev.ivory.inspector.formulas;

import dev.ivory.engine.Calculator;
import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.evidence.WrittenNumber;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;

/** Proposes formulas whose digits in common with a number far outweigh their own length. */
public final class Identifier {

  /** So many of the formulas that doubles favour are worked out exactly. */
  private static final int CONFIRMED = 12;

  /** With fewer digits, no formula from the search on both sides can reach the margin. */
  private static final int LEAST_FOR_BOTH_SIDES = 5;

  /** A formula, and how it stands to a number. */
  public record Match(Expr formula, double score, int agreeing, boolean isSlip) {}

  /** Where to search: among the usual families alone, or also among all short formulas. */
  public enum Reach {
    FAMILIES,
    ALL
  }

  private Identifier() {}

  /**
   * Formulas with at least this score, best first. A hint was not searched for, so it has no
   * length.
   */
  public static List<Match> propose(
      WrittenNumber number, List<String> hints, double margin, Reach reach) {
    List<Match> matches = new ArrayList<>();
    Set<BigDecimal> values = new TreeSet<>();
    for (String hint : number.value().signum() == 0 ? List.<String>of() : hints) {
      confirm(Expr.quoted(hint), 0, number, Evidence.FOR_A_STATED_FORMULA, values)
          .ifPresent(matches::add);
    }
    double digits = Math.min(number.worth(), number.capacity());
    for (Candidate candidate :
        matches.stream().allMatch(Match::isSlip)
            ? candidates(number.value().doubleValue(), digits, reach)
            : List.<Candidate>of()) {
      // Exact values can add at most a digit to what doubles tell, so the rest need none.
      if (digits + 1 - candidate.length() >= margin) {
        confirm(candidate.term(), candidate.length(), number, margin, values)
            .ifPresent(matches::add);
      }
    }
    matches.sort(Comparator.comparingDouble(Match::score).reversed());
    // What one formula explains well, a longer one explains only by chance.
    double best = matches.isEmpty() ? 0 : matches.get(0).score();
    matches.removeIf(match -> match.score() < best - Evidence.BEHIND_THE_BEST);
    return matches;
  }

  /** Whether a fraction, or a short formula of the usual families, gives all digits of a number. */
  public static boolean hasSimpleFormula(WrittenNumber number, double margin) {
    double x = number.size();
    double digits = Math.min(Math.min(number.worth(), number.capacity()), Evidence.TRUSTED_DIGITS);
    double slack = number.tolerance();
    return candidates(x, digits, Reach.FAMILIES).stream()
        .anyMatch(
            formula ->
                Math.abs(formula.value() - x) <= slack && digits - formula.length() >= margin);
  }

  /** The most promising formulas for a number that is good to so many digits, by doubles alone. */
  public static List<Candidate> candidates(double number, double digits, Reach reach) {
    double x = Math.abs(number);
    List<Candidate> found = new ArrayList<>();
    if (x >= Double.MIN_VALUE && x <= Double.MAX_VALUE) {
      Families.search(x, digits, found::add);
      // The dearer searches find only longer formulas, which lose to one that explains every digit
      // with so much to spare.
      boolean isSettled =
          found.stream()
              .anyMatch(
                  candidate ->
                      candidate.agreement(x)
                              >= Math.min(digits, Evidence.TRUSTED_DIGITS) - Evidence.AS_GOOD
                          && digits - candidate.length() > 2 * Evidence.FOR_A_FORMULA
                          && Naturalness.holds(candidate.term()));
      if (!isSettled) {
        Families.sums(x, digits, found::add);
      }
      if (!isSettled && reach == Reach.ALL && digits > LEAST_FOR_BOTH_SIDES) {
        ShortFormulas.ALL.search(x, found::add);
      }
    }
    ToDoubleFunction<Candidate> promise =
        candidate -> Math.min(digits, candidate.agreement(x)) - candidate.length();
    return found.stream()
        .filter(
            candidate ->
                promise.applyAsDouble(candidate) > Evidence.FOR_AN_EXCUSE
                    && Naturalness.holds(candidate.term()))
        .sorted(Comparator.comparingDouble(promise).reversed())
        .limit(CONFIRMED)
        .map(candidate -> number < 0 ? candidate.negate() : candidate)
        .toList();
  }

  /** The values of the formulas so far keep another spelling of one of them out. */
  private static Optional<Match> confirm(
      Expr formula, double length, WrittenNumber number, double margin, Set<BigDecimal> values) {
    BigDecimal written = number.value();
    BigDecimal exact =
        Calculator.decimal(formula.toString(), Math.min(written.precision(), 1000) + 25);
    if (exact == null || exact.signum() != written.signum() || !values.add(exact)) {
      return Optional.empty();
    }
    WrittenNumber.Agreement agreement = number.agreement(exact);
    double score =
        agreement.explained()
            - length
            - (formula.isRational() || length == 0 ? 0 : number.roundStart());
    double needed =
        margin
            + (agreement.isRight()
                ? 0
                : agreement.typo() != null ? Evidence.MORE_IF_MISTYPED : Evidence.MORE_IF_ASTRAY);
    // Fitted coefficients lie next to simple fractions on purpose, and so does 0.999999.
    boolean isRound = exact.stripTrailingZeros().precision() < written.precision();
    boolean isFraction =
        formula.isRational()
            || (formula.operands().isEmpty() && formula.head().matches("[-\\d/*^ ()]*"));
    boolean plausible =
        agreement.isRight()
            ? !isRound || exact.compareTo(written) == 0
            : !isRound
                && (!isFraction
                    || (agreement.typo() != null
                        && agreement.leading() < written.precision() - Evidence.DISTINCTIVE));
    return score >= needed && plausible
        ? Optional.of(new Match(formula, score, agreement.leading(), !agreement.isRight()))
        : Optional.empty();
  }
}
