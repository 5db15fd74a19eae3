package dev.ivory;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Offers a type's definitions, and its readable constants that are not private, to the formulas of
 * other classes and jars:
 *
 * <pre>
 * &#64;IvoryShared
 * &#64;IvoryDefine("split(n, bits) = toDigits(n, 2^bits, ceil(bitLength(n)/bits))")
 * public final class Limbs {}
 * </pre>
 *
 * <p>Another formula can then say {@code Limbs.split(P, 26)}. What is shared travels in the type's
 * generated class, which no program loads.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface IvoryShared {}
