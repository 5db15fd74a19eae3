package dev.ivory.inspector.detection;

import dev.ivory.inspector.Finding;
import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Numerals;
import dev.ivory.inspector.reading.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** One file under inspection, and what the detectors propose for it. */
public final class Inspection {
  /** Shorter literals are too common to be anything's near miss. */
  private static final double LEAST_LONG = 1000;

  /** Long literals that stand alone come in tens, such as the coefficients of one formula. */
  private static final double LITERALS_PER_TRIAL = 10;

  /** One that can be mended is the best, and then the likeliest. */
  private static final Comparator<Finding> BEST_FIRST =
      Comparator.comparing((Finding finding) -> finding.replacement() == null)
          .thenComparing(finding -> -finding.evidence())
          .thenComparing(Finding::message);

  public final Numerals numerals;
  private final long longLiterals;
  private final List<Proposed> proposed = new ArrayList<>();

  private record Proposed(Finding finding, List<Numeral> unlessAt) {}

  public Inspection(Numerals numerals) {
    this.numerals = numerals;
    this.longLiterals =
        numerals.all().stream()
            .filter(numeral -> numeral.table() == null && numeral.radix() == 10 && isLong(numeral))
            .count();
  }

  public static boolean isLong(Numeral numeral) {
    return numeral.isFloating()
        ? numeral.end() - numeral.start() >= "0.25".length()
        : numeral.size() >= LEAST_LONG;
  }

  /** The logarithm of how many numbers around a literal could as well be near misses by chance. */
  public double trials(Numeral numeral) {
    return Math.log10(
        Math.max(
            numeral.table() == null ? 1 : numeral.table().total(),
            1 + (longLiterals - 1) / LITERALS_PER_TRIAL));
  }

  public Words words(Numeral numeral) {
    return new Words(numeral, numerals);
  }

  /** Proposes a finding, which counts if it has evidence enough. */
  public void add(Finding finding) {
    addUnlessFound(finding, List.of());
  }

  /** Proposes one that gives way to a more direct finding at any of some literals. */
  public void addUnlessFound(Finding finding, List<Numeral> literals) {
    if (finding.evidence() >= Evidence.FOR_A_FINDING) {
      proposed.add(new Proposed(finding, literals));
    }
  }

  /** The best for each place, in the order of the source. */
  public List<Finding> findings() {
    proposed.sort(
        Comparator.comparing((Proposed next) -> next.unlessAt.size())
            .thenComparing(Proposed::finding, BEST_FIRST));
    SortedMap<Integer, Finding> byPlace = new TreeMap<>();
    for (Proposed next : proposed) {
      if (next.unlessAt.stream().noneMatch(literal -> byPlace.containsKey(literal.start()))) {
        byPlace.putIfAbsent(next.finding.start(), next.finding);
      }
    }
    return byPlace.values().stream().map(finding -> SafeMends.of(finding, numerals)).toList();
  }
}
