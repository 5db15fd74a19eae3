/** Scopes, the order of evaluation, fitting to a type, and comparing with what is written. */
@NullMarked
package dev.ivory.processor.internal.constants;

import org.jspecify.annotations.NullMarked;
