/** The order of evaluation, fitting to a type, and comparing with what is written. */
@NullMarked
package dev.ivory.engine.worksheet;

import org.jspecify.annotations.NullMarked;
