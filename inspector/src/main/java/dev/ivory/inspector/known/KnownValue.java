package dev.ivory.inspector.known;

import dev.ivory.engine.Calculator;
import dev.ivory.engine.CatalogueEntry;
import dev.ivory.inspector.evidence.Digits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value that a literal may be meant for. */
public final class KnownValue {
  private final String formula;
  private final BigDecimal value;
  private final double size;
  private final Digits digits;
  private final double rarity;
  private final Origin origin;

  /**
   * What the values of one entry of the catalogue, or of one family, have in common.
   *
   * @param spread how far, as a part of the value, other honest figures for it may lie
   * @param phrases the sets of words that name it
   * @param units for a conversion, its two units
   * @param siblings the entries of its list, which programs write side by side
   */
  public record Origin(
      Kind kind,
      double spread,
      List<String> phrases,
      List<UsualUnit> units,
      List<BigDecimal> siblings,
      @Nullable CatalogueEntry entry) {
    static final Origin MATHEMATICS =
        new Origin(Kind.MATHEMATICS, 0, List.of(), List.of(), List.of(), null);
  }

  /** Where it comes from. */
  public enum Kind {
    MATHEMATICS,
    CONVERSION,
    CONSTANT,
    BITS
  }

  /** The rarity is the power of ten by which it is less common than π. */
  KnownValue(String formula, BigDecimal value, double rarity, Origin origin) {
    this.formula = formula;
    this.value = value.scale() < 0 ? value.setScale(0) : value;
    this.size = value.doubleValue();
    this.digits = Digits.of(this.value);
    this.rarity = rarity;
    this.origin = origin;
  }

  /** A formula that a name or a comment gave, and so is not rare at all. */
  public static KnownValue stated(String formula, BigDecimal value) {
    return new KnownValue(formula, value, 0, Origin.MATHEMATICS);
  }

  public String formula() {
    return formula;
  }

  /** Its magnitude: exact, or to at least 15 digits. */
  public BigDecimal value() {
    return value;
  }

  public double size() {
    return size;
  }

  public Digits digits() {
    return digits;
  }

  public double rarity() {
    return rarity;
  }

  public Origin origin() {
    return origin;
  }

  /** Its magnitude to so many digits, unless it has fewer. */
  public BigDecimal to(int precision) {
    BigDecimal exact =
        precision > 13 && origin.kind != Kind.BITS ? Calculator.decimal(formula, precision) : null;
    return exact != null ? exact.abs() : value.round(new MathContext(precision));
  }
}
