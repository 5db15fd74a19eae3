package dev.ivory.benchmarks.arithmetic;

import dev.ivory.Rational;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Small fractions, a long sum, and rounding. */
@State(Scope.Benchmark)
public class RationalBenchmarks {
  private static final int DOT_PRODUCTS = 250;
  private static final int DOT_LENGTH = 4;
  private static final int WIDE_FRACTIONS = 1000;

  private final Rational[] small = new Rational[2 * DOT_LENGTH * DOT_PRODUCTS];
  private final spire.math.Rational[] smallSpire = new spire.math.Rational[small.length];
  private final Rational[] wide = new Rational[WIDE_FRACTIONS];
  private final BigFraction[] wideCommons = new BigFraction[WIDE_FRACTIONS];

  @Setup
  public void prepareAndCheck() {
    Random random = new Random(1);
    for (int k = 0; k < small.length; k++) {
      long top = 1L + random.nextInt(99);
      long bottom = 1L + random.nextInt(99);
      small[k] = Rational.of(top, bottom);
      smallSpire[k] = spire.math.Rational.apply(top, bottom);
    }
    double[] nearest = new double[WIDE_FRACTIONS];
    for (int k = 0; k < WIDE_FRACTIONS; k++) {
      BigInteger top = new BigInteger(200, random);
      BigInteger bottom = new BigInteger(200, random);
      wide[k] = Rational.of(top, bottom);
      wideCommons[k] = BigFraction.of(top, bottom);
      // No tie between doubles lies within 10⁻¹⁵⁰ of such a fraction, so two roundings do no harm.
      BigDecimal quotient =
          new BigDecimal(top).divide(new BigDecimal(bottom), new MathContext(200));
      nearest[k] = Double.parseDouble(quotient.toString());
    }
    Answers.check(Arrays.toString(dotProductsPeer()), Arrays.toString(dotProducts()));
    Answers.check(Arrays.toString(nearest), Arrays.toString(toDouble()));
    Answers.check(Arrays.toString(nearest), Arrays.toString(toDoublePeer()));
    // By Wolstenholme's theorem, p² divides the numerator of the sum up to 1/(p - 1).
    Rational upToPrime = harmonicSum();
    for (int k = 10_001; k < 10_007; k++) {
      upToPrime = upToPrime.add(Rational.of(1, k));
    }
    Answers.check(0, upToPrime.bigNumerator().mod(BigInteger.valueOf(10_007L * 10_007)).signum());
  }

  @Benchmark
  public Rational[] dotProducts() {
    Rational[] results = new Rational[DOT_PRODUCTS];
    for (int k = 0; k < DOT_PRODUCTS; k++) {
      int at = 2 * DOT_LENGTH * k;
      Rational sum = small[at].multiply(small[at + DOT_LENGTH]);
      for (int j = 1; j < DOT_LENGTH; j++) {
        sum = sum.add(small[at + j].multiply(small[at + DOT_LENGTH + j]));
      }
      results[k] = sum;
    }
    return results;
  }

  @Benchmark
  public spire.math.Rational[] dotProductsPeer() {
    spire.math.Rational[] results = new spire.math.Rational[DOT_PRODUCTS];
    for (int k = 0; k < DOT_PRODUCTS; k++) {
      int at = 2 * DOT_LENGTH * k;
      spire.math.Rational sum = smallSpire[at].$times(smallSpire[at + DOT_LENGTH]);
      for (int j = 1; j < DOT_LENGTH; j++) {
        sum = sum.$plus(smallSpire[at + j].$times(smallSpire[at + DOT_LENGTH + j]));
      }
      results[k] = sum;
    }
    return results;
  }

  @Benchmark
  public Rational harmonicSum() {
    Rational sum = Rational.ZERO;
    for (int k = 1; k <= 10_000; k++) {
      sum = sum.add(Rational.of(1, k));
    }
    return sum;
  }

  @Benchmark
  public double[] toDouble() {
    double[] results = new double[WIDE_FRACTIONS];
    for (int k = 0; k < WIDE_FRACTIONS; k++) {
      results[k] = wide[k].doubleValue();
    }
    return results;
  }

  @Benchmark
  public double[] toDoublePeer() {
    double[] results = new double[WIDE_FRACTIONS];
    for (int k = 0; k < WIDE_FRACTIONS; k++) {
      results[k] = wideCommons[k].doubleValue();
    }
    return results;
  }
}
