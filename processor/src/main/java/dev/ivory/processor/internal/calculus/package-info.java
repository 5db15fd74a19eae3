/** Functions of a variable and their series, equations, roots, bounds, and special functions. */
@NullMarked
package dev.ivory.processor.internal.calculus;

import org.jspecify.annotations.NullMarked;
