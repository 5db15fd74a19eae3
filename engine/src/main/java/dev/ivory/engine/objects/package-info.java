/** Java's constants as values of formulas: objects with their members, NaN and the infinities. */
@NullMarked
package dev.ivory.engine.objects;

import org.jspecify.annotations.NullMarked;
