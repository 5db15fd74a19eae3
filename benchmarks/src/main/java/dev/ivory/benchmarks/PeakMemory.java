package dev.ivory.benchmarks;

import dev.ivory.benchmarks.arithmetic.Answers;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import javax.tools.ToolProvider;

/** Runs javac, and prints the megabytes that the memory pools of its JVM held at their peaks. */
public final class PeakMemory {
  private PeakMemory() {}

  /** Takes javac's arguments. */
  public static void main(String[] arguments) {
    Answers.check(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
    long bytes = 0;
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      bytes += pool.getPeakUsage().getUsed();
    }
    System.out.println(bytes / 1e6);
  }
}
