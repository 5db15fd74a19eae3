/** Units, dimensions, and the catalogue of named constants. */
@NullMarked
package dev.ivory.engine.measures;

import org.jspecify.annotations.NullMarked;
