/** The rule {@code arithmetic}. */
@NullMarked
package dev.ivory.inspector.rules.arithmetic;

import org.jspecify.annotations.NullMarked;
