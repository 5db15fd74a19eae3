/** The values that programs are known to hold, and the words by which they call them. */
@NullMarked
package dev.ivory.inspector.known;

import org.jspecify.annotations.NullMarked;
