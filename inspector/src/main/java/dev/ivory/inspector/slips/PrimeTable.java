package dev.ivory.inspector.slips;

import dev.ivory.inspector.Slip;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Table;
import dev.ivory.internal.integers.Primes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the one composite among primes, or the one prime that a run of them lacks. */
final class PrimeTable implements TableRule {
  private static final int SHORTEST = 8;

  /** A list of small primes may leave one out for a reason, such as a factor of its base. */
  private static final int SHORTEST_RUN = 20;

  @Override
  public void inspect(Table table, Inspection inspection) {
    List<Numeral> entries = table.entries();
    if (entries.size() < SHORTEST || !table.isIntegral()) {
      return;
    }
    List<Integer> composites = new ArrayList<>();
    double digits = 0;
    for (int k = 0; k < entries.size(); k++) {
      Numeral entry = entries.get(k);
      boolean isEnd = k == 0 || k == entries.size() - 1;
      if (entry.isNegative()
          || entry.bits() < 0
          || composites.size() > 1
          || (k > 1 && entry.bits() == entries.get(k - 1).bits())) {
        return;
      }
      if (isPrime(entry.bits())) {
        // So many of the odd numbers of this size are prime.
        digits += Math.log10(Math.max(1, Math.log(entry.size()) / 2));
      } else if (!isEnd) {
        composites.add(k);
      }
    }
    if (composites.size() == 1) {
      reportComposite(
          entries, composites.get(0), digits - Math.log10(entries.size()) + 2, inspection);
    } else if (composites.isEmpty() && entries.size() >= SHORTEST_RUN) {
      reportGap(entries, digits, inspection);
    }
  }

  private static boolean isPrime(long n) {
    return Primes.isPrime(n);
  }

  private static long next(long n) {
    long next = n + 1;
    while (next > 0 && !isPrime(next)) {
      next++;
    }
    return next;
  }

  private static void reportComposite(
      List<Numeral> entries, int bad, double odds, Inspection inspection) {
    Numeral entry = entries.get(bad);
    long before = entries.get(bad - 1).bits();
    long after = entries.get(bad + 1).bits();
    List<BigDecimal> swaps = new ArrayList<>();
    Typo.repairs(entry.magnitude())
        .forEach(
            (value, kind) -> {
              if (kind == Typo.Kind.SWAPPED
                  && before < value.longValue()
                  && value.longValue() < after
                  && isPrime(value.longValue())) {
                swaps.add(value);
              }
            });
    if (next(next(before)) == after) {
      inspection.propose(
          Slip.Rule.TABLE,
          entry,
          BigDecimal.valueOf(next(before)),
          "",
          "all other entries are prime",
          odds);
    } else if (entry.bits() > 4) {
      inspection.doubt(
          Slip.Rule.TABLE,
          entry,
          "it is the only entry that is not prime"
              + (swaps.size() == 1 ? ", and " + swaps.get(0) + " is" : ""),
          odds);
    }
  }

  private static void reportGap(List<Numeral> entries, double odds, Inspection inspection) {
    int[] gaps =
        IntStream.range(2, entries.size() - 1)
            .filter(k -> next(entries.get(k - 1).bits()) != entries.get(k).bits())
            .limit(2)
            .toArray();
    long missing = gaps.length == 1 ? next(entries.get(gaps[0] - 1).bits()) : 0;
    if (missing > 10 && next(missing) == entries.get(gaps[0]).bits()) {
      inspection.doubt(
          Slip.Rule.TABLE,
          entries.get(gaps[0]),
          missing
              + " seems to be missing before it, since the table has all other primes in their order",
          odds);
    }
  }
}
