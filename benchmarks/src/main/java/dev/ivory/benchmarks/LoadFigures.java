package dev.ivory.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.ivory.processor.IvoryProcessor;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * How long a new JVM takes to load a generated table, beside the class that 0.3.0 generated and a
 * loop that fills it.
 */
record LoadFigures(Path root, Path scratch) {
  private static final int ROUNDS = 15;

  private static final String TIMER =
      "class %s { public static void main(String[] arguments) { long start = System.nanoTime(); Object table = %s.V; System.out.println(System.nanoTime() - start); } }";

  private static final String CRC =
      "crc(c, n) = n = 0 ? c : crc(xor(c >> 1, (c & 1)*0xEDB88320), n - 1)";

  /**
   * One table.
   *
   * @param entry the statements that set {@code v[k]}
   */
  private record Table(String name, String type, int length, String formula, String entry) {}

  Map<String, Supplier<List<Row>>> byName() {
    Map<String, Supplier<List<Row>>> all = new LinkedHashMap<>();
    for (Table table :
        List.of(
            new Table(
                "loadSines",
                "float",
                65_536,
                "sin(2π*k/65536)",
                "v[k] = (float) Math.sin(2 * Math.PI * k / 65536);"),
            new Table("loadLogarithms", "double", 10_000, "ln(k + 1)", "v[k] = Math.log(k + 1);"),
            new Table(
                "loadCrcs",
                "int",
                100_000,
                "int(step(step(step(step(k)))))",
                "int c = k; for (int n = 0; n < 32; n++) c = c >>> 1 ^ (c & 1) * 0xEDB88320; v[k] = c;"),
            new Table(
                "loadFewSines",
                "float",
                1024,
                "sin(2π*k/1024)",
                "v[k] = (float) Math.sin(2 * Math.PI * k / 1024);"),
            new Table(
                "loadRows",
                "double[]",
                5000,
                "[cos(k), sin(k)]",
                "v[k] = new double[] {Math.cos(k), Math.sin(k)};"))) {
      all.put(table.name, () -> rows(table));
    }
    return all;
  }

  private List<Row> rows(Table table) {
    String today =
        compiled(
            table, "today", SampleProject.jarOf(IvoryProcessor.class), SampleProject.RUNTIME_JAR);
    Path release = root.resolve("compatibility/releases/0.3.0");
    String before =
        compiled(
            table,
            "before",
            release.resolve("ivory-processor-0.3.0.jar").toString(),
            release.resolve("ivory-runtime-0.3.0.jar").toString());
    List<Row> rows =
        new ArrayList<>(
            List.of(
                new Row(
                    table.name + " (kB of classes)",
                    kilobytes(today),
                    "0.3.0",
                    kilobytes(before))));
    for (String home :
        Stream.of(System.getProperty("java.home"), System.getenv("JAVA_25_HOME"))
            .filter(Objects::nonNull)
            .toList()) {
      List<Double> times =
          Processes.medians(
              ROUNDS,
              List.of(
                  () -> load(home, today, "Generated"),
                  () -> load(home, before, "Generated"),
                  () -> load(home, today, "Filled")));
      String name = table.name + " (" + Path.of(home).getFileName() + ")";
      rows.add(new Row(name, times.get(0), "0.3.0", times.get(1)));
      rows.add(new Row(name, times.get(0), "a loop", times.get(2)));
    }
    return rows;
  }

  /** Gives the folder of classes. */
  private String compiled(Table table, String name, String processor, String runtime) {
    SampleProject project = new SampleProject(scratch.resolve(table.name).resolve(name));

    project.add(
        "Table",
        "import dev.ivory.*; @IvoryDefine(\"%s\") @IvoryDefine(\"step(c) = xor(c >> 8, crc(c & 255, 8))\") class Table { @Ivory(\"table(k, 0, %d, %s)\") static %s[] V; }"
            .formatted(CRC, table.length - 1, table.formula, table.type));
    project.add(
        "Loop",
        "class Loop { static final %1$s[] V = fill(); static %1$s[] fill() { %1$s[] v = new %2$s; for (int k = 0; k < v.length; k++) { %3$s } return v; } }"
            .formatted(
                table.type,
                table.type.replaceFirst("\\w+", "$0[" + table.length + "]"),
                table.entry));
    project.add("Generated", TIMER.formatted("Generated", "IvoryTable"));
    project.add("Filled", TIMER.formatted("Filled", "Loop"));
    Processes.run(
        Stream.concat(
                Stream.of(Processes.jdkTool("javac"), "-Aivory.budget=10"),
                project.argumentsWith(processor, runtime).stream())
            .toList());
    return project.classes();
  }

  private static double load(String home, String classes, String program) {
    return Double.parseDouble(
            Processes.run(List.of(Path.of(home, "bin", "java").toString(), "-cp", classes, program))
                .output())
        / 1e6;
  }

  private static double kilobytes(String classes) {
    return Stream.of(requireNonNull(new File(classes).listFiles()))
            .filter(file -> file.getName().startsWith("IvoryTable"))
            .mapToDouble(file -> (double) file.length())
            .sum()
        / 1000;
  }
}
