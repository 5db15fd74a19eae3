/** Java's own rules for the value of an initialiser. */
@NullMarked
package dev.ivory.inspector.initializers;

import org.jspecify.annotations.NullMarked;
