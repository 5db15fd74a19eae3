package dev.ivory.inspector.formulas;

import dev.ivory.engine.Catalogue;
import dev.ivory.engine.CatalogueEntry;
import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.known.KnownValue;
import dev.ivory.inspector.known.KnownValues;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Proposes the known values that a number is, also when it is scaled by a power of ten. */
public final class KnownFormulas {

  private static final int LARGEST_SHIFT = 35;

  private static final double[] POWERS_OF_TEN =
      IntStream.rangeClosed(-LARGEST_SHIFT, LARGEST_SHIFT)
          .mapToDouble(power -> Double.parseDouble("1e" + power))
          .toArray();

  private static final long SECONDS_OF_A_DAY = 86_400;

  /**
   * A formula, its score, and what else there is to say of it.
   *
   * @param isNamed whether any word around the number speaks for it
   */
  public record Hit(
      Expr formula, double score, KnownValue.Kind kind, boolean isNamed, String remark) {}

  private KnownFormulas() {}

  /**
   * The best first.
   *
   * @param slack how far the number may be from a value; 0 for an integer
   * @param support gives what the words around the number say for a value
   */
  public static List<Hit> propose(
      BigDecimal number, double information, double slack, ToDoubleFunction<KnownValue> support) {
    List<Hit> matches = new ArrayList<>();
    double magnitude = number.abs().doubleValue();
    for (int step = 0;
        step <= (information > Evidence.DISTINCTIVE ? 2 * LARGEST_SHIFT : 0) && matches.isEmpty();
        step++) {
      int shift = step % 2 == 0 ? step / 2 : -(step + 1) / 2;
      double scale = POWERS_OF_TEN[LARGEST_SHIFT - shift];
      double near = Math.max(0.999 * slack, magnitude * 1e-15) * scale;
      for (KnownValue known :
          KnownValues.all().between(magnitude * scale - near, magnitude * scale + near)) {
        boolean isEqual = known.value().scaleByPowerOfTen(shift).compareTo(number.abs()) == 0;
        if ((slack > 0 || isEqual) && (shift == 0 || isWrittenScaled(known))) {
          double words = support.applyAsDouble(known);
          boolean isWholeValue = slack > 0 && isEqual && known.value().scale() > 0;
          double score =
              information
                  - known.rarity()
                  - (shift == 0 ? 0 : Evidence.ANY_POWER_OF_TEN)
                  + (isWholeValue ? Evidence.WHOLE_VALUE : 0)
                  + words;
          if (words > 0 || !needsWords(known)) {
            matches.add(
                new Hit(
                    formula(known, shift, number.signum()),
                    score,
                    known.origin().kind(),
                    words > 0,
                    remark(known)));
          }
        }
      }
    }
    if (slack == 0) {
      newYear(number, information).ifPresent(matches::add);
    }
    matches.sort(Comparator.comparingDouble(Hit::score).reversed());
    return matches;
  }

  /** With few different digits, a value such as 1/9 or 3600 is many things times a power of ten. */
  private static boolean isWrittenScaled(KnownValue known) {
    KnownValue.Kind kind = known.origin().kind();
    return (kind == KnownValue.Kind.CONSTANT || kind == KnownValue.Kind.CONVERSION)
        && known.digits().text().chars().distinct().count() >= 4;
  }

  /** A month of 28 days is a loose meaning of a word, and 0x01010101 is anyone's mask. */
  private static boolean needsWords(KnownValue known) {
    return switch (known.origin().kind()) {
      case CONVERSION -> known.formula().contains("(");
      case BITS ->
          known.value().toBigInteger().toString(16).chars().distinct().count() <= 3
              && known.size() > 0xFFFF
              && known.origin().siblings().size() > 1;
      default -> false;
    };
  }

  private static Expr formula(KnownValue known, int shift, int sign) {
    String text = known.formula().replace("π", "pi");
    boolean isNegated = text.startsWith("-");
    Expr term = Expr.quoted(isNegated ? text.substring(1) : text);
    term = shift == 0 ? term : term.times(Expr.of(10).pow(Expr.of(shift)));
    return isNegated == (sign < 0) ? term : term.negate();
  }

  /** A measured constant has a later adjustment, or has been made exact. */
  private static String remark(KnownValue known) {
    CatalogueEntry entry = known.origin().entry();
    if (entry == null || !entry.shelf().equals("measured-physics")) {
      return "";
    }
    String stem = entry.name().substring(0, entry.name().lastIndexOf('_'));
    List<String> names =
        Catalogue.entries().stream()
            .map(CatalogueEntry::name)
            .filter(name -> name.matches(stem + "(_\\d+)?"))
            .toList();
    String newest = names.contains(stem) ? stem : Collections.max(names);
    return newest.equals(entry.name()) ? "" : "superseded by '" + newest + "'";
  }

  /** The first of January of some year, in Unix time. One in 365 whole days is such. */
  private static Optional<Hit> newYear(BigDecimal number, double information) {
    for (String unit :
        number.abs().doubleValue() > 1e8 && number.abs().doubleValue() < 1e15
            ? List.of("s", "ms")
            : List.<String>of()) {
      long day = unit.equals("s") ? SECONDS_OF_A_DAY : 1000 * SECONDS_OF_A_DAY;
      LocalDate date = LocalDate.ofEpochDay(number.longValue() / day);
      if (number.longValue() % day == 0
          && date.getDayOfYear() == 1
          && date.getYear() >= 1
          && date.getYear() <= 10_000) {
        return Optional.of(
            new Hit(
                Expr.quoted("epochDay(" + date.getYear() + ", 1, 1) 'day' in '" + unit + "'"),
                information,
                KnownValue.Kind.CONSTANT,
                false,
                ""));
      }
    }
    return Optional.empty();
  }
}
