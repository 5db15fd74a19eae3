package dev.ivory.benchmarks;

import dev.ivory.benchmarks.arithmetic.Answers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import javax.tools.ToolProvider;

/** Compiles again and again in one JVM, as a Gradle daemon or an IDE does. */
public final class WarmJavac {
  private static final int WARM_UP = 25;
  private static final int SAMPLES = 25;

  private WarmJavac() {}

  /** Takes files of javac's arguments, runs them by turns, and prints the median time of each. */
  public static void main(String[] argumentFiles) {
    List<DoubleSupplier> runs = new ArrayList<>();
    for (String file : argumentFiles) {
      runs.add(
          () -> {
            long start = System.nanoTime();
            Answers.check(
                0, ToolProvider.getSystemJavaCompiler().run(null, null, null, "@" + file));
            return (System.nanoTime() - start) / 1e6;
          });
    }
    Processes.medians(WARM_UP, runs);
    Processes.medians(SAMPLES, runs).forEach(System.out::println);
  }
}
