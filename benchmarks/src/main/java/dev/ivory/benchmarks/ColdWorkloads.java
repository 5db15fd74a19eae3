package dev.ivory.benchmarks;

import dev.ivory.benchmarks.arithmetic.Answers;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Whole processes, as users feel them. Runs that are compared take turns, and their medians count.
 */
final class ColdWorkloads {
  private final Path scratch;

  private final Path library;

  ColdWorkloads(Path scratch, Path library) {
    this.scratch = scratch;
    this.library = library;
  }

  Map<String, Supplier<List<Row>>> byName() {
    Map<String, Supplier<List<Row>>> all = new LinkedHashMap<>();
    Map<String, Supplier<SampleProject>> projects = new LinkedHashMap<>();
    projects.put("javacOne", () -> SampleProject.ofConstants(scratch, 1));
    projects.put("javacThousand", () -> SampleProject.ofConstants(scratch, 1000));
    projects.put("javacChecks", () -> SampleProject.ofChecks(scratch, 1000));
    for (Tables table : Tables.values()) {
      projects.put(table.workload(), () -> table.project(scratch, 1));
    }
    projects.forEach((name, project) -> all.put(name, () -> javac(name, project.get(), 31)));
    projects.forEach(
        (name, project) -> all.put(name + "Warm", () -> warm(name + "Warm", project.get())));
    all.put(
        "javacUnused", () -> javac("javacUnused", SampleProject.ofLibrary(scratch, library), 5));
    all.put("javacMeasure", this::measure);

    all.put("scaling", this::scaling);
    for (Tables table : Tables.values()) {
      all.put(table.workload() + "Tenfold", () -> tenfold(table));
    }
    all.put("printRadical", this::printRadical);
    return all;
  }

  private List<Row> tenfold(Tables table) {
    List<DoubleSupplier> runs = new ArrayList<>();
    for (int multiple : new int[] {1, 10}) {
      List<String> arguments =
          concat(
              List.of("-Aivory.budget=100"),
              table.project(scratch, multiple).argumentsWithProcessor());
      runs.add(() -> javac(arguments));
      runs.add(() -> peakMegabytes(arguments));
      runs.add(() -> LeastHeap.megabytes(arguments));
    }
    List<Double> figures = Processes.medians(1, runs);
    List<Row> rows = new ArrayList<>();
    List<String> measures = List.of("", " (MB at the peak)", " (MB of least heap)");
    for (int k = 0; k < measures.size(); k++) {
      String name = table.workload() + "Tenfold" + measures.get(k);
      rows.add(new Row(name, figures.get(measures.size() + k), "its usual size", figures.get(k)));
    }
    return rows;
  }

  private List<Row> javac(String name, SampleProject project, int rounds) {
    List<Double> times =
        Processes.medians(
            rounds,
            List.of(
                () -> javac(project.argumentsWithProcessor()),
                () -> javac(project.argumentsAtTheFloor())));
    return List.of(new Row(name, times.get(0), "the floor", times.get(1)));
  }

  /**
   * A build tool may keep a processor's classes from one compilation to the next, or load them
   * anew.
   */
  private List<Row> warm(String name, SampleProject project) {
    javac(project.argumentsWithProcessor());
    List<Row> rows = new ArrayList<>();
    for (boolean isKept : new boolean[] {true, false}) {
      String path =
          isKept ? System.getProperty("java.class.path") : SampleProject.jarOf(WarmJavac.class);
      List<Double> times =
          Processes.run(
                  List.of(
                      Processes.jdkTool("java"),
                      "-cp",
                      path,
                      WarmJavac.class.getName(),
                      project.inFile("ivory", project.argumentsWithProcessor()),
                      project.inFile("floor", project.argumentsAtTheFloor())))
              .output()
              .lines()
              .map(Double::valueOf)
              .toList();
      rows.add(
          new Row(
              name + (isKept ? " (classes kept)" : " (classes loaded anew)"),
              times.get(0),
              "the floor",
              times.get(1)));
    }
    return rows;
  }

  private List<Row> measure() {
    List<DoubleSupplier> runs = new ArrayList<>();
    for (String formula : List.of("30 'day' in 'ms'", "30*86400*1000")) {
      SampleProject project = new SampleProject(scratch.resolve("measure" + runs.size()));
      project.add(
          "One",
          "class One { @dev.ivory.Ivory(\"" + formula + "\") static final long V = IvoryOne.V; }");
      runs.add(() -> javac(project.argumentsWithProcessor()));
    }
    List<Double> times = Processes.medians(31, runs);
    return List.of(new Row("javacMeasure", times.get(0), "the same in numbers", times.get(1)));
  }

  /** What so many constants add to a build of one. */
  private List<Row> scaling() {
    List<DoubleSupplier> runs = new ArrayList<>();
    for (int constants : new int[] {1, 1000, 10_000}) {
      List<String> arguments =
          SampleProject.ofConstants(scratch, constants).argumentsWithProcessor();
      runs.add(() -> javac(arguments));
      runs.add(() -> peakMegabytes(arguments));
    }
    List<Double> figures = Processes.medians(3, runs);
    return List.of(
        new Row(
            "scalingTime",
            figures.get(4) - figures.get(0),
            "1,000 constants",
            figures.get(2) - figures.get(0)),
        new Row(
            "scalingMemory (MB)",
            figures.get(5) - figures.get(1),
            "1,000 constants",
            figures.get(3) - figures.get(1)));
  }

  /** Both programs are in one jar, beside the runtime's. */
  private List<Row> printRadical() {
    SampleProject project = SampleProject.ofConstants(scratch.resolve("print"), 1);
    String program = "class %s { public static void main(String[] arguments) { %s } }";
    project.add("Empty", program.formatted("Empty", ""));
    project.add("Print", program.formatted("Print", "System.out.println(Sample0.C0);"));
    javac(project.argumentsWithProcessor());
    String jar = project.classes() + ".jar";
    Processes.run(List.of(Processes.jdkTool("jar"), "cf", jar, "-C", project.classes(), "."));
    String path = jar + File.pathSeparator + SampleProject.RUNTIME_JAR;
    List<Double> times =
        Processes.medians(
            101, List.of(() -> java(path, "Print", "√2 - 1"), () -> java(path, "Empty", "")));
    return List.of(new Row("printRadical", times.get(0), "empty program", times.get(1)));
  }

  private static double java(String classPath, String program, String expected) {
    Processes.Run run =
        Processes.run(
            List.of(
                Processes.jdkTool("java"),
                "-Dfile.encoding=UTF-8",
                "-Dstdout.encoding=UTF-8",
                "-cp",
                classPath,
                program));
    Answers.check(expected, run.output());
    return run.milliseconds();
  }

  private static double javac(List<String> arguments) {
    Processes.Run run = Processes.run(concat(List.of(Processes.jdkTool("javac")), arguments));
    // An error has failed the run already, and the library has warnings of its own.
    Answers.check(false, run.output().contains("[ivory:"));
    return run.milliseconds();
  }

  private static double peakMegabytes(List<String> arguments) {
    List<String> launcher =
        List.of(
            Processes.jdkTool("java"),
            "-Xms8m",
            "-cp",
            System.getProperty("java.class.path"),
            PeakMemory.class.getName());
    return Double.parseDouble(Processes.run(concat(launcher, arguments)).output());
  }

  private static List<String> concat(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
