package dev.ivory;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Checks a field, a local variable or an enum constant against a formula, and leaves no trace: the
 * class files are the same without it.
 *
 * <pre>
 * &#64;IvoryCheck("table(n, 0, 5, n!)")
 * static final int[] FACTORIALS = {1, 1, 2, 6, 24, 120};
 * </pre>
 *
 * <p>A value passes if either tolerance allows it.
 */
@Retention(RetentionPolicy.SOURCE)
@Target({ElementType.FIELD, ElementType.LOCAL_VARIABLE})
public @interface IvoryCheck {
  /** The formula, in infix or as an s-expression. */
  String value();

  /** How many steps of its type each value may be from the nearest one. */
  long ulps() default 0;

  /** How far each value may be from the exact one. */
  double within() default 0;
}
