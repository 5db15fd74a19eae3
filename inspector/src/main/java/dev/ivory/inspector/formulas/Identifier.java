package dev.ivory.inspector.formulas;

import dev.ivory.engine.Calculator;
import dev.ivory.inspector.Proposal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Proposes formulas whose digits in common with a number far outweigh their own length. */
public final class Identifier {
  /** The least score that counts. Random digits reach it about once in three hundred times. */
  public static final double MARGIN = 3.2;

  /** Calling a number wrong takes this much more, and more again if no typing explains it. */
  private static final double SLIP_MARGIN = 0.8;

  private static final double ASTRAY_MARGIN = 2;

  /** A formula that a name or a comment gave was not searched for. */
  private static final double HINT_LENGTH = 0;

  private static final int CONFIRMED = 12;

  private @Nullable ShortFormulas shortFormulas;

  /** Formulas with at least this score, best first. The hints are tried before any search. */
  public List<Proposal> propose(WrittenNumber digits, List<String> hints, double margin) {
    List<Proposal> proposals = new ArrayList<>();
    Set<BigDecimal> values = new TreeSet<>();
    if (digits.written().signum() == 0) {
      return proposals;
    }
    for (String hint : hints) {
      confirm(hint, HINT_LENGTH, digits, MARGIN - 0.2, values).ifPresent(proposals::add);
    }
    if (proposals.stream().allMatch(Proposal::isSlip)) {
      for (Candidate candidate :
          candidates(
              digits.written().doubleValue(),
              Math.min(digits.worth(), digits.single() ? 7.5 : 16))) {
        confirm(candidate.text(), candidate.length(), digits, margin, values)
            .ifPresent(proposals::add);
      }
    }
    proposals.sort(Comparator.comparingDouble(Proposal::score).reversed());
    // What one formula explains well, a longer one explains only by chance.
    double best = proposals.isEmpty() ? 0 : proposals.get(0).score();
    proposals.removeIf(proposal -> proposal.score() < best - 2);
    return proposals;
  }

  /** Whether a fraction, or a short formula of the usual families, gives all digits of a number. */
  public static boolean hasSimpleFormula(BigDecimal number, boolean single, double margin) {
    double x = number.doubleValue();
    double digits = Math.min(new WrittenNumber(number, single).worth(), single ? 7.3 : 15);
    double slack = Math.max(number.ulp().doubleValue(), x * (single ? 2e-7 : 1e-15));
    List<Candidate> found = new ArrayList<>();
    if (x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE) {
      Families.search(x, digits, found::add);
    }
    return found.stream()
        .anyMatch(
            formula ->
                Math.abs(formula.value() - x) <= slack && digits - formula.length() >= margin);
  }

  /** The most promising formulas for a number that is good to so many digits, by doubles alone. */
  public List<Candidate> candidates(double number, double digits) {
    double x = Math.abs(number);
    List<Candidate> found = new ArrayList<>();
    if (x >= Double.MIN_VALUE && x <= Double.MAX_VALUE) {
      Families.search(x, digits, found::add);
      shortFormulas = shortFormulas == null && digits > 5 ? new ShortFormulas() : shortFormulas;
      if (shortFormulas != null && digits > 5) {
        shortFormulas.search(x, found::add);
      }
    }
    Function<Candidate, Double> promise =
        candidate -> Math.min(digits, candidate.agreement(x)) - candidate.length();
    return found.stream()
        .filter(candidate -> promise.apply(candidate) > 1.5)
        .sorted(Comparator.comparing(promise).reversed())
        .limit(CONFIRMED)
        .map(candidate -> number < 0 ? candidate.negate() : candidate)
        .toList();
  }

  /** The values of the formulas so far keep another spelling of one of them out. */
  private static Optional<Proposal> confirm(
      String formula, double length, WrittenNumber digits, double margin, Set<BigDecimal> values) {
    BigDecimal exact =
        Calculator.decimal(formula, Math.min(digits.written().precision(), 1000) + 25);
    if (exact == null || exact.signum() != digits.written().signum() || !values.add(exact)) {
      return Optional.empty();
    }
    WrittenNumber.Agreement agreement = digits.agreement(exact);
    double score = agreement.explained() - length;
    double needed =
        margin
            + switch (agreement.kind()) {
              case RIGHT -> 0;
              case MISTYPED -> SLIP_MARGIN;
              case ASTRAY -> ASTRAY_MARGIN;
            };
    // Fitted coefficients lie next to simple fractions on purpose, and so does 0.999999.
    boolean fraction = formula.matches("[-\\d/*^ ()]*");
    boolean isRound = exact.stripTrailingZeros().precision() < digits.written().precision();
    boolean plausible =
        agreement.kind() == WrittenNumber.Kind.RIGHT
            ? !isRound || exact.compareTo(digits.written()) == 0
            : !isRound
                && (!fraction
                    || (agreement.kind() == WrittenNumber.Kind.MISTYPED
                        && agreement.leading() < digits.written().precision() - 5));
    return score >= needed && plausible
        ? Optional.of(
            new Proposal(
                formula,
                score,
                agreement.leading(),
                digits.written().precision(),
                agreement.kind() != WrittenNumber.Kind.RIGHT))
        : Optional.empty();
  }

  /** Formulas for a bit pattern of a width, as the first bits of an irrational number. */
  public List<Proposal> scaled(BigInteger bits, int width) {
    List<Proposal> proposals = new ArrayList<>();
    double digits = bits.bitLength() * Math.log10(2);
    if (isMask(bits)) {
      return proposals;
    }
    // The point may stand before the bits, with an integer cut off, or after the first few.
    for (int choice = 0; choice < 9 && digits > 7; choice++) {
      int whole = choice <= 4 ? choice : 0;
      int shift = choice <= 4 ? width : width - choice + 4;
      for (Candidate candidate :
          candidates(whole + Math.scalb(bits.doubleValue(), -shift), Math.min(digits, 16))) {
        double score = digits - candidate.length() - (choice == 0 ? 0.3 : 1);
        String product =
            "2^"
                + shift
                + "*"
                + (whole == 0 ? candidate.atLeast(1) : "mod(" + candidate.text() + ", 1)");
        boolean irrational = score >= MARGIN + 1 && !candidate.text().matches("[-\\d/*^ ()]*");
        (irrational ? Stream.of("floor", "round", "ceil") : Stream.<String>empty())
            .map(rounding -> rounding + "(" + product.replace("*1/", "/") + ")")
            .filter(formula -> bits.equals(integer(formula, width)))
            .findFirst()
            .ifPresent(
                formula ->
                    proposals.add(new Proposal(formula, score, (int) digits, (int) digits, false)));
      }
    }
    return proposals.stream().max(Comparator.comparingDouble(Proposal::score)).stream().toList();
  }

  /** Runs of bits, or a short pattern over and over, tell far fewer digits than they have. */
  private static boolean isMask(BigInteger bits) {
    return IntStream.rangeClosed(1, bits.bitLength() / 2)
        .anyMatch(
            period ->
                6
                        * bits.xor(bits.shiftRight(period))
                            .mod(BigInteger.ONE.shiftLeft(bits.bitLength() - period))
                            .bitCount()
                    < bits.bitLength() - period - 6);
  }

  private static @Nullable BigInteger integer(String formula, int width) {
    BigDecimal value = Calculator.decimal(formula, width);
    return value == null ? null : value.toBigInteger();
  }
}
