/** Numbers without a normal form: their steps, balls, identities and decisions. */
@NullMarked
package dev.ivory.processor.internal.reals;

import org.jspecify.annotations.NullMarked;
