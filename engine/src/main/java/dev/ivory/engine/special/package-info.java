/** Functions and constants that are no formulas in the elementary ones. */
@NullMarked
package dev.ivory.engine.special;

import org.jspecify.annotations.NullMarked;
