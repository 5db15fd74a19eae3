/** Identities and hidden normal forms. */
@NullMarked
package dev.ivory.engine.proofs;

import org.jspecify.annotations.NullMarked;
