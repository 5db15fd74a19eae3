package dev.ivory.inspector.slips;

import dev.ivory.engine.Literals;
import dev.ivory.inspector.Slip;
import dev.ivory.inspector.reading.Digits;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Table;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** Finds the one entry that breaks a recurrence, or the one that is missing from it. */
final class RecurrentTable implements TableRule {
  private static final int SHORTEST = 6;

  /** Entries that grow by a factor pass the range of a double before this many. */
  private static final int LONGEST = 2200;

  /**
   * Around a gap, a law needs this many steps on each side; one of flags or sizes needs twice that.
   */
  private static final int STEPS_BESIDE_A_GAP = 3;

  /** The next entry is (times + step*k)*last + previous*beforeLast + plus. */
  private record Law(BigDecimal times, int step, int previous, BigDecimal plus, String text) {
    BigDecimal next(int k, BigDecimal last, BigDecimal beforeLast) {
      return times
          .add(BigDecimal.valueOf((long) step * k))
          .multiply(last)
          .add(BigDecimal.valueOf(previous).multiply(beforeLast))
          .add(plus);
    }
  }

  @Override
  public void inspect(Table table, Inspection inspection) {
    List<Numeral> entries = table.entries();
    if (entries.size() < SHORTEST || entries.size() > LONGEST || !isMostlyMonotone(entries)) {
      return;
    }
    List<BigDecimal> values = entries.stream().map(Numeral::value).toList();
    // One bad entry spoils at most one of the places that a law is taken from.
    for (int from : new TreeSet<>(List.of(2, values.size() / 2, values.size() - 1))) {
      for (Law law : laws(values, from)) {
        follow(law, entries, values, inspection);
      }
    }
  }

  private static boolean isMostlyMonotone(List<Numeral> entries) {
    int rises = 0;
    int falls = 0;
    for (int k = 1; k < entries.size(); k++) {
      rises += entries.get(k).size() > 1.5 * entries.get(k - 1).size() ? 1 : 0;
      falls += 1.5 * entries.get(k).size() < entries.get(k - 1).size() ? 1 : 0;
    }
    return Math.max(rises, falls) >= entries.size() - 5 && Math.max(rises, falls) >= 3;
  }

  private static List<Law> laws(List<BigDecimal> values, int k) {
    BigDecimal last = values.get(k - 1);
    List<Law> laws =
        new ArrayList<>(
            List.of(
                new Law(
                    BigDecimal.ONE,
                    0,
                    1,
                    BigDecimal.ZERO,
                    "each other entry is the sum of the two before it")));
    if (last.signum() != 0) {
      BigDecimal ratio = values.get(k).divide(last, new MathContext(4)).stripTrailingZeros();
      laws.add(
          new Law(
              ratio,
              0,
              0,
              BigDecimal.ZERO,
              "each other entry is " + ratio.toPlainString() + " times the one before it"));
      laws.add(
          new Law(
              ratio.subtract(BigDecimal.valueOf(k)),
              1,
              0,
              BigDecimal.ZERO,
              "the other entries grow as factorials do"));
      BigDecimal base = ratio.setScale(0, RoundingMode.DOWN);
      laws.add(
          new Law(
              base,
              0,
              0,
              base.subtract(BigDecimal.ONE),
              "each other entry is 1 less than a power of " + base));
    }
    return laws;
  }

  /** The first step or two may be special, and a table may go on from its wrong entry. */
  private static void follow(
      Law law, List<Numeral> entries, List<BigDecimal> values, Inspection inspection) {
    int first = 1 + law.previous;
    List<Integer> breaks = new ArrayList<>();
    double digits = 0;
    for (int k = first; k < values.size() && breaks.size() < 5; k++) {
      if (law.next(k, values.get(k - 1), values.get(k - first)).compareTo(values.get(k)) != 0) {
        breaks.add(k);
      } else {
        digits += Math.max(1, entries.get(k).digits().information());
      }
    }
    if (!breaks.isEmpty() && breaks.get(0) == first && !breaks.contains(first + 1)) {
      breaks.remove(0);
    }
    int bad = breaks.isEmpty() ? -1 : breaks.get(0);
    if (bad < 0 || breaks.get(breaks.size() - 1) > bad + first) {
      return;
    }
    BigDecimal meant = law.next(bad, values.get(bad - 1), values.get(bad - first));
    Numeral entry = entries.get(bad);
    int beside = Math.min(bad - 1, values.size() - bad - 1) / (law.times.intValue() == 2 ? 2 : 1);
    boolean isGap =
        law.next(bad + 1, meant, values.get(bad - 1)).compareTo(values.get(bad)) == 0
            && breaks.size() <= first
            && beside >= STEPS_BESIDE_A_GAP;
    if (isGap) {
      inspection.doubt(
          Slip.Rule.TABLE,
          entry,
          Literals.decimal(meant.stripTrailingZeros())
              + " seems to be missing before it, since "
              + law.text,
          digits - 2);
      return;
    }
    boolean resumes =
        bad + 1 < values.size()
            && law.next(bad + 1, meant, values.get(bad - 1)).compareTo(values.get(bad + 1)) == 0;
    Typo typo = entry.isRightFor(meant.abs()) ? null : Typo.between(entry, meant.abs());
    // A cap is one less than the law's value, or is round; and a last entry has nothing to vouch
    // for it.
    boolean isMistyped =
        typo != null
            && meant.subtract(values.get(bad)).abs().compareTo(BigDecimal.ONE) != 0
            && (resumes || (typo.kind() != Typo.Kind.CHANGED && entry.digits().information() >= 3));
    boolean isShifted =
        resumes
            && entry
                .digits()
                .text()
                .replace("0", "")
                .equals(Digits.of(meant.abs()).text().replace("0", ""));
    if ((isMistyped || isShifted)
        && meant.signum() == values.get(bad).signum()
        && entry.restyled(meant.abs()) != null) {
      inspection.propose(
          Slip.Rule.TABLE, entry, meant.abs(), "", law.text, digits - (resumes ? 0 : 2));
    }
  }
}
