package dev.ivory.benchmarks;

import java.util.ArrayList;
import java.util.List;

/** The memory that a build needs, garbage aside: the least heap in which javac succeeds. */
final class LeastHeap {
  private static final int TOO_SMALL = 4;
  private static final int PROMISED = 512;

  private LeastHeap() {}

  /** To within a tenth or a megabyte, by halving. Takes javac's arguments. */
  static double megabytes(List<String> arguments) {
    Processes.run(javac(PROMISED, arguments));
    int fails = TOO_SMALL;
    int builds = PROMISED;
    while (builds - fails > Math.max(1, fails / 10)) {
      int middle = (int) Math.round(Math.sqrt((double) fails * builds));
      if (Processes.attempt(javac(middle, arguments), "").status() == 0) {
        builds = middle;
      } else {
        fails = middle;
      }
    }
    return builds;
  }

  private static List<String> javac(int megabytes, List<String> arguments) {
    List<String> command =
        new ArrayList<>(List.of(Processes.jdkTool("javac"), "-J-Xmx" + megabytes + "m"));
    command.addAll(arguments);
    return command;
  }
}
