/** From digits to formulas. Doubles only suggest them; the exact evaluator confirms each. */
@NullMarked
package dev.ivory.cli.internal.identify;

import org.jspecify.annotations.NullMarked;
