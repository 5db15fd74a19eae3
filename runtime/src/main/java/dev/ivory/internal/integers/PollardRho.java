package dev.ivory.internal.integers;

import dev.ivory.internal.failure.Failure;
import java.math.BigInteger;

/** Pollard's rho method, with Brent's cycle search and batched gcds (Brent, 1980). */
final class PollardRho {
  private static final int BATCH = 256;

  /**
   * A walk modulo p outlasts t·√p steps with chance exp(-t²/2), so this bound misses a prime under
   * 10¹² less than once in 10¹⁵ times.
   */
  private static final long LONGEST_CYCLE = 1 << 23;

  private final BigInteger composite;
  private final WideModulus modulus;
  private final long increment;
  private final Budget budget;
  private final long productCost;

  private PollardRho(BigInteger composite, long increment, Budget budget) {
    this.composite = composite;
    this.modulus = new WideModulus(composite);
    this.increment = increment;
    this.budget = budget;
    this.productCost = 8 + 3L * modulus.length() * modulus.length();
  }

  /** A proper divisor of an odd composite that is no perfect power. */
  static BigInteger divisor(BigInteger composite, Budget budget) {
    for (long increment = 1; ; increment++) {
      BigInteger divisor = new PollardRho(composite, increment, budget).walk();
      if (!divisor.equals(composite)) {
        return divisor;
      }
    }
  }

  private BigInteger walk() {
    long[] walker = WideModulus.limbs(BigInteger.TWO, modulus.length());
    for (long cycle = 8; cycle <= LONGEST_CYCLE * budget.multiplier(); cycle *= 2) {
      long[] anchor = walker.clone();
      budget.spend(cycle, productCost);
      for (long step = 0; step < cycle; step++) {
        modulus.multiplyAdd(walker, walker, increment);
      }
      for (long step = 0; step < cycle; step += BATCH) {
        long[] before = walker.clone();
        BigInteger divisor = commonDivisor(anchor, walker, (int) Math.min(BATCH, cycle));
        if (divisor.equals(composite)) {
          // Every prime closed its cycle within the batch; single steps may still part them.
          do {
            divisor = commonDivisor(anchor, before, 1);
          } while (Integers.isOne(divisor));
        }
        if (!Integers.isOne(divisor)) {
          return divisor;
        }
      }
    }
    throw Failure.limit("no factor was found");
  }

  /** Walks on, and gives the composite's gcd with the product of the distances from the anchor. */
  private BigInteger commonDivisor(long[] anchor, long[] walker, int steps) {
    budget.spend(2L * steps, productCost);
    long[] product = WideModulus.limbs(BigInteger.ONE, anchor.length);
    long[] distance = new long[anchor.length];
    for (int step = 0; step < steps; step++) {
      modulus.multiplyAdd(walker, walker, increment);
      modulus.subtract(anchor, walker, distance);
      modulus.multiplyAdd(product, distance, 0);
    }
    return IntegerGcd.of(WideModulus.integer(product), composite, budget);
  }
}
