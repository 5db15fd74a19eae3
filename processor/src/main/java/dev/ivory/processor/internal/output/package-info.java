/** The source of generated classes. */
@NullMarked
package dev.ivory.processor.internal.output;

import org.jspecify.annotations.NullMarked;
