package dev.ivory.benchmarks.arithmetic;

import dev.ivory.Radical;
import dev.ivory.Rational;
import java.util.Collections;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import spire.math.Algebraic;

/** Inverses, a power and a sign of sums of roots. */
@State(Scope.Benchmark)
public class RadicalBenchmarks {
  private final int[] added = {1, 25, 31, 84, 87, 134, 158, 182, 198};
  private final int[] subtracted = {2, 18, 42, 66, 113, 116, 169, 175, 199};
  private final Radical fourPrimes = Radical.parse("1 + √2 + √3 + √5 + √7");
  private final Radical sixPrimes = fourPrimes.add(Radical.parse("√11 + √13"));
  private final Radical tenPrimes = sixPrimes.add(Radical.parse("√17 + √19 + √23 + √29"));
  private final Radical mixedRoots = Radical.parse("√2 + ∛3 + ⁵√5");

  @Setup
  public void check() {
    Answers.check(Rational.ONE, inverseOfSixPrimes().multiply(sixPrimes));
    Answers.check(Rational.ONE, inverseOfTenPrimes().multiply(tenPrimes));
    Answers.check(Rational.ONE, inverseOfMixedRoots().multiply(mixedRoots));
    Answers.check(
        Collections.nCopies(100, fourPrimes).stream().reduce(Rational.ONE, Radical::multiply),
        power());
    Answers.check(-1, sign());
    Answers.check(-1, signPeer());
  }

  @Benchmark
  public Radical inverseOfSixPrimes() {
    return sixPrimes.reciprocal();
  }

  @Benchmark
  public Radical inverseOfTenPrimes() {
    return tenPrimes.reciprocal();
  }

  @Benchmark
  public Radical inverseOfMixedRoots() {
    return mixedRoots.reciprocal();
  }

  @Benchmark
  public Radical power() {
    return fourPrimes.pow(100);
  }

  /** Both sides build the sum each time, since Spire's numbers remember their sign. */
  @Benchmark
  public int sign() {
    Radical sum = Rational.ZERO;
    for (int k = 0; k < added.length; k++) {
      sum =
          sum.add(Rational.of(1_000_000L + added[k]).sqrt())
              .subtract(Rational.of(1_000_000L + subtracted[k]).sqrt());
    }
    return sum.signum();
  }

  @Benchmark
  public int signPeer() {
    Algebraic sum = Algebraic.apply(0);
    for (int k = 0; k < added.length; k++) {
      sum =
          sum.$plus(Algebraic.apply(1_000_000 + added[k]).sqrt())
              .$minus(Algebraic.apply(1_000_000 + subtracted[k]).sqrt());
    }
    return sum.signum();
  }
}
