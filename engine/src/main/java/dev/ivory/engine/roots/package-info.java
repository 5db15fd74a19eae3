/** The roots of polynomials. */
@NullMarked
package dev.ivory.engine.roots;

import org.jspecify.annotations.NullMarked;
