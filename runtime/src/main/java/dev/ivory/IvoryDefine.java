package dev.ivory;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names a formula or a function for the formulas of a type and of the types inside it. Nothing is
 * generated for it.
 *
 * <pre>
 * &#64;IvoryDefine("fibonacci(n) = n &lt; 2 ? n : fibonacci(n - 1) + fibonacci(n - 2)")
 * </pre>
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
@Repeatable(IvoryDefine.List.class)
public @interface IvoryDefine {
  /** Either {@code name = formula} or {@code name(a, b) = formula}. */
  String value();

  /** Holds repeated definitions. The compiler writes it for you. */
  @Retention(RetentionPolicy.SOURCE)
  @Target(ElementType.TYPE)
  @interface List {
    /** The definitions. */
    IvoryDefine[] value();
  }
}
