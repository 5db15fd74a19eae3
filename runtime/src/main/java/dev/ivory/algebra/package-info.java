/** Rings, the fraction field of any gcd domain, and homomorphisms between them. */
@NullMarked
package dev.ivory.algebra;

import org.jspecify.annotations.NullMarked;
