/** The rule {@code table}. */
@NullMarked
package dev.ivory.inspector.rules.table;

import org.jspecify.annotations.NullMarked;
