/** The operations that {@code parse} lacks, one file a family. */
@NullMarked
package dev.ivory.processor.internal.language;

import org.jspecify.annotations.NullMarked;
