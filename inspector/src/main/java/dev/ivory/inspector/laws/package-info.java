/** The laws of tables, one class a kind. Each only proposes; the exact evaluator confirms. */
@NullMarked
package dev.ivory.inspector.laws;

import org.jspecify.annotations.NullMarked;
