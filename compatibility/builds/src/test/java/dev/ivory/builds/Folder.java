package dev.ivory.builds;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A user's project on disk, and the programs that are run in it. */
record Folder(Path root) {
  /** Where the processor's own tests have installed today's jars. */
  static final Path REPOSITORY =
      Path.of("../../processor/target/it-repository").toAbsolutePath().normalize();

  static final Path DOWNLOADS = Path.of(System.getProperty("downloads"));

  /** What stands for {@code mavenLocal()} in a script of Gradle's. */
  static final String GRADLE_REPOSITORIES =
      "maven { url = uri(\"%s\") }; maven { url = uri(\"%s\") }"
          .formatted(REPOSITORY.toUri(), DOWNLOADS.toUri());

  /** The part of a POM that lets it use what this build has fetched already. */
  static final String MAVEN_REPOSITORIES =
      "<repositories><repository>#</repository></repositories><pluginRepositories><pluginRepository>#</pluginRepository></pluginRepositories>"
          .replace(
              "#",
              "<id>downloads</id><url>"
                  + DOWNLOADS.toUri()
                  + "</url><releases><checksumPolicy>ignore</checksumPolicy></releases>");

  /** How a program ended, and all that it printed. */
  record Outcome(boolean passed, String output) {
    /** The tags of Ivory's messages, each once. */
    List<String> tags() {
      return Pattern.compile("\\[ivory:([a-z-]+)]")
          .matcher(output)
          .results()
          .map(tag -> tag.group(1))
          .distinct()
          .sorted()
          .toList();
    }

    void assertPasses() {
      assertTrue(passed && tags().isEmpty(), output);
    }

    void assertFails(String... expected) {
      assertEquals(List.of(expected), tags(), output);
      assertFalse(passed, output);
    }
  }

  void write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text);
  }

  void edit(String name, String old, String replacement) throws IOException {
    String text = Files.readString(root.resolve(name));
    assertTrue(text.contains(old), text);
    write(name, text.replace(old, replacement));
  }

  Outcome run(List<String> command) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(root.toFile()).redirectErrorStream(true);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Outcome(process.waitFor() == 0, output);
  }

  /** The first block of a language that holds a text, in the manual's page on build tools. */
  static String snippet(String language, String text) throws IOException {
    return snippet("reference/build-tools.md", language, text);
  }

  static String snippet(String page, String language, String text) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(Path.of("../../docs", page)))
        .results()
        .map(block -> block.group(1))
        .filter(block -> block.contains(text))
        .findFirst()
        .orElseThrow();
  }

  /** Maven, on today's jars. */
  Outcome maven(String... goals) throws IOException, InterruptedException {
    write(".mvn/jvm.config", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getProperty("maven"),
                "--batch-mode",
                "--no-transfer-progress",
                "-Dmaven.repo.local=" + REPOSITORY));
    command.addAll(List.of(goals));
    return run(command);
  }

  /** Stopping Gradle stops all daemons of a home, so each test class has its own. */
  Outcome gradle(String home, List<String> arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getProperty("gradle"),
                "--gradle-user-home",
                Path.of("target", home).toAbsolutePath().toString()));
    command.addAll(arguments);
    return run(command);
  }
}
