/**
 * Best polynomials: Remez's exchange finds a candidate, and its alternation encloses the true
 * coefficients.
 */
@NullMarked
package dev.ivory.engine.minimax;

import org.jspecify.annotations.NullMarked;
