/**
 * The annotations, and the six types of exact value. Nothing here takes or gives null.
 *
 * <p>Arithmetic is bounded only by memory, as that of {@code BigInteger} is, except for factoring.
 */
@NullMarked
package dev.ivory;

import org.jspecify.annotations.NullMarked;
