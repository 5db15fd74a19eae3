/**
 * The Java types that Ivory gives, one class each: what fits it, and how a written value compares.
 */
@NullMarked
package dev.ivory.engine.types;

import org.jspecify.annotations.NullMarked;
