package dev.ivory.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The values and errors of a build, on the command line. */
class EvalTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "int[] # table(k, 0, 3, k!) # {1, 1, 2, 6}",
        "float # -π # -3.1415927f",
        "long # 2^40 # 1099511627776L",
        "BigInteger # 2^70 # new BigInteger(\"1180591620717411303424\")",
        "Rational # -2/4 # Rational.of(-1, 2)",
        "Duration # (90 'min') # Duration.ofMinutes(90)",
        "List<Integer> # sort([3, 1, 2]) # List.of(1, 2, 3)",
        "String # hex(255, 4) # \"00ff\"",
        "boolean # sin(1)^2 + cos(1)^2 = 1 # true"
      })
  void aTypeGivesJustTheInitialiser(String type, String formula, String initializer) {
    assertEquals(initializer + "\n", Run.of("eval", "--type", type, formula).output());
  }

  @ParameterizedTest
  @CsvSource({
    "1/0, division-by-zero",
    "1/2π, ambiguous",
    "sqr(2), unknown-name",
    "'', syntax",
    "ln(0), domain",
    "9^9^9^9, limit"
  })
  void anErrorHasItsTag(String formula, String tag) {
    Run run = Run.of("eval", formula);
    assertEquals(2, run.status());
    assertEquals("", run.output());
    assertTrue(run.errors().startsWith("[ivory:" + tag + "]"), run.errors());
  }

  @Test
  void readsStandardInputAndWritesWhatTheTerminalCanShow() {
    Run run =
        Run.in(
            Path.of(""),
            java.nio.charset.StandardCharsets.US_ASCII,
            "\uFEFF2√3*x₁²\r\n",
            "eval",
            "-");
    assertEquals("exact    2*sqrt(3)*x_1^2\n", run.output());
  }

  @Test
  void badUsageHasStatusTwo() {
    for (List<String> arguments :
        List.of(
            List.<String>of(),
            List.of("eval"),
            List.of("what"),
            List.of("eval", "--digits", "0", "1"),
            List.of("eval", "--type", "Date", "1"),
            List.of("identify", "3,14"))) {
      assertEquals(2, Run.of(arguments.toArray(String[]::new)).status(), arguments::toString);
    }
    assertTrue(Run.of("scan", "--help").output().contains("--patch"));
    assertTrue(Run.of("--version").output().startsWith("Ivory "));
  }

  /** In a console block of the manual, each line that starts with a prompt is a command. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "reference/command-line.md",
        "guides/linting.md",
        "guides/adopting.md",
        "../README.md"
      })
  void theManualsCommandsAreTrue(String name, @TempDir Path folder) throws IOException {
    String page = Files.readString(Path.of("../docs", name));
    for (MatchResult source :
        Pattern.compile("(?s)```java\n([^`]*?class (\\w+).*?)```")
            .matcher(page)
            .results()
            .toList()) {
      Files.writeString(folder.resolve(source.group(2) + ".java"), source.group(1));
    }
    List<MatchResult> commands =
        Pattern.compile("(?s)\n\\$ ivory ([^\n]*)\n(.*?)(?=\n\\$ |\n```)")
            .matcher(page)
            .results()
            .toList();
    assertFalse(commands.isEmpty());
    for (MatchResult command : commands) {
      String[] words =
          Pattern.compile("\"[^\"]*\"|'[^']*'|\\S+")
              .matcher(command.group(1))
              .results()
              .map(word -> word.group().replaceAll("^['\"]|['\"]$", ""))
              .toArray(String[]::new);
      assertEquals(command.group(2), Run.in(folder, words).output().stripTrailing());
    }
  }

  @Test
  void theJdksConstantsAreKnown() {
    assertEquals(
        "9223372036854775743L",
        Run.of("eval", "--type", "long", "Long.MAX_VALUE - Long.SIZE").output().strip());
    assertEquals("4", Run.of("eval", "--type", "int", "java.util.Calendar.MAY").output().strip());
    assertEquals("true", Run.of("eval", "--type", "boolean", "StrictMath.PI = π").output().strip());
    assertEquals(2, Run.of("eval", "java.io.File.separatorChar").status());
  }
}
