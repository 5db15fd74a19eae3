package dev.ivory.inspector.laws;

import static java.util.Objects.requireNonNullElse;

import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.evidence.Typo;
import dev.ivory.inspector.evidence.WrittenNumber;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Each number of a range comes just once. */
final class PermutationLaw implements Law {
  private static final int SHORTEST = 16;

  @Override
  public Fit fit(Entries entries) {
    int count = entries.count();
    if (count < SHORTEST || !entries.areIntegers()) {
      return Fit.NONE;
    }
    int[] values =
        IntStream.range(0, count)
            .mapToObj(entries::get)
            .mapToInt(entry -> (int) (entry.isNegative() ? -entry.bits() & 0xFF : entry.size()))
            .toArray();
    // A mapping that leaves most of its runs in order has its exceptions on purpose.
    if (IntStream.range(1, count).filter(k -> Math.abs(values[k] - values[k - 1]) == 1).count()
        > count / 3) {
      return Fit.NONE;
    }
    int least = Arrays.stream(values).anyMatch(value -> value == 0) ? 0 : 1;
    int[] places = new int[count];
    List<Integer> extra = new ArrayList<>();
    for (int k = 0; k < count && extra.size() < 2; k++) {
      int slot = values[k] - least;
      if (slot < count && places[slot] == 0) {
        places[slot] = k + 1;
      } else {
        extra.add(k);
      }
    }
    if (extra.size() != 1) {
      return Fit.NONE;
    }
    int missing =
        least
            + IntStream.range(0, count).filter(slot -> places[slot] == 0).findFirst().orElseThrow();
    int bad = extra.get(0);
    int twin = values[bad] - least < count ? places[values[bad] - least] - 1 : bad;
    // Tables of powers and logarithms repeat an end, and then lack the least or the greatest value.
    boolean isAtAnEnd =
        twin == 0 || bad == count - 1 || missing == least || missing == least + count - 1;
    WrittenNumber entry = entries.get(bad);
    BigDecimal meant = BigDecimal.valueOf(missing);
    boolean isTypo = Typo.between(entry, meant) != null;
    if (isAtAnEnd || entry.isNegative() || (twin == bad && !isTypo)) {
      return Fit.NONE;
    }
    // About one in e^count tables of such entries has no value twice.
    double evidence =
        count * Math.log10(Math.E)
            - 2 * Math.log10(count)
            + (isTypo ? Evidence.EXPLAINED_BY_A_TYPO : -Evidence.FOR_A_FINDING);
    return Fit.of(
        twin == bad
            ? new Outlier(bad, meant, "with that the table is a permutation", evidence)
            : new Outlier(
                bad,
                null,
                "entries ["
                    + twin
                    + "] and ["
                    + bad
                    + "] are the same, and with "
                    + requireNonNullElse(entry.restyled(meant), "")
                    + " for one of them the table is a permutation",
                evidence));
  }
}
