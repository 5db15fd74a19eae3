package dev.ivory.inspector.known;

import dev.ivory.inspector.evidence.Digits;
import dev.ivory.inspector.evidence.WrittenNumber;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** All known values, by their sizes and by their first digits. They are worked out on first use. */
public final class KnownValues {
  private final KnownValue[] bySize;
  private final double[] sizes;
  private final Map<Integer, List<Spelt>> byStart = new HashMap<>();
  private final Map<List<UsualUnit>, List<KnownValue>> conversions = new HashMap<>();

  /** A value, and its digits in one radix. */
  public record Spelt(KnownValue known, Digits digits) {}

  private static final class Holder {
    static final KnownValues ALL = new KnownValues();
  }

  private KnownValues() {
    CatalogueCache cache = CatalogueCache.read();
    List<KnownValue> all = MathematicalValues.all(cache);
    all.addAll(CatalogueValues.all(cache));
    all.sort(Comparator.comparingDouble(KnownValue::rarity));
    for (KnownValue known : all) {
      index(new Spelt(known, known.digits()));
      boolean isHexadecimal =
          known.origin().kind() == KnownValue.Kind.BITS
              || (known.origin().kind() == KnownValue.Kind.MATHEMATICS
                  && known.value().scale() == 0);
      if (isHexadecimal && known.size() < 0x1p64) {
        index(new Spelt(known, Digits.of(known.value().longValue(), 16)));
      }
      if (known.origin().kind() == KnownValue.Kind.CONVERSION) {
        conversions.computeIfAbsent(known.origin().units(), pair -> new ArrayList<>()).add(known);
      }
    }
    all.sort(Comparator.comparingDouble(KnownValue::size));
    this.bySize = all.toArray(new KnownValue[0]);
    this.sizes = all.stream().mapToDouble(KnownValue::size).toArray();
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

  public List<KnownValue> between(double least, double most) {
    int found = Arrays.binarySearch(sizes, Math.nextDown(least));
    int from = found < 0 ? -found - 1 : found;
    int to = from;
    while (to < sizes.length && sizes[to] <= most) {
      to++;
    }
    return Arrays.asList(bySize).subList(from, to);
  }

  /** Those that a literal is right for, the commonest first. */
  public List<KnownValue> meantBy(WrittenNumber number) {
    List<KnownValue> right =
        new ArrayList<>(
            between(number.size() - number.tolerance(), number.size() + number.tolerance()));
    right.removeIf(known -> !number.isRightFor(known.value()));
    right.sort(Comparator.comparingDouble(KnownValue::rarity));
    return right;
  }

  /** How many of the second unit make the first, by each of their meanings. */
  public List<KnownValue> ratios(UsualUnit from, UsualUnit to) {
    return conversions.getOrDefault(List.of(from, to), List.of());
  }

  /** The same for all units of the first one's dimension. */
  public List<KnownValue> ratios(UsualUnit from) {
    return UsualUnit.ALL.stream().flatMap(to -> ratios(from, to).stream()).toList();
  }
}
