package dev.ivory.releases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The released command lines' commands, flags, output and statuses, beside today's. */
@Tag("slow")
class ReleasedCommandsTest {
  private static final String SLIPS =
      "class A {\n  double PI = 3.14159256358979;\n  long month = 30 * 24 * 3600 * 1000;\n}\n";

  @TempDir Path folder;

  private record Answer(int status, String output) {}

  private Process start(String classPath, String command) throws IOException {
    List<String> words =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath,
                "dev.ivory.cli.Main"));
    words.addAll(List.of(command.split(" ", -1)));
    return new ProcessBuilder(words)
        .directory(folder.toFile())
        .redirectInput(Files.writeString(folder.resolve("input"), "1/(1 + √2)").toFile())
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  private static Answer answer(Process process) throws Exception {
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Answer(process.waitFor(), output);
  }

  private Process released(Release release, String command) throws IOException {
    return start(release.file("ivory.jar").toString(), command);
  }

  private Process today(String command) throws IOException {
    return start(System.getProperty("java.class.path"), command);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "eval -",
        "eval --digits 50 -exp(i)",
        "eval 1/0",
        "eval --digits 0 1",
        "eval --type int[][] --define f(n)=n! table(k,0,2,[k,f(k)])",
        "eval --type Ratio[] [2^70/3,i*sqrt(2)/(x+1)]",
        "eval --type BigDecimal --digits 5 pi",
        "identify 1.2158542 0x9E3779B9 0.7310294",
        "identify 3,14",
        "scan Right.java",
        "scan Near.java",
        "scan --patch Right.java Near.java Wrong.java",
        "scan absent",
        "what"
      })
  void aCommandAnswersAlike(String command) throws Exception {
    Files.writeString(
        folder.resolve("Right.java"),
        "class Right {\n  double a = 0.7071067811865476;\n  double b = 1.2158542;\n}\n");
    Files.writeString(
        folder.resolve("Near.java"), "class Near {\n  double SQRT_2_PI = 2.5066282746310002;\n}\n");
    Files.writeString(
        folder.resolve("Wrong.java"), "class Wrong {\n  double a = 3.141592652589793;\n}\n");
    Answer now = answer(today(command));
    for (Release release : List.of(Release.SECOND, Release.THIRD)) {
      assertEquals(answer(released(release, command)), now);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lint A.java",
        "lint --patch A.java",
        "lint Right.java",
        "lint absent",
        "lint --patch --format sarif A.java",
        "eval 90'km/h'",
        "catalogue parsnip"
      })
  void aCommandOfTheThirdReleaseAnswersAlike(String command) throws Exception {
    Files.writeString(folder.resolve("A.java"), SLIPS);
    Files.writeString(folder.resolve("Right.java"), "class Right { long week = 7 * 24 * 3600; }");
    Process then = released(Release.THIRD, command);
    assertEquals(answer(today(command)), answer(then));
  }

  @Test
  void sarifKeepsItsRuleIds() throws Exception {
    Files.writeString(folder.resolve("A.java"), SLIPS);
    String command = "lint --format sarif A.java";
    List<String> before =
        found("\"(ruleId|id)\": \".*\"", answer(released(Release.THIRD, command)));
    assertEquals(7, before.size());
    assertEquals(before, found("\"(ruleId|id)\": \".*\"", answer(today(command))));
  }

  @Test
  void theCatalogueKeepsEverySpellingAndValue() throws Exception {
    String valuesAndSpellings = "(?m)^\\S.*|(?<=^    )also [^;]*";
    List<String> lost =
        new ArrayList<>(found(valuesAndSpellings, answer(released(Release.THIRD, "catalogue"))));
    assertTrue(lost.size() > 600);
    lost.removeAll(found(valuesAndSpellings, answer(today("catalogue"))));
    assertEquals(
        List.of("therm_EC = 105505585.262 'kg m^2/s^2'"), lost, "only a wrong value may change");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--help",
        "eval --help",
        "identify --help",
        "scan --help",
        "lint --help",
        "catalogue --help"
      })
  void noCommandOrFlagIsLost(String command) throws Exception {
    Process then = released(Release.THIRD, command);
    List<String> now = names(answer(today(command)));
    List<String> before = names(answer(then));
    assertTrue(before.contains("--help") && now.containsAll(before), () -> before + " " + now);
  }

  private static List<String> names(Answer help) {
    return found("(?m)(?<= )--?[a-zA-Z]+|(?<=^  )[a-z]+", help);
  }

  private static List<String> found(String pattern, Answer answer) {
    return Pattern.compile(pattern)
        .matcher(answer.output())
        .results()
        .map(MatchResult::group)
        .toList();
  }
}
