package dev.ivory.engine.measures;

import dev.ivory.internal.evaluation.Numbers;
import dev.ivory.internal.evaluation.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** A prefix of SI's or of IEC 80000-13, which multiplies by a power of ten or of two. */
record Prefix(String symbol, String name, int base, int exponent) {
  static final Prefix NONE = new Prefix("", "", 10, 0);
  static final List<Prefix> ALL = all();

  private static List<Prefix> all() {
    List<Prefix> all =
        new ArrayList<>(
            List.of(
                new Prefix("c", "centi", 10, -2),
                new Prefix("d", "deci", 10, -1),
                new Prefix("da", "deca", 10, 1),
                new Prefix("da", "deka", 10, 1),
                new Prefix("h", "hecto", 10, 2),
                new Prefix("μ", "micro", 10, -6),
                new Prefix("u", "micro", 10, -6)));
    addSteps(
        "m milli µ micro n nano p pico f femto a atto z zepto y yocto r ronto q quecto",
        10,
        -3,
        all);
    addSteps(
        "k kilo M mega G giga T tera P peta E exa Z zetta Y yotta R ronna Q quetta", 10, 3, all);
    addSteps("Ki kibi Mi mebi Gi gibi Ti tebi Pi pebi Ei exbi Zi zebi Yi yobi", 2, 10, all);
    return List.copyOf(all);
  }

  private static void addSteps(String symbolsAndNames, int base, int step, List<Prefix> all) {
    String[] words = symbolsAndNames.split(" ", -1);
    for (int k = 0; k < words.length; k += 2) {
      all.add(new Prefix(words[k], words[k + 1], base, step * (k / 2 + 1)));
    }
  }

  /**
   * Whether it is among an entry's prefixes: "SI", "large" for those from kilo up, or their names.
   */
  boolean isAmong(String prefixes) {
    return switch (prefixes) {
      case "SI" -> base == 10;
      case "large" -> exponent >= 3;
      default -> List.of(prefixes.split(" ", -1)).contains(name);
    };
  }

  Value factor(Numbers numbers) {
    return numbers.pow(Value.Exact.of(base, 1), BigInteger.valueOf(exponent));
  }
}
