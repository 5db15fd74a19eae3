package dev.ivory.inspector.formulas;

import dev.ivory.engine.Calculator;
import dev.ivory.inspector.evidence.Evidence;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a bit pattern as the first bits of an irrational number. */
public final class BitPatterns {
  /** So many bits of an integer part may be cut off before the pattern, or stand at its start. */
  private static final int WHOLE = 4;

  private static final int FEWEST_BITS = 24;

  private BitPatterns() {}

  public static Optional<Identifier.Match> propose(
      BigInteger bits, int width, Identifier.Reach reach) {
    List<Identifier.Match> matches = new ArrayList<>();
    double digits = bits.bitLength() * Math.log10(2);
    for (int choice = 0;
        choice <= 2 * WHOLE && bits.bitLength() >= FEWEST_BITS && !isMask(bits);
        choice++) {
      int whole = choice <= WHOLE ? choice : 0;
      int shift = width - Math.max(0, choice - WHOLE);
      for (Candidate candidate :
          Identifier.candidates(
              whole + Math.scalb(bits.doubleValue(), -shift),
              Math.min(digits, Evidence.OF_A_DOUBLE),
              reach)) {
        double score =
            digits - candidate.length() - (choice == 0 ? Evidence.FIRST_BITS : Evidence.OTHER_BITS);
        Expr product =
            Expr.of(2)
                .pow(Expr.of(shift))
                .times(
                    whole == 0 ? candidate.term() : Expr.call("mod", candidate.term(), Expr.of(1)));
        if (score >= Evidence.FOR_A_FORMULA + Evidence.REINTERPRETED
            && !candidate.term().isRational()) {
          Stream.of("floor", "round", "ceil")
              .map(product::inside)
              .filter(formula -> gives(formula, bits))
              .findFirst()
              .ifPresent(
                  formula ->
                      matches.add(new Identifier.Match(formula, score, (int) digits, false)));
        }
      }
    }
    return matches.stream().max(Comparator.comparingDouble(Identifier.Match::score));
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

  private static boolean gives(Expr formula, BigInteger bits) {
    BigDecimal value = Calculator.decimal(formula.toString(), bits.bitLength());
    return value != null && value.toBigInteger().equals(bits);
  }
}
