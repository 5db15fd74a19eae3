/** The operations that {@code parse} lacks, one file a family. */
@NullMarked
package dev.ivory.engine.functions;

import org.jspecify.annotations.NullMarked;
