/** The source of generated classes, through JavaPoet. */
@NullMarked
package dev.ivory.processor.internal.output;

import org.jspecify.annotations.NullMarked;
