package dev.ivory.inspector;

import dev.ivory.inspector.evidence.Digits;
import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.evidence.WrittenNumber;
import dev.ivory.inspector.formulas.BitPatterns;
import dev.ivory.inspector.formulas.Identifier;
import dev.ivory.inspector.formulas.KnownFormulas;
import dev.ivory.inspector.known.KnownValue;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Proposes formulas for a number that stands alone. */
public final class Identification {

  private Identification() {}

  /** For a decimal or a Java literal, best first; or null if the text is no number. */
  public static @Nullable List<Proposal> of(String text) {
    if (text.matches("0[xX]\\p{XDigit}+[lL]?")) {
      return ofBits(text.substring(2).replaceAll("[lL]", ""));
    }
    try {
      boolean single = text.matches(".*[\\d.][fF]");
      if (text.matches("[-+]?0[xX].*")) {
        double value = Double.parseDouble(text);
        return Double.isFinite(value)
            ? ofDecimal(WrittenNumber.ofBinary(value, single), false)
            : null;
      }
      BigDecimal number = new BigDecimal(text.replaceAll("(?<=[\\d.])[fFdDlL]$", ""));
      return Math.abs((long) number.scale()) > 10_000
          ? List.of()
          : ofDecimal(WrittenNumber.of(number, single), text.matches("[-+]?\\d+[lL]?"));
    } catch (NumberFormatException notANumber) {
      return null;
    }
  }

  private static List<Proposal> ofDecimal(WrittenNumber number, boolean isInteger) {
    BigDecimal written = number.value();
    List<Proposal> searched = new ArrayList<>();
    for (Identifier.Match match :
        Identifier.propose(number, List.of(), Evidence.FOR_A_FORMULA, Identifier.Reach.ALL)) {
      searched.add(
          new Proposal(
              match.formula().toString(),
              match.score(),
              match.agreeing(),
              written.precision(),
              match.isSlip(),
              ""));
    }

    List<KnownFormulas.Hit> known =
        written.signum() == 0
            ? List.of()
            : known(written, Digits.of(written.abs()), isInteger ? 0 : number.tolerance());
    boolean isSearchBetter =
        known.isEmpty()
            || (known.get(0).kind() == KnownValue.Kind.MATHEMATICS
                && !searched.isEmpty()
                && !searched.get(0).isSlip());
    return isSearchBetter ? searched : proposals(known, written.precision());
  }

  private static List<KnownFormulas.Hit> known(BigDecimal number, Digits digits, double slack) {
    List<KnownFormulas.Hit> matches =
        KnownFormulas.propose(
            number,
            (slack == 0
                    ? digits.information()
                    : Math.min(digits.information(), Evidence.OF_A_DOUBLE))
                + (number.abs().doubleValue() > 1e4 ? Evidence.UNUSUAL_SIZE : 0),
            slack,
            known -> 0);
    return matches.stream()
        .filter(
            match ->
                match.score() >= Evidence.FOR_A_KNOWN_VALUE
                    && match.score() >= matches.get(0).score() - Evidence.AS_GOOD)
        .toList();
  }

  private static List<Proposal> proposals(List<KnownFormulas.Hit> matches, int digits) {
    return matches.stream()
        .map(
            match ->
                new Proposal(
                    match.formula().toString(),
                    match.score(),
                    digits,
                    digits,
                    false,
                    match.remark()))
        .toList();
  }

  /**
   * The constant of an algorithm, the first bits of an irrational number, or the bits of a float or
   * a double.
   */
  private static List<Proposal> ofBits(String hex) {
    BigInteger bits = new BigInteger(hex, 16);
    Digits digits = new Digits(bits.toString(16), hex.length() - 1, 16);
    if (!digits.isIrregular()) {
      return List.of();
    }
    List<Proposal> all = new ArrayList<>();
    BitPatterns.propose(bits, (hex.length() + 7) / 8 * Integer.SIZE, Identifier.Reach.ALL)
        .ifPresent(
            match ->
                all.add(
                    new Proposal(
                        match.formula().toString(),
                        match.score(),
                        match.agreeing(),
                        match.agreeing(),
                        false,
                        "")));
    if (all.isEmpty()) {
      all.addAll(proposals(known(new BigDecimal(bits), digits, 0), bits.toString().length()));
    }
    boolean single = hex.length() == 8;
    double value =
        single ? Float.intBitsToFloat(bits.intValue()) : Double.longBitsToDouble(bits.longValue());
    // Any bits are some number, so only one of a usual size is looked at.
    if (all.isEmpty()
        && (single || hex.length() == 16)
        && Math.abs(Math.log10(Math.abs(value))) < (single ? 10 : 40)) {
      for (Proposal proposal : ofDecimal(WrittenNumber.ofBinary(value, single), false)) {
        if (!proposal.isSlip()
            && proposal.score() > Evidence.FOR_A_KNOWN_VALUE + Evidence.REINTERPRETED) {
          all.add(
              new Proposal(
                  proposal.formula(),
                  proposal.score(),
                  proposal.agreeing(),
                  proposal.written(),
                  false,
                  "as the bits of a "
                      + (single ? "float" : "double")
                      + (proposal.remark().isEmpty() ? "" : "; " + proposal.remark())));
        }
      }
    }
    return all;
  }
}
