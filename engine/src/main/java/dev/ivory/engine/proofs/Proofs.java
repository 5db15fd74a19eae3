package dev.ivory.engine.proofs;

import dev.ivory.engine.reals.Atoms;
import dev.ivory.engine.reals.Real;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.normal.Form;
import org.jspecify.annotations.Nullable;

/** The way into this package for the reals, which do not import it. */
public final class Proofs implements Atoms.Prover {
  @Override
  public boolean provesZero(Real x, Atoms atoms, Budget budget) {
    return new Identities(atoms, budget).provesZero(x);
  }

  @Override
  public @Nullable Form normalForm(Real x, Atoms atoms, Budget budget) {
    return new NormalForms(atoms, budget).find(x);
  }
}
