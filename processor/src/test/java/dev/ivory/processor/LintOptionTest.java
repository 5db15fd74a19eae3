package dev.ivory.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code -Aivory.lint}, in a compilation with annotations and without. */
class LintOptionTest {
  private static final String WRONG = "class A {\n double m() {\n return 2 * 3.14195265; } }";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "warn, '[warning: slip]'",
    "error, '[error: slip]'",
    "off, '[]'",
    "on, '[error: syntax]'"
  })
  void theOptionSetsTheSeverity(String value, String expected) throws IOException {
    Project project = new Project(folder);
    List<Project.Message> messages =
        project.build(
            "javac", "-Xlint:all", "-Aivory.lint=" + value, project.writeFile("A.java", WRONG));
    assertEquals(
        expected,
        messages.stream()
            .filter(message -> !value.equals("on") || message.kind().equals("error"))
            .toList()
            .toString());
    assertTrue(!expected.contains("slip") || messages.get(0).line() == 3);
  }

  @Test
  void rightCodeBuildsUnderEveryLint() throws IOException {
    Project project = new Project(folder);
    Path source =
        project.write(
            "A",
            "class A { @Ivory(\"π\") static final double V = IvoryA.V; @SuppressWarnings(\"ivory\") double w = 3.14195265; }");
    assertEquals(
        List.of(), project.build("javac", "-Xlint:all", "-Werror", "-Aivory.lint=error", source));
  }

  @Test
  void aSlipDoesNotKeepClassesFromBeingGenerated() {
    assertEquals(
        List.of("slip"),
        Build.with(
                List.of("-Aivory.lint=error"),
                WRONG,
                "class B { @Ivory(\"1\") static final int V = IvoryB.V; }")
            .tags());
  }

  @Test
  void anotherCompilerSaysThatItCannot() throws IOException {
    Project project = new Project(folder);
    assertEquals(
        "[note: unchecked]",
        project.build("ecj", "-Aivory.lint=warn", project.writeFile("A.java", WRONG)).toString());
  }
}
