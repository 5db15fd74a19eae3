/** The rule {@code words}. */
@NullMarked
package dev.ivory.inspector.rules.words;

import org.jspecify.annotations.NullMarked;
