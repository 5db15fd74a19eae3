package dev.ivory.internal.integers;

import dev.ivory.internal.failure.Failure;
import org.jspecify.annotations.Nullable;

/**
 * Counted work, which ends every evaluation at the same point on every machine.
 *
 * <p>Work is paid for before it is done. A unit is about a nanosecond of a current core, so that
 * the standard budget leaves a wide margin under ten seconds. Sizes are capped too, because cheap
 * work can still fill a heap.
 */
public final class Budget {
  /** For method calls, which only memory bounds. It is never written to, so threads share it. */
  public static final Budget UNLIMITED = new Budget(0, 0, null);

  private static final long STANDARD_WORK = 4_000_000_000L;
  private static final long TRIAL_WORK = 2_000_000;
  private static final long INTEGER_BITS = 1 << 22;
  private static final long VALUE_BYTES = 32 << 20;

  /** What one evaluation may keep, which leaves the compiler most of the promised heap. */
  private static final long KEPT_BYTES = 160 << 20;

  private final int multiplier;
  private final @Nullable Budget parent;
  private final long granted;
  private long left;
  private long kept;
  private @Nullable Budget spare;

  private Budget(int multiplier, long left, @Nullable Budget parent) {
    this.multiplier = multiplier;
    this.granted = left;
    this.left = left;
    this.parent = parent;
  }

  /** The standard budget, so many times over. */
  public static Budget times(int multiplier) {
    return new Budget(multiplier, STANDARD_WORK * multiplier, null);
  }

  /** The multiple of the standard budget that this one is part of, or 0 if it is unlimited. */
  public int multiplier() {
    return multiplier;
  }

  /** This budget, or a standard one in place of the unlimited. */
  Budget bounded() {
    return multiplier == 0 ? times(1) : this;
  }

  /**
   * A small allowance for work that has an alternative. It is cut to nothing once a quarter of the
   * budget is gone, so that failed trials never starve the alternative.
   */
  public Budget trial() {
    boolean plentiful = left > granted / 4 * 3;
    return new Budget(multiplier, plentiful ? TRIAL_WORK : 0, this);
  }

  /** An allowance of one in {@code parts} of what is left. */
  public Budget share(int parts) {
    return new Budget(multiplier, left / parts, this);
  }

  /**
   * One allowance of an eighth of the whole, beside it, for shortcuts that a release did not try. A
   * formula that fitted that release's budget thus never pays for one that fails.
   */
  public Budget spare() {
    if (parent != null) {
      return parent.spare();
    }
    if (spare == null && multiplier != 0) {
      spare = new Budget(multiplier, granted / 8, null);
      spare.kept = KEPT_BYTES * multiplier * 3 / 4;
      spare.spare = spare;
    }
    return spare == null ? this : spare;
  }

  public void spend(long work) {
    if (multiplier == 0) {
      return;
    }
    if (work > left) {
      throw Failure.overBudget("this takes more work");
    }
    left -= work;
    if (parent != null) {
      parent.spend(work);
    }
  }

  /** Spends {@code count × each} without overflow. */
  public void spend(long count, long each) {
    spend(Math.multiplyHigh(count, each) != 0 || count * each < 0 ? Long.MAX_VALUE : count * each);
  }

  /** Pays for memory that stays in use. */
  public void keep(long bytes) {
    if (parent != null) {
      parent.keep(bytes);
    } else if (multiplier != 0) {
      if (bytes > KEPT_BYTES * multiplier - kept) {
        throw Failure.overBudget("this takes more memory");
      }
      spend(bytes);
      kept += bytes;
    }
  }

  /** Takes back work that is about to be paid for again, and memory that is no longer in use. */
  public void refund(long work, long bytes) {
    if (multiplier != 0) {
      left += work;
      kept -= parent == null ? bytes : 0;
    }
    if (parent != null) {
      parent.refund(work, bytes);
    }
  }

  /** The work that may still be done. */
  public long left() {
    return left;
  }

  /** Whether under a sixteenth of the memory allowed is paid for. */
  public boolean hasUsedLittleMemory() {
    return kept() < KEPT_BYTES * multiplier / 16;
  }

  /** The memory paid for so far. */
  public long kept() {
    return parent == null ? kept : parent.kept();
  }

  /** Whether under half of the memory allowed is paid for. */
  public boolean hasRoom() {
    return kept() < KEPT_BYTES * multiplier / 2;
  }

  /** Refuses an integer of this size before it is allocated. */
  public void allowBits(long bits) {
    if (bits > Integer.MAX_VALUE - 64 || (multiplier != 0 && bits > INTEGER_BITS * multiplier)) {
      throw Failure.overBudget("this needs an integer of more bits");
    }
  }

  /** Refuses one value, or one working array, of this size. */
  public void allowBytes(long bytes) {
    if (multiplier != 0 && bytes > VALUE_BYTES * multiplier) {
      throw Failure.overBudget("this has more terms");
    }
  }

  /** Pays for one product of integers of these sizes. */
  public void multiply(long bitsA, long bitsB) {
    if (multiplier != 0) {
      allowBits(bitsA + bitsB);
      spend(productCost(bitsA, bitsB));
    }
  }

  /** Pays for one division of integers of these sizes. */
  public void divide(long dividendBits, long divisorBits) {
    if (multiplier != 0) {
      long quotientBits = Math.max(0, dividendBits - divisorBits);
      spend(4 * productCost(quotientBits, divisorBits) + dividendBits / 4);
    }
  }

  /**
   * Schoolbook up to 2,560 bits, then three half-size products, as in {@code BigInteger}. That
   * splits by the longer factor, so a lopsided product costs four with a third of that factor.
   */
  public static long productCost(long bitsA, long bitsB) {
    long small = Math.min(bitsA, bitsB) / 32 + 1;
    long large = Math.max(bitsA, bitsB) / 32 + 1;
    long pieces = 1;
    while (small >= 80 && large > 2 * small) {
      large = (large + 2) / 3;
      pieces *= 4;
    }
    while (small > 80) {
      small = (small + 1) / 2;
      large = (large + 1) / 2;
      pieces *= 3;
    }
    return 30 + pieces * large * (small / 2 + 3);
  }
}
