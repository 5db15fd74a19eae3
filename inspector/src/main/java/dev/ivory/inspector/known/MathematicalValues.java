package dev.ivory.inspector.known;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The usual multiples, reciprocals and roots of π, e and the like, and the limits of Java's types,
 * from {@code mathematics.tsv}.
 *
 * <p>A row is a value, or a family in which P and Q take the coprime members listed. "acute" stands
 * for each P under half of Q. The logarithms of the letters under "rarer by" add to the rarity.
 */
final class MathematicalValues {
  private static final MathContext KEPT = new MathContext(20);

  private final CatalogueCache cache;
  private final Map<String, KnownValue> byFormula = new LinkedHashMap<>();

  private MathematicalValues(CatalogueCache cache) {
    this.cache = cache;
  }

  static List<KnownValue> all(CatalogueCache cache) {
    MathematicalValues values = new MathematicalValues(cache);
    for (List<String> row : Resources.rows("mathematics.tsv")) {
      String[] letters = (row.get(1) + ";").split(";", -1);
      List<String> phrases = row.get(4).isEmpty() ? List.of() : List.of(row.get(4).split(";", -1));
      KnownValue.Origin origin =
          new KnownValue.Origin(
              KnownValue.Kind.MATHEMATICS, 0, phrases, List.of(), List.of(), null);
      for (int q : members(letters[1])) {
        for (int p : members(letters[0].replace("acute", "1.." + (q - 1) / 2))) {
          double rarity =
              Double.parseDouble(row.get(2))
                  + Math.log10(
                      (row.get(3).contains("P") ? p : 1) * (row.get(3).contains("Q") ? q : 1));
          if (BigInteger.valueOf(p).gcd(BigInteger.valueOf(q)).intValue() == 1) {
            values.add(spelled(row.get(0), p, q), rarity, origin);
          }
        }
      }
    }
    return new ArrayList<>(values.byFormula.values());
  }

  private static int[] members(String list) {
    String[] ends = list.split("\\.\\.", -1);
    return ends.length == 2
        ? IntStream.rangeClosed(Integer.parseInt(ends[0]), Integer.parseInt(ends[1])).toArray()
        : Arrays.stream((list.isEmpty() ? "1" : list).split(" ", -1))
            .mapToInt(Integer::parseInt)
            .toArray();
  }

  private static String spelled(String family, int p, int q) {
    String formula = p == 1 ? family.replace("P*", "") : family;
    formula = q == 1 ? formula.replace("(Q*π)", "π").replace("/Q", "") : formula;
    return formula
        .replace("prevPrime", "#")
        .replace("P", "" + p)
        .replace("Q", "" + q)
        .replace("#", "prevPrime");
  }

  /**
   * The first row that gives a formula counts. A family's plain fractions, such as sqrt(4/9), are
   * left out.
   */
  private void add(String formula, double rarity, KnownValue.Origin origin) {
    BigDecimal value = cache.amount(formula).values().get(0).round(KEPT);
    double thirtySixths = 36 * value.doubleValue();
    if (!formula.contains("rt(") || Math.abs(thirtySixths - Math.rint(thirtySixths)) > 1e-9) {
      byFormula.putIfAbsent(formula, new KnownValue(formula, value, rarity, origin));
    }
  }
}
