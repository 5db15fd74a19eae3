/**
 * The rule {@code known-value}. Where only words single a value out, its findings count as {@code
 * words}.
 */
@NullMarked
package dev.ivory.inspector.rules.knownvalue;

import org.jspecify.annotations.NullMarked;
