/** The linter's rules, one class each, and the one scale on which they weigh their evidence. */
@NullMarked
package dev.ivory.inspector.slips;

import org.jspecify.annotations.NullMarked;
