package dev.ivory;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names the class that is generated for a type's {@link Ivory} fields. */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface IvoryClass {
  /** The simple name of the class, which goes into the type's package. */
  String value();
}
