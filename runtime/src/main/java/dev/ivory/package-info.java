/**
 * The annotations, and the six types of exact value. Nothing here takes or gives null.
 *
 * <p>Arithmetic is bounded only by memory, as that of {@code BigInteger} is, except for factoring.
 * Besides what each method lists, any operation throws an {@link ArithmeticException} if an integer
 * would outgrow {@code BigInteger}, the power of an indeterminate would reach 2³¹, or the index of
 * a root 2⁶².
 */
@NullMarked
package dev.ivory;

import org.jspecify.annotations.NullMarked;
