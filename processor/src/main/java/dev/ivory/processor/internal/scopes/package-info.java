/** The compiler's model in, and formulas with the names that they see out. */
@NullMarked
package dev.ivory.processor.internal.scopes;

import org.jspecify.annotations.NullMarked;
