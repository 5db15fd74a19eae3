/** Functions of a variable: their series, their zeros and their greatest size. */
@NullMarked
package dev.ivory.engine.series;

import org.jspecify.annotations.NullMarked;
