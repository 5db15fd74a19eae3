/** The rule {@code twin}. */
@NullMarked
package dev.ivory.inspector.rules.twin;

import org.jspecify.annotations.NullMarked;
