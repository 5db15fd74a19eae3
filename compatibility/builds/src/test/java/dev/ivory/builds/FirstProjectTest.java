package dev.ivory.builds;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the manual's first guide, with the files that it gives. */
class FirstProjectTest {
  private static final String HOME = "gradle-of-the-guide";

  @TempDir Path root;

  private static String block(String language, String text) throws IOException {
    return Folder.snippet("guides/first-project.md", language, text);
  }

  @Test
  void withMaven() throws Exception {
    Folder folder = new Folder(root);
    folder.write(
        "pom.xml",
        block("xml", "<project").replace("<build>", Folder.MAVEN_REPOSITORIES + "<build>"));
    follow(folder, () -> folder.maven("-q", "compile", "exec:java"));
  }

  @Test
  void withGradle() throws Exception {
    Folder folder = new Folder(root);
    folder.write("settings.gradle.kts", "");
    folder.write(
        "build.gradle.kts",
        block("kotlin", "application").replace("mavenLocal()", Folder.GRADLE_REPOSITORIES));
    try {
      follow(folder, () -> folder.gradle(HOME, List.of("--offline", "-q", "run")));
    } finally {
      folder.gradle(HOME, List.of("--stop"));
    }
  }

  private static void follow(Folder folder, Callable<Folder.Outcome> run) throws Exception {
    folder.write("src/main/java/Geometry.java", block("java", "class Geometry"));
    Folder.Outcome first = run.call();
    first.assertPasses();
    // The root sign depends on the locale.
    assertTrue(first.output().contains(block("text", "√").replace("√", "")), first::output);
    folder.write("src/main/java/Clock.java", block("java", "class Clock"));
    Folder.Outcome second = run.call();
    second.assertFails("mismatch");
    assertTrue(second.output().contains(block("text", "mismatch").strip()), second::output);
  }
}
