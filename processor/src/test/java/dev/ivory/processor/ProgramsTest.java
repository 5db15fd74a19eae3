package dev.ivory.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole programs whose comments say what each line gets, and slips from public bug reports. */
class ProgramsTest {
  private static final Path RESOURCES = Path.of("src/test/resources");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "javac, Names",
    "javac, BadNames",
    "javac, Checks",
    "javac, BadChecks",
    "javac, Warnings",
    "javac, Backend",
    "javac, BadBackend",
    "javac, BadTypes",
    "ecj, Backend",
    "ecj, BadBackend",
    "ecj, BadTypes",
    "processing, BadBackend",
    "ecj, Names",
    "ecj, BadNames",
    "javac, Silent",
    "ecj, Silent",
    "javac, Hidden",
    "plugin, Silent",
    "plugin, Hidden",
    "processing, Silent",
    "intellij, BadChecks",
    "opaque, BadChecks"
  })
  void eachLineGetsWhatItsCommentSays(String tool, String name) throws IOException {
    Project project = new Project(folder);
    Path file =
        project.writeFile(
            name + ".java", Files.readString(RESOURCES.resolve("programs/" + name + ".java.txt")));
    List<String> lines = Files.readAllLines(file);
    List<Project.Message> messages =
        switch (tool) {
          case "plugin" -> project.build("javac", "-proc:none", file);
          case "processing" -> project.build("javac", "-proc:only", file);
          case "intellij", "opaque" ->
              project.javac(Wrappers.proxied(new IvoryProcessor(), tool.equals("opaque")), file);
          default -> project.build(tool, file);
        };
    assertEquals(
        IntStream.range(0, lines.size())
            .filter(k -> lines.get(k).matches(".*// (error|warning): \\S+"))
            .mapToObj(k -> (k + 1) + lines.get(k).replaceAll(".*//", ""))
            .toList(),
        messages.stream()
            .sorted(Comparator.comparing(Project.Message::line))
            .map(message -> message.line() + " " + message)
            .toList(),
        () -> messages.stream().map(Project.Message::text).toList().toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"javac", "ecj"})
  void theBackEndPrintsWhatItsCommentsSay(String compiler) throws Exception {
    Project project = new Project(folder);
    String source = Files.readString(RESOURCES.resolve("programs/Backend.java.txt"));
    assertEquals(List.of(), project.build(compiler, project.writeFile("Backend.java", source)));
    assertEquals(
        source
            .lines()
            .filter(line -> line.startsWith("// prints: "))
            .map(line -> line.substring("// prints: ".length()))
            .toList(),
        project.run("Backend").lines().toList());
  }

  static List<String> slips() throws IOException {
    return Files.readAllLines(RESOURCES.resolve("slips.tsv")).stream().skip(1).toList();
  }

  @ParameterizedTest
  @MethodSource("slips")
  void aSlipFailsAndItsCorrectionPasses(String row) {
    String[] cells = row.split("\t", -1);
    String head =
        Build.define(Arrays.copyOfRange(cells, 5, cells.length))
            + "class A { @IvoryCheck(value = %s, within = %s) static final %s V = "
                .formatted(Build.quote(cells[3]), cells[4], cells[0]);
    assertEquals(List.of("mismatch"), Build.of(head + cells[1] + "; }").tags());
    Build corrected = Build.of(head + cells[2] + "; }");
    assertEquals(List.of(), corrected.errors());
    assertEquals(List.of(), corrected.warnings());
  }
}
