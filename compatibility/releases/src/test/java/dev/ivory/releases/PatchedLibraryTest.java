package dev.ivory.releases;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.processor.Project;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The scan's patch for a released library applies, and builds with Ivory to the same class files.
 */
@Tag("slow")
class PatchedLibraryTest {
  @TempDir Path folder;

  @Test
  void jlayer() throws Exception {
    List<Path> sources = new ArrayList<>();
    URL decoder = getClass().getResource("/javazoom/jl/decoder/Decoder.java");
    try (JarFile jar = ((JarURLConnection) decoder.openConnection()).getJarFile()) {
      for (JarEntry entry :
          jar.stream().filter(file -> file.getName().matches("javazoom/[\\w/]+\\.java")).toList()) {
        sources.add(folder.resolve(entry.getName()));
        Files.createDirectories(folder.resolve(entry.getName()).getParent());
        Files.copy(jar.getInputStream(entry), folder.resolve(entry.getName()));
      }
    }
    Map<String, String> before = compile("before", sources);
    Path patch = folder.resolve("ivory.patch");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    assertEquals(
        0,
        new ProcessBuilder(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                "dev.ivory.cli.Main",
                "scan",
                "--patch",
                "javazoom")
            .directory(folder.toFile())
            .redirectOutput(patch.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start()
            .waitFor());
    assertTrue(Files.readString(patch, ISO_8859_1).split("@IvoryCheck", -1).length > 3);
    assertEquals(
        0,
        new ProcessBuilder("git", "apply", "--whitespace=nowarn", "ivory.patch")
            .directory(folder.toFile())
            .start()
            .waitFor());
    assertEquals(before, compile("after", sources));
  }

  private Map<String, String> compile(String name, List<Path> sources) throws IOException {
    Project project = new Project(folder.resolve(name));
    List<Project.Message> messages =
        project.build(
            "javac",
            Stream.concat(Stream.of("-g:none", "-encoding", "ISO-8859-1"), sources.stream())
                .toArray());
    assertEquals(
        List.of(),
        messages.stream()
            .filter(message -> message.kind().equals("error") || message.text().contains("[ivory:"))
            .map(Project.Message::text)
            .toList());
    return project.classFiles();
  }
}
