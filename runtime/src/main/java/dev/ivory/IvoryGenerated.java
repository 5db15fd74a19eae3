package dev.ivory;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the classes that Ivory generates. By it, coverage tools leave them out, and Ivory knows
 * which classes it may replace. It has no member, so compilers do not miss it where it is absent.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface IvoryGenerated {}
