package dev.ivory.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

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

  static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }
}
