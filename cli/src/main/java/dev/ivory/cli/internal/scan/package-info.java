/** Finds the constants of Java sources, explains them, and writes the patch that checks them. */
@NullMarked
package dev.ivory.cli.internal.scan;

import org.jspecify.annotations.NullMarked;
