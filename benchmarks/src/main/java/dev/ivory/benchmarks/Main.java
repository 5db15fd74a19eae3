package dev.ivory.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Runs the workloads and prints their table. */
public final class Main {
  private Main() {}

  /** Takes a directory for scratch files, and a regular expression for the workloads' names. */
  public static void main(String[] arguments) throws IOException {
    Map<String, Supplier<List<Row>>> workloads = WarmWorkloads.byName();
    workloads.putAll(new ColdWorkloads(Path.of(arguments[0])).byName());
    System.out.println("Times are in milliseconds.\n\n" + Row.HEADER);
    workloads.forEach(
        (name, workload) -> {
          if (name.matches(arguments[1])) {
            workload.get().forEach(row -> System.out.println(row.markdown()));
          }
        });
    double kilobytes = (double) Files.size(Path.of(SampleProject.RUNTIME_JAR)) / 1000;
    System.out.println(new Row("runtime jar (kB)", kilobytes, "limit", 250, 1).markdown());
  }
}
