/** The annotation processor: read declarations, evaluate, fit each field's type, check, write. */
@NullMarked
package dev.ivory.processor;

import org.jspecify.annotations.NullMarked;
