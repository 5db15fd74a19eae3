package dev.ivory.inspector.laws;

import dev.ivory.engine.Literals;
import dev.ivory.inspector.evidence.Digits;
import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.evidence.Typo;
import dev.ivory.inspector.evidence.WrittenNumber;
import dev.ivory.inspector.formulas.Expr;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Each entry follows from those before it, as powers, factorials and Fibonacci's numbers do. */
final class RecurrenceLaw implements Law {
  private static final int SHORTEST = 6;

  /** Entries that grow by a factor pass the range of a double before this many. */
  private static final int LONGEST = 2200;

  /** Fibonacci's numbers grow the slowest, by 1.6 a step, after a few steps that may not. */
  private static final double LEAST_GROWTH = 1.5;

  private static final int SLOW_STEPS = 4;

  /**
   * Around a gap, a law needs this many steps on each side; one of flags or sizes needs twice that.
   */
  private static final int STEPS_BESIDE_A_GAP = 3;

  /**
   * Entry k is (times + step*k)*last + previous*beforeLast + plus, and the closed form is for some
   * start.
   */
  private record Recurrence(
      BigDecimal times,
      int step,
      int previous,
      BigDecimal plus,
      String text,
      UnaryOperator<Expr> closedForm) {
    BigDecimal next(int k, BigDecimal last, BigDecimal beforeLast) {
      return times
          .add(BigDecimal.valueOf((long) step * k))
          .multiply(last)
          .add(BigDecimal.valueOf(previous).multiply(beforeLast))
          .add(plus);
    }
  }

  @Override
  public Fit fit(Entries entries) {
    int count = entries.count();
    if (count < SHORTEST || count > LONGEST || !isMostlyMonotone(entries)) {
      return Fit.NONE;
    }
    List<BigDecimal> values =
        IntStream.range(0, count).mapToObj(k -> entries.get(k).value()).toList();
    // One bad entry spoils at most one of the places that a recurrence is taken from.
    List<Recurrence> all =
        IntStream.of(2, count / 2, count - 1)
            .mapToObj(from -> recurrences(values, from))
            .flatMap(List::stream)
            .toList();
    return new Fit(
        all.stream()
            .flatMap(recurrence -> Stream.ofNullable(outlier(recurrence, entries, values)))
            .toList(),
        () ->
            all.stream()
                .flatMap(
                    recurrence -> new SampleTest(entries).fromFirstStarts(recurrence.closedForm)));
  }

  private static boolean isMostlyMonotone(Entries entries) {
    int rises = 0;
    int falls = 0;
    for (int k = 1; k < entries.count(); k++) {
      rises += entries.get(k).size() > LEAST_GROWTH * entries.get(k - 1).size() ? 1 : 0;
      falls += LEAST_GROWTH * entries.get(k).size() < entries.get(k - 1).size() ? 1 : 0;
    }
    return Math.max(rises, falls) >= Math.max(entries.count() - 1 - SLOW_STEPS, SHORTEST / 2);
  }

  private static List<Recurrence> recurrences(List<BigDecimal> values, int k) {
    Recurrence sum =
        new Recurrence(
            BigDecimal.ONE,
            0,
            1,
            BigDecimal.ZERO,
            "each other entry is the sum of the two before it",
            n -> n.inside("fibonacci"));
    if (values.get(k - 1).signum() == 0) {
      return List.of(sum);
    }
    BigDecimal ratio =
        values.get(k).divide(values.get(k - 1), new MathContext(4)).stripTrailingZeros();
    BigDecimal base = ratio.setScale(0, RoundingMode.DOWN);
    boolean isTenth = ratio.compareTo(new BigDecimal("0.1")) == 0;
    return List.of(
        sum,
        new Recurrence(
            ratio,
            0,
            0,
            BigDecimal.ZERO,
            "each other entry is " + ratio.toPlainString() + " times the one before it",
            n -> isTenth ? Expr.of(10).pow(n.negate()) : Expr.of(ratio).pow(n)),
        new Recurrence(
            ratio.subtract(BigDecimal.valueOf(k)),
            1,
            0,
            BigDecimal.ZERO,
            "the other entries grow as factorials do",
            Expr::factorial),
        new Recurrence(
            base,
            0,
            0,
            base.subtract(BigDecimal.ONE),
            "each other entry is 1 less than a power of " + base,
            n -> Expr.of(base).pow(n).minus(Expr.of(1))));
  }

  /** The first step or two may be special, and a table may go on from its wrong entry. */
  private static @Nullable Outlier outlier(
      Recurrence law, Entries entries, List<BigDecimal> values) {
    int first = 1 + law.previous;
    List<Integer> breaks = new ArrayList<>();
    double digits = 0;
    for (int k = first; k < values.size() && breaks.size() <= first + 2; k++) {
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
      return null;
    }
    BigDecimal meant = law.next(bad, values.get(bad - 1), values.get(bad - first));
    BigDecimal after = law.next(bad + 1, meant, values.get(bad - 1));
    int beside = Math.min(bad - 1, values.size() - bad - 1) / (law.times.intValue() == 2 ? 2 : 1);
    if (after.compareTo(values.get(bad)) == 0
        && breaks.size() <= first
        && beside >= STEPS_BESIDE_A_GAP) {
      return new Outlier(
          bad,
          null,
          Literals.decimal(meant.stripTrailingZeros())
              + " seems to be missing before it, since "
              + law.text,
          digits - Evidence.UNVOUCHED);
    }
    boolean resumes = bad + 1 < values.size() && after.compareTo(values.get(bad + 1)) == 0;
    return isSlip(entries.get(bad), meant, resumes)
        ? new Outlier(bad, meant.abs(), law.text, digits - (resumes ? 0 : Evidence.UNVOUCHED))
        : null;
  }

  /**
   * A cap is one less than the law's value, or is round; and a last entry has nothing to vouch for
   * it.
   */
  private static boolean isSlip(WrittenNumber entry, BigDecimal meant, boolean resumes) {
    Typo typo = entry.isRightFor(meant.abs()) ? null : Typo.between(entry, meant.abs());
    boolean isMistyped =
        typo != null
            && meant.subtract(entry.value()).abs().compareTo(BigDecimal.ONE) != 0
            && (resumes
                || (typo.kind() != Typo.Kind.CHANGED
                    && entry.digits().information() >= Evidence.UNROUND));
    boolean isShifted =
        resumes
            && entry
                .digits()
                .text()
                .replace("0", "")
                .equals(Digits.of(meant.abs()).text().replace("0", ""));
    return (isMistyped || isShifted)
        && meant.signum() == entry.value().signum()
        && entry.restyled(meant.abs()) != null;
  }
}
