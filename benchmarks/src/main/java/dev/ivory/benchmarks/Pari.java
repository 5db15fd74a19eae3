package dev.ivory.benchmarks;

import dev.ivory.Radical;
import dev.ivory.Ratio;
import dev.ivory.Rational;
import dev.ivory.benchmarks.arithmetic.Answers;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;

/**
 * One workload in PARI/GP, with each root as a {@code Mod} in a variable of its own.
 *
 * @param roots the roots, each a prime and an index, whose sum is {@code s} in the expression
 * @param constant added to that sum
 */
record Pari(String expression, int constant, List<int[]> roots) {
  private static final List<String> COMMAND = List.of("gp", "-q", "-f", "-s", "256M");

  private static final String SCRIPT =
      """
      s = %s;
      work() = %s;
      timed(ms) = my(start = getwalltime(), n = 0); \\
        until(getwalltime() - start >= ms, work(); n++); 1. * (getwalltime() - start) / n;
      timed(%d);
      printf("%%.6f\\n", vecsort(vector(%d, k, timed(1000)))[%d]);
      print(liftall(work()));
      """;

  static Pari ofSquareRoots(String expression, int... primes) {
    return new Pari(expression, 1, Arrays.stream(primes).mapToObj(p -> new int[] {p, 2}).toList());
  }

  static boolean isInstalled() {
    try {
      return Processes.run(COMMAND, "print(6*7)\n").output().equals("42");
    } catch (UncheckedIOException missing) {
      return false;
    }
  }

  /** The median time of one evaluation, whose answer must be Ivory's. */
  double milliseconds(Ratio expected) {
    StringBuilder sum = new StringBuilder().append(constant);
    for (int k = 0; k < roots.size(); k++) {
      sum.append(" + Mod(x_%d, x_%d^%d - %d)".formatted(k, k, roots.get(k)[1], roots.get(k)[0]));
    }
    String script =
        SCRIPT.formatted(
            sum,
            expression,
            1000 * WarmWorkloads.WARM_UP_SECONDS,
            WarmWorkloads.SAMPLES,
            WarmWorkloads.SAMPLES / 2 + 1);
    List<String> lines = Processes.run(COMMAND, script).output().lines().toList();
    Ratio answer = Ratio.parse(lines.get(1));
    for (int k = 0; k < roots.size(); k++) {
      Radical root = Rational.of(roots.get(k)[0]).root(roots.get(k)[1]);
      answer = answer.substitute("x_" + k, root);
    }
    Answers.check(expected, answer);
    return Double.parseDouble(lines.get(0));
  }
}
