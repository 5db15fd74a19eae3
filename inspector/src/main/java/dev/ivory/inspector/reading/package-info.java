/** Literals, initialisers, Java's arithmetic, and the words around a number. */
@NullMarked
package dev.ivory.inspector.reading;

import org.jspecify.annotations.NullMarked;
