/** Holds initialisers to their formulas, and reports what is wrong. */
@NullMarked
package dev.ivory.processor.internal.checks;

import org.jspecify.annotations.NullMarked;
