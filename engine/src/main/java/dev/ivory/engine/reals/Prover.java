package dev.ivory.engine.reals;

import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.normal.Form;
import org.jspecify.annotations.Nullable;

/** The proofs that decisions fall back on. Each may find nothing, which says nothing. */
public interface Prover {
  boolean provesZero(Real x, Atoms atoms, Budget budget);

  /** The normal form of a real whose steps hide it. */
  @Nullable Form normalForm(Real x, Atoms atoms, Budget budget);
}
