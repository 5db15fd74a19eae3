package dev.ivory.inspector.known;

import dev.ivory.inspector.reading.Digits;
import dev.ivory.inspector.reading.Numeral;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** All known values, by their sizes and by their first digits. They are worked out on first use. */
public final class KnownValues {
  private final Known[] bySize;
  private final double[] sizes;
  private final Map<Integer, List<Spelt>> byStart = new HashMap<>();
  private final Map<List<UsualUnit>, List<Known>> conversions = new HashMap<>();

  /** A value, and its digits in one radix. */
  public record Spelt(Known known, Digits digits) {}

  private static final class Holder {
    static final KnownValues ALL = new KnownValues();
  }

  private KnownValues() {
    List<Known> all = MathematicalValues.all();
    all.addAll(CatalogueValues.all(CatalogueCache.read()));
    all.sort(Comparator.comparingDouble(Known::rarity));
    for (Known known : all) {
      index(new Spelt(known, known.digits()));
      boolean isHexadecimal =
          known.origin().kind() == Known.Kind.BITS
              || (known.origin().kind() == Known.Kind.MATHEMATICS && known.value().scale() == 0);
      if (isHexadecimal && known.size() < 0x1p64) {
        index(new Spelt(known, Digits.of(known.value().longValue(), 16)));
      }
      if (known.origin().kind() == Known.Kind.CONVERSION) {
        conversions.computeIfAbsent(known.origin().units(), pair -> new ArrayList<>()).add(known);
      }
    }
    all.sort(Comparator.comparingDouble(Known::size));
    this.bySize = all.toArray(new Known[0]);
    this.sizes = all.stream().mapToDouble(Known::size).toArray();
  }

  public static KnownValues all() {
    return Holder.ALL;
  }

  private static int key(char first, int exponent, int radix) {
    return (exponent * 128 + first) * 32 + radix;
  }

  private void index(Spelt spelt) {
    byStart
        .computeIfAbsent(
            key(spelt.digits.text().charAt(0), spelt.digits.exponent(), spelt.digits.radix()),
            start -> new ArrayList<>())
        .add(spelt);
  }

  /** Those with a first digit at a power of a radix, the commonest first. */
  public List<Spelt> starting(char first, int exponent, int radix) {
    return byStart.getOrDefault(key(first, exponent, radix), List.of());
  }

  public List<Known> between(double least, double most) {
    int found = Arrays.binarySearch(sizes, Math.nextDown(least));
    int from = found < 0 ? -found - 1 : found;
    int to = from;
    while (to < sizes.length && sizes[to] <= most) {
      to++;
    }
    return Arrays.asList(bySize).subList(from, to);
  }

  /** Those that a literal is right for, the commonest first. */
  public List<Known> meantBy(Numeral numeral) {
    double size = numeral.size();
    double slack =
        Math.max(
            numeral.magnitude().ulp().doubleValue(), size * (numeral.isFloat() ? 1e-6 : 1e-14));
    List<Known> right = new ArrayList<>();
    for (Known known : between(size - slack, size + slack)) {
      if (numeral.isRightFor(known.value())
          || (numeral.isFloating() && Math.abs(known.size() / size - 1) < 2e-15)) {
        right.add(known);
      }
    }
    right.sort(Comparator.comparingDouble(Known::rarity));
    return right;
  }

  /** How many of the second unit make the first, by each of their meanings. */
  public List<Known> ratios(UsualUnit from, UsualUnit to) {
    return conversions.getOrDefault(List.of(from, to), List.of());
  }

  /** The same for all units of the first one's dimension. */
  public List<Known> ratios(UsualUnit from) {
    return UsualUnit.ALL.stream().flatMap(to -> ratios(from, to).stream()).toList();
  }
}
