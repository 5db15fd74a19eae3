/** From digits and tables to formulas. Doubles only suggest them; the engine confirms each. */
@NullMarked
package dev.ivory.inspector.formulas;

import org.jspecify.annotations.NullMarked;
