package dev.ivory.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every patch of every case, in seeded types and shapes, compiles and leaves nothing for a second
 * run to patch.
 */
class PatchesTest {
  private static final Path CASES = Path.of("../inspector/src/test/resources");
  private static final List<String> TYPES =
      List.of("byte", "short", "char", "int", "long", "float", "double", "Long", "Short", "Object");

  /** In these, T is a type, N a name and V a value. */
  private static final List<String> SHAPES =
      List.of(
          "static final T N = V;",
          "static final T N = (T) (V);",
          "T[] N = {V};",
          "Object N = new T[] {V};",
          "T[] N = new T[V];",
          "T N() { return V; }",
          "T N; void m() { this.N = V; }",
          "T N; void m() { N += V; }",
          "static final T N = true ? V : 0;",
          "String N = \"n: \" + V + \" at \" + 1.5;",
          "@interface I { T N(); } @I(N = V) int i;",
          "int m(int N) { switch (N) { case V: case 604800: return 1; default: return 0; } }");

  private static final List<List<String>> SLIPS =
      Stream.of(
              "SECONDS_PER_DAY|8640",
              "NANOS_PER_HOUR|60 * 60 * 100000000",
              "MICROS_PER_HOUR|60 * 60 * 100000",
              "MILLIS_PER_DAY|3600",
              "x|9 / 2",
              "x|10^6",
              "x|3 * 10^9",
              "x|2^15",
              "x|32678",
              "x|-32678",
              "x|608400",
              "x|30 * 24 * 60 * 60 * 1000",
              "x|-3 * 1024 * 1024 * 1024",
              "x|3.14195265f",
              "AVOGADRO|6.022e-23f",
              "x|1.4142135623730951",
              "x|0x9E3779B9",
              "x|86400000",
              "x|1609.344f")
          .map(slip -> List.of(slip.split("\\|", -1)))
          .toList();

  @TempDir Path folder;

  private static List<String> cases() throws IOException {
    List<String> members = new ArrayList<>();
    for (String table : List.of("rules.tsv", "typos.tsv", "innocent.tsv")) {
      for (String row : Files.readAllLines(CASES.resolve(table)).stream().skip(1).toList()) {
        members.addAll(
            List.of(row.split("\t", -1)).stream().skip(table.equals("rules.tsv") ? 2 : 1).toList());
      }
    }
    Random random = new Random(33);
    for (int k = 0; k < 900; k++) {
      List<String> slip = SLIPS.get(k % SLIPS.size());
      members.add(
          SHAPES
              .get(random.nextInt(SHAPES.size()))
              .replaceAll("\\bT\\b", TYPES.get(random.nextInt(TYPES.size())))
              .replaceAll("\\bN\\b", slip.get(0))
              .replaceAll("\\bV\\b", slip.get(1)));
    }
    return members;
  }

  /** The errors of each file, and with Ivory's processor its messages too. */
  private Map<Path, String> errors(boolean withIvory) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> said = new DiagnosticCollector<>();
    try (StandardJavaFileManager files = javac.getStandardFileManager(said, Locale.ROOT, UTF_8);
        Stream<Path> sources = Files.list(folder)) {
      List<String> options =
          List.of(
              "-Xmaxerrs",
              "9999",
              "-d",
              Files.createDirectories(folder.resolve("classes")).toString(),
              "-implicit:none",
              withIvory ? "-Aivory.lint=off" : "-proc:none");
      JavaCompiler.CompilationTask task =
          javac.getTask(
              null,
              files,
              said,
              options,
              null,
              files.getJavaFileObjectsFromPaths(
                  sources.filter(file -> file.toString().endsWith(".java")).toList()));
      task.call();
    }
    return said.getDiagnostics().stream()
        .filter(
            message ->
                message.getKind() == Diagnostic.Kind.ERROR
                    || message.getMessage(Locale.ROOT).startsWith("[ivory:"))
        .collect(
            Collectors.toMap(
                message -> Path.of(message.getSource().toUri()),
                message -> message.getMessage(Locale.ROOT),
                (first, second) -> first));
  }

  private void patchAndRebuild(String command, int leastPatched) throws Exception {
    Run patch = Run.in(folder, command, "--patch", ".");
    assertTrue(patch.output().split("\n\\+\\+\\+ ", -1).length > leastPatched, patch::toString);
    patch.apply(folder);
    for (Map.Entry<Path, String> error : errors(true).entrySet()) {
      assertEquals("", error.getValue(), Files.readString(error.getKey()));
    }
    assertEquals("", Run.in(folder, command, "--patch", ".").output());
  }

  @ParameterizedTest
  @ValueSource(strings = {"lint", "scan"})
  void everyPatchCompilesAndIsTheLast(String command) throws Exception {
    List<String> cases = cases();
    for (int k = 0; k < cases.size(); k++) {
      Files.writeString(
          folder.resolve("A" + k + ".java"), "class A" + k + " {\n" + cases.get(k) + "\n}\n");
    }
    for (Map<Path, String> errors = errors(false); !errors.isEmpty(); errors = errors(false)) {
      for (Path file : errors.keySet()) {
        Files.delete(file);
      }
    }
    patchAndRebuild(command, 40);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@interface IvoryCheck {} class A { @IvoryCheck int own; NUMBERS }",
        "import p.Names.IvoryCheck; class A { IvoryCheck own; NUMBERS }",
        "class A extends Names { NUMBERS }",
        "import static p.Names.*; class A { NUMBERS }",
        "import static p.Names.fibonacci; import static p.Names.GoldenRatio; class A { NUMBERS }"
      })
  void aScansPatchBuildsBesideNamesOfTheProjects(String source) throws Exception {
    Files.writeString(
        folder.resolve("Names.java"),
        "package p; class Names { static final int fibonacci = 3, GoldenRatio = 2;"
            + (source.contains("Names.Ivory") ? " class IvoryCheck {} }" : " }"));
    Files.writeString(
        folder.resolve("A.java"),
        "package p;\n"
            + source.replace(
                "NUMBERS",
                "int[] F = {0, 1, 1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144}; double G = 1.618033988749895;"));
    patchAndRebuild("scan", 0);
    assertEquals(
        2, Files.readString(folder.resolve("A.java")).split("IvoryCheck\\(", -1).length - 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "static final long MICROS_PER_HOUR = 60 * 60 * 100000; # 60 * 60 * 1000000L",
        "static final short SECONDS_PER_DAY = 8640; # = 8640;",
        "double[] half = new double[9 / 2]; # [9 / 2]"
      })
  void aMendKeepsTheValueThatItPromises(String member, String mended) throws Exception {
    Path file = Files.writeString(folder.resolve("A.java"), "class A { " + member + " }\n");
    Run patch = Run.in(folder, "lint", "--patch", ".");
    if (!patch.bytes().isEmpty()) {
      patch.apply(folder);
    }
    assertTrue(Files.readString(file).contains(mended), Files.readString(file));
  }
}
