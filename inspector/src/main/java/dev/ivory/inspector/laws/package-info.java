/** The laws that tables follow, one class a kind, for the linter and the scan alike. */
@NullMarked
package dev.ivory.inspector.laws;

import org.jspecify.annotations.NullMarked;
