package dev.ivory.benchmarks;

import dev.ivory.Ratio;
import dev.ivory.benchmarks.arithmetic.RadicalBenchmarks;
import dev.ivory.benchmarks.arithmetic.RationalBenchmarks;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The arithmetic workloads. Each is timed straight before its peer, in milliseconds. */
final class WarmWorkloads {
  static final int WARM_UP_SECONDS = 5;
  static final int SAMPLES = 5;

  private WarmWorkloads() {}

  static Map<String, Supplier<List<Row>>> byName() {
    RadicalBenchmarks radicals = new RadicalBenchmarks();
    Map<String, Supplier<List<Row>>> all = new LinkedHashMap<>();
    onJvm(all, "dotProducts", "Spire");
    inPari(
        all,
        "harmonicSum",
        new RationalBenchmarks()::harmonicSum,
        new Pari("my(h = 0); for(k = 1, 10000, h += 1/k); h", 0, List.of()));
    onJvm(all, "toDouble", "Commons");
    inPari(
        all,
        "inverseOfSixPrimes",
        radicals::inverseOfSixPrimes,
        Pari.ofSquareRoots("1/s", 2, 3, 5, 7, 11, 13));
    inPari(
        all,
        "inverseOfTenPrimes",
        radicals::inverseOfTenPrimes,
        Pari.ofSquareRoots("1/s", 2, 3, 5, 7, 11, 13, 17, 19, 23, 29));
    inPari(
        all,
        "inverseOfMixedRoots",
        radicals::inverseOfMixedRoots,
        new Pari("1/s", 0, List.of(new int[] {2, 2}, new int[] {3, 3}, new int[] {5, 5})));
    inPari(all, "power", radicals::power, Pari.ofSquareRoots("s^100", 2, 3, 5, 7));
    onJvm(all, "sign", "Spire");
    onJvm(all, "cancel", "Rings");
    onJvm(all, "partialFractions", "Rings");
    return all;
  }

  private static void onJvm(Map<String, Supplier<List<Row>>> all, String name, String peer) {
    all.put(name, () -> List.of(new Row(name, jmh(name), peer, jmh(name + "Peer"))));
  }

  private static void inPari(
      Map<String, Supplier<List<Row>>> all, String name, Supplier<Ratio> answer, Pari pari) {
    all.put(
        name,
        () ->
            List.of(
                new Row(
                    name,
                    jmh(name),
                    "PARI",
                    Pari.isInstalled() ? pari.milliseconds(answer.get()) : Double.NaN)));
  }

  private static double jmh(String method) {
    try {
      return new Runner(
              new OptionsBuilder()
                  .include("\\." + method + "$")
                  .mode(Mode.AverageTime)
                  .timeUnit(TimeUnit.MILLISECONDS)
                  .forks(1)
                  .jvmArgs("-Xms512m", "-Xmx512m")
                  .warmupIterations(WARM_UP_SECONDS)
                  .warmupTime(TimeValue.seconds(1))
                  .measurementIterations(SAMPLES)
                  .measurementTime(TimeValue.seconds(1))
                  .shouldFailOnError(true)
                  .verbosity(VerboseMode.SILENT)
                  .build())
          .runSingle()
          .getPrimaryResult()
          .getStatistics()
          .getPercentile(50);
    } catch (RunnerException cause) {
      throw new IllegalStateException(cause);
    }
  }
}
