/**
 * Explains the numbers of a file: its variables, its tables, and the literals in its statements.
 */
@NullMarked
package dev.ivory.inspector.inventory;

import org.jspecify.annotations.NullMarked;
