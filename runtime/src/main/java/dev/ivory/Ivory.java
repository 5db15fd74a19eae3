package dev.ivory;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.math.RoundingMode;

/**
 * Gives a field an exact value, worked out at build time. The processor generates a class, {@code
 * IvoryOwner}, with a constant of the field's name and type:
 *
 * <pre>
 * &#64;Ivory("1/(1 + √2)")
 * static final Radical SILVER = IvoryOwner.SILVER;
 * </pre>
 *
 * <p>A final primitive or string may keep its own constant initialiser, which is then checked.
 */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.FIELD)
public @interface Ivory {
  /** The expression, in infix or as an s-expression. */
  String value();

  /** For a {@code BigDecimal}: the significant digits to round to, or 0 for the exact value. */
  int digits() default 0;

  /**
   * For a {@code BigDecimal}: the decimal places to round to, which become its scale. By default it
   * is not rounded so.
   */
  int scale() default Integer.MIN_VALUE;

  /**
   * How a {@code double} or a {@code float} is rounded, or a {@code BigDecimal} with {@link
   * #digits} or {@link #scale}.
   */
  RoundingMode rounding() default RoundingMode.HALF_EVEN;

  /** For a checked {@code double} or {@code float}: how many steps the literal may be off. */
  long ulps() default 0;
}
