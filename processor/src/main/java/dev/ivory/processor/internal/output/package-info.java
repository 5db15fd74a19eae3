/** What goes into a generated class, and how its file is created. */
@NullMarked
package dev.ivory.processor.internal.output;

import org.jspecify.annotations.NullMarked;
