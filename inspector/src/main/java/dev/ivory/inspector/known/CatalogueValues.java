package dev.ivory.inspector.known;

import dev.ivory.engine.Catalogue;
import dev.ivory.engine.CatalogueEntry;
import dev.ivory.inspector.evidence.Evidence;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The catalogue's constants in the units that programs write them in, and the usual conversions.
 */
final class CatalogueValues {
  private static final MathContext KEPT = new MathContext(20);

  /**
   * Older and other figures for a physical constant lie this near, and for the Earth or a colour
   * farther.
   */
  private static final double SPREAD_OF_PHYSICS = 3e-4;

  private static final double SPREAD_OF_CONVENTIONS = 1e-2;

  private final CatalogueCache catalogue;
  private final Map<String, Integer> familySizes = new HashMap<>();
  private final List<KnownValue> all = new ArrayList<>();

  private CatalogueValues(CatalogueCache catalogue) {
    this.catalogue = catalogue;
  }

  static List<KnownValue> all(CatalogueCache catalogue) {
    CatalogueValues values = new CatalogueValues(catalogue);
    for (CatalogueEntry entry : Catalogue.entries()) {
      if (!entry.shelf().equals("si") && !entry.shelf().equals("customary")) {
        values.add(entry);
      }
    }
    for (UsualUnit from : UsualUnit.ALL) {
      for (UsualUnit to : UsualUnit.ALL) {
        if (from.dimension().equals(to.dimension()) && from.rank() != to.rank()) {
          values.add(from, to);
        }
      }
    }
    return values.all;
  }

  private BigDecimal size(String measure) {
    return catalogue.amount(measure).values().get(0);
  }

  /**
   * Commonness falls off as one over the rank (Zipf), among units and among an entry's meanings.
   */
  private void add(UsualUnit from, UsualUnit to) {
    KnownValue.Origin origin =
        new KnownValue.Origin(
            KnownValue.Kind.CONVERSION, 0, List.of(), List.of(from, to), List.of(), null);
    double usual =
        from.dimension().equals("time") ? Evidence.CONVERSION_OF_TIME : Evidence.OTHER_CONVERSION;
    for (int a = 0; a < from.meanings().size(); a++) {
      for (int b = 0; b < to.meanings().size(); b++) {
        String top = from.meanings().get(a);
        String bottom = to.meanings().get(b);
        BigDecimal ratio = size(top).divide(size(bottom), KEPT).stripTrailingZeros();
        double rarity =
            Math.max(0, usual + Math.log10(from.rank() * to.rank()))
                + Math.log10((a + 1) * (b + 1))
                + (ratio.precision() < KEPT.getPrecision() - 2 ? 0 : Evidence.ENDLESS_FACTOR);
        all.add(
            new KnownValue(
                top + (bottom.startsWith("'") ? " in " : "/") + bottom, ratio, rarity, origin));
      }
    }
  }

  /**
   * A family is the entries that differ only in their ellipsoid or colour space. Its first is the
   * commonest.
   */
  private void add(CatalogueEntry entry) {
    boolean isDated = entry.shelf().equals("measured-physics");
    String family = entry.name().substring(entry.name().indexOf('_') + 1);
    boolean hasFamily = entry.shelf().equals("earth-and-sky") || entry.shelf().equals("colour");
    double rarity =
        Evidence.CATALOGUE_ENTRY
            + (hasFamily ? Math.log10(familySizes.merge(family, 1, Integer::sum)) : 0);
    String name = "'" + entry.name() + "'";
    Catalogue.Amount amount = catalogue.amount(name);
    List<BigDecimal> values = amount.values().stream().map(BigDecimal::abs).toList();
    KnownValue.Origin origin =
        new KnownValue.Origin(
            entry.shelf().equals("algorithms") ? KnownValue.Kind.BITS : KnownValue.Kind.CONSTANT,
            spread(entry),
            entry.phrases(),
            List.of(),
            values.size() > 1 ? values : List.of(),
            entry);
    for (int k = 0; k < entry.units().size(); k++) {
      String unit = "'" + entry.units().get(k) + "'";
      double usual =
          entry.shelf().equals("exact-physics") && values.get(0).precision() < 10
              ? Evidence.FAMOUS_CONSTANT
              : 0;
      all.add(
          new KnownValue(
              name + " in " + unit,
              values.get(0).divide(size(unit), KEPT).stripTrailingZeros(),
              rarity + usual + Math.log10(k + 1) + (isDated ? Evidence.CATALOGUE_ENTRY : 0),
              origin));
    }
    for (int k = 0; k < values.size() && entry.units().isEmpty(); k++) {
      String item = values.size() == 1 ? name : name + amount.index(k);
      addPure(
          amount.values().get(k).signum() < 0 ? "-" + item : item,
          values.get(k),
          rarity + Math.log10(values.size()) / 2,
          origin);
    }
  }

  private static double spread(CatalogueEntry entry) {
    return switch (entry.shelf()) {
      case "algorithms" -> 0;
      case "exact-physics", "measured-physics" -> SPREAD_OF_PHYSICS;
      default -> SPREAD_OF_CONVENTIONS;
    };
  }

  /**
   * Java writes the upper half of unsigned integers as negative, and a small ratio as its
   * reciprocal.
   */
  private void addPure(String formula, BigDecimal value, double rarity, KnownValue.Origin origin) {
    if (value.signum() == 0) {
      return;
    }
    all.add(new KnownValue(formula, value, rarity, origin));
    int width = value.toBigInteger().bitLength();
    if (origin.kind() == KnownValue.Kind.BITS && (width == Integer.SIZE || width == Long.SIZE)) {
      all.add(
          new KnownValue(
              "-" + (width == Long.SIZE ? "long(" : "int(") + formula + ")",
              BigDecimal.valueOf(2).pow(width).subtract(value),
              rarity + Evidence.SIGNED_SPELLING,
              origin));
    } else if (origin.siblings().isEmpty() && value.doubleValue() < 0.01 && value.precision() > 9) {
      all.add(
          new KnownValue(
              "1/" + formula,
              BigDecimal.ONE.divide(value, KEPT).stripTrailingZeros(),
              rarity,
              origin));
    }
  }
}
