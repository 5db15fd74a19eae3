package dev.ivory.engine;

import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * A field with {@code @Ivory}, as it is declared.
 *
 * @param isChecked whether it is a final primitive or string, whose constant value is compared
 */
public record Field(
    Formula formula,
    FieldType type,
    boolean isPublic,
    boolean isChecked,
    boolean isDeprecated,
    Rounding rounding,
    long ulps) {
  /**
   * The members of {@code @Ivory} that say how to round. A scale or a mode that is not given is
   * null.
   *
   * @param digits 0 if not given, and negative if any member is no constant yet
   */
  public record Rounding(int digits, @Nullable Integer scale, @Nullable RoundingMode given) {
    public static final Rounding NONE = new Rounding(0, null, null);

    public RoundingMode mode() {
      return given == null ? RoundingMode.HALF_EVEN : given;
    }

    /** Whether a {@code BigDecimal} is rounded at all. */
    public boolean isDecimal() {
      return digits != 0 || scale != null;
    }
  }

  public String name() {
    return formula.name();
  }

  public String expression() {
    return formula.text();
  }
}
