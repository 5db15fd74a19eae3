/** Declarations, written values and results, as plain data. */
@NullMarked
package dev.ivory.processor.internal.model;

import org.jspecify.annotations.NullMarked;
