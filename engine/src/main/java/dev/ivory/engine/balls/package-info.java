/** Enclosures of the elementary functions, in balls and in pairs of doubles. */
@NullMarked
package dev.ivory.engine.balls;

import org.jspecify.annotations.NullMarked;
