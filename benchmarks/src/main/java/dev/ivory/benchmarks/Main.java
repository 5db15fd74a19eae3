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

  /** Takes this module's build directory, and a regular expression for the workloads' names. */
  public static void main(String[] arguments) throws IOException {
    Map<String, Supplier<List<Row>>> workloads = WarmWorkloads.byName();
    Path target = Path.of(arguments[0]);
    Path library = target.resolve("library");
    workloads.putAll(new ColdWorkloads(target.resolve("scratch"), library).byName());
    workloads.putAll(FormulaFigures.byName());
    workloads.putAll(new LoadFigures(target.resolve("../.."), target.resolve("scratch")).byName());
    workloads.putAll(new CommandLineFigures(target.resolve("../..")).byName());
    workloads.putAll(new LinterFigures(target.resolve("../.."), target).byName());
    workloads.putAll(new ScanFigures(target.resolve("../.."), target).byName());
    System.out.println("Times are in milliseconds.\n\n" + Row.HEADER);
    workloads.forEach(
        (name, workload) -> {
          if (name.matches(arguments[1])) {
            workload.get().forEach(row -> System.out.println(row.markdown()));
          }
        });
    double kilobytes = (double) Files.size(Path.of(SampleProject.RUNTIME_JAR)) / 1000;
    System.out.println(new Row("runtime jar (kB)", kilobytes, "limit", 300).markdown());
  }
}
