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
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The released command line's commands, flags, output and statuses, beside today's. */
class ReleasedCommandsTest {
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

  private Process released(String command) throws IOException {
    return start(Release.SECOND.file("ivory.jar").toString(), command);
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
    Process then = released(command);
    assertEquals(answer(today(command)), answer(then));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--help", "eval --help", "identify --help", "scan --help"})
  void noCommandOrFlagIsLost(String command) throws Exception {
    Process then = released(command);
    List<String> now = names(answer(today(command)));
    List<String> before = names(answer(then));
    assertTrue(before.contains("--help") && now.containsAll(before), () -> before + " " + now);
  }

  private static List<String> names(Answer help) {
    return Pattern.compile("(?m)(?<= )--?[a-zA-Z]+|(?<=^  )[a-z]+")
        .matcher(help.output())
        .results()
        .map(MatchResult::group)
        .toList();
  }
}
