package dev.ivory.benchmarks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ivory.benchmarks.arithmetic.Answers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;

/** Runs other programs, and times them from start to exit. */
final class Processes {
  private Processes() {}

  /** How a program ended, what it printed, and how long it took. */
  record Run(int status, String output, double milliseconds) {}

  static String jdkTool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  static Run run(List<String> command) {
    return run(command, "");
  }

  static Run run(List<String> command, String input) {
    Run run = attempt(command, input);
    if (run.status() != 0) {
      throw new IllegalStateException(command + " failed:\n" + run.output());
    }
    return run;
  }

  /** A run that may fail. */
  static Run attempt(List<String> command, String input) {
    try {
      long start = System.nanoTime();
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      process.getOutputStream().write(input.getBytes(UTF_8));
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Run(process.waitFor(), output.strip(), (System.nanoTime() - start) / 1e6);
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    } catch (InterruptedException cause) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(cause);
    }
  }

  /**
   * A command of Ivory's in a folder and in the promised heap. Its output has a character for each
   * byte.
   */
  static Run ivory(Path jar, Path folder, String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(jdkTool("java"), "-Xmx512m", "-jar", jar.toAbsolutePath().toString()));
    command.addAll(List.of(arguments));
    try {
      long start = System.nanoTime();
      Process process =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      String output = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
      Answers.check(true, process.onExit().join().exitValue() <= 1);
      return new Run(process.exitValue(), output, (System.nanoTime() - start) / 1e6);
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  /** The runs take turns, so that a change in the machine's speed falls on all alike. */
  static List<Double> medians(int rounds, List<DoubleSupplier> runs) {
    List<List<Double>> samples = runs.stream().<List<Double>>map(run -> new ArrayList<>()).toList();
    for (int round = 0; round < rounds; round++) {
      for (int k = 0; k < runs.size(); k++) {
        samples.get(k).add(runs.get(k).getAsDouble());
      }
    }
    return samples.stream().map(Processes::median).toList();
  }

  static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }
}
