package dev.ivory.inspector.laws;

import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.evidence.Typo;
import dev.ivory.inspector.evidence.WrittenNumber;
import dev.ivory.internal.integers.Primes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All entries are prime, and perhaps all primes of a run. */
final class PrimeLaw implements Law {
  private static final int SHORTEST = 8;

  /** A list of small primes may leave one out for a reason, such as a factor of its base. */
  private static final int SHORTEST_RUN = 20;

  private static final int LARGEST_BASE = 10;

  @Override
  public Fit fit(Entries entries) {
    int count = entries.count();
    if (count < SHORTEST || !entries.areIntegers()) {
      return Fit.NONE;
    }
    List<Integer> composites = new ArrayList<>();
    double digits = 0;
    for (int k = 0; k < count; k++) {
      WrittenNumber entry = entries.get(k);
      if (entry.isNegative()
          || entry.bits() < 0
          || composites.size() > 1
          || (k > 1 && entry.bits() == entries.get(k - 1).bits())) {
        return Fit.NONE;
      }
      if (Primes.isPrime(entry.bits())) {
        // One in so many odd numbers of this size is prime.
        digits += Math.log10(Math.max(1, Math.log(entry.size()) / 2));
      } else if (k > 0 && k < count - 1) {
        composites.add(k);
      }
    }

    Outlier outlier =
        composites.size() == 1
            ? composite(
                entries, composites.get(0), digits - Math.log10(count) + Evidence.LONE_EXCEPTION)
            : composites.isEmpty() && count >= SHORTEST_RUN ? gap(entries, digits) : null;
    return new Fit(
        Stream.ofNullable(outlier).toList(),
        () -> new SampleTest(entries).fromFirstStarts(n -> n.successor().inside("prime")));
  }

  private static long next(long n) {
    long next = n + 1;
    while (next > 0 && !Primes.isPrime(next)) {
      next++;
    }
    return next;
  }

  private static @Nullable Outlier composite(Entries entries, int bad, double evidence) {
    long before = entries.get(bad - 1).bits();
    long after = entries.get(bad + 1).bits();
    if (next(next(before)) == after) {
      return new Outlier(
          bad, BigDecimal.valueOf(next(before)), "all other entries are prime", evidence);
    }
    long[] swaps =
        Typo.swaps(entries.get(bad).magnitude())
            .mapToLong(BigDecimal::longValue)
            .filter(value -> before < value && value < after && Primes.isPrime(value))
            .toArray();
    return entries.get(bad).bits() <= 4
        ? null
        : new Outlier(
            bad,
            null,
            "it is the only entry that is not prime"
                + (swaps.length == 1 ? ", and " + swaps[0] + " is" : ""),
            evidence);
  }

  private static @Nullable Outlier gap(Entries entries, double evidence) {
    int[] gaps =
        IntStream.range(2, entries.count() - 1)
            .filter(k -> next(entries.get(k - 1).bits()) != entries.get(k).bits())
            .limit(2)
            .toArray();
    long missing = gaps.length == 1 ? next(entries.get(gaps[0] - 1).bits()) : 0;
    return missing > LARGEST_BASE && next(missing) == entries.get(gaps[0]).bits()
        ? new Outlier(
            gaps[0],
            null,
            missing
                + " seems to be missing before it, since the table has all other primes in their order",
            evidence)
        : null;
  }
}
