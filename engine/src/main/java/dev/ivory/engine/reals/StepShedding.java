package dev.ivory.engine.reals;

import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.integers.Budget;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a long table small. Nearly every entry is only ever rounded, from its estimate, so it can
 * let go of the steps that led to it. An entry that is asked for more works them out again.
 */
public final class StepShedding {
  /** A real without operands, its estimate, and the way to work it out again. */
  private static final long BYTES_LEFT = 200;

  /**
   * The dearest step costs about 10 units of work for each byte that it keeps. An entry that took
   * far more did other work too, which is not worth risking twice.
   */
  private static final long MOST_WORK_PER_BYTE = 16;

  private final Atoms atoms;
  private final Budget budget;

  /** The memory of the steps whose forms are put off, less what was shed. */
  private long heldBytes;

  private long shedBytes;
  private boolean isRestoring;

  /** The state before an entry was worked out. */
  public record Mark(long heldBytes, long workLeft, int atoms) {}

  StepShedding(Atoms atoms, Budget budget) {
    this.atoms = atoms;
    this.budget = budget;
  }

  /** Pays for a step whose form is put off. */
  void hold(long bytes) {
    budget.keep(bytes);
    heldBytes += bytes;
  }

  /** The memory that would come back if every entry were asked for its steps. */
  public long shedBytes() {
    return shedBytes;
  }

  /** Null while memory is plentiful, so that a usual table never works an entry out twice. */
  public @Nullable Mark mark() {
    return isRestoring || budget.hasUsedLittleMemory()
        ? null
        : new Mark(heldBytes, budget.left(), atoms.size());
  }

  /**
   * The entry, without its steps if it can do without. The caller must keep none made since the
   * mark.
   */
  public Value shed(Value entry, Mark mark, Supplier<Value> again) {
    long bytes = heldBytes - mark.heldBytes - BYTES_LEFT;
    long work = mark.workLeft - budget.left();
    if (!(entry instanceof Real real)
        || !real.isUntried()
        || real.estimate() == null
        || atoms.size() != mark.atoms
        || work > MOST_WORK_PER_BYTE * bytes) {
      return entry;
    }
    heldBytes -= bytes;
    shedBytes += bytes;
    budget.refund(0, bytes);
    return real.withoutOperands(() -> restored(again, work));
  }

  /** The first evaluation is refunded, so that shedding never takes a formula over its budget. */
  private Real restored(Supplier<Value> again, long work) {
    boolean wasRestoring = isRestoring;
    isRestoring = true;
    budget.refund(work, 0);
    try {
      return RealNumbers.toReal(again.get());
    } catch (Failure failure) {
      budget.spend(Math.min(work, budget.left()));
      throw failure;
    } finally {
      isRestoring = wasRestoring;
    }
  }
}
