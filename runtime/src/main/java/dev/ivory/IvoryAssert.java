package dev.ivory;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Fails the build unless a comparison is true. It may use the type's {@link Ivory} fields. */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
@Repeatable(IvoryAssert.List.class)
public @interface IvoryAssert {
  /** The comparison. */
  String value();

  /** What the error says if the comparison is false. */
  String message() default "";

  /** Holds repeated assertions. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.SOURCE)
  @Target(ElementType.TYPE)
  @interface List {
    /** The assertions. */
    IvoryAssert[] value();
  }
}
