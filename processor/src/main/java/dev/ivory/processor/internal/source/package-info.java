/** The compiler's model and trees in, and messages out. */
@NullMarked
package dev.ivory.processor.internal.source;

import org.jspecify.annotations.NullMarked;
