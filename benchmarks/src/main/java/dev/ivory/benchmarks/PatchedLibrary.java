package dev.ivory.benchmarks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ivory.processor.IvoryProcessor;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A copy of a library's sources, which can be patched and built with Ivory. */
final class PatchedLibrary {
  private final Path folder;
  private final List<String> sources = new ArrayList<>();
  private String encoding = "UTF-8";

  /** Sources for other Java versions and module descriptors are left out. */
  PatchedLibrary(Path library, Path folder) {
    this.folder = folder;
    for (Path file : files(library)) {
      String name = library.relativize(file).toString();
      if (name.endsWith(".java")
          && !name.startsWith("META-INF")
          && !name.endsWith("module-info.java")) {
        Corpus.write(folder.resolve(name), Corpus.read(file));
        sources.add(folder.resolve(name).toString());
        encoding = isUtf8(file) ? encoding : "ISO-8859-1";
      }
    }
  }

  private static boolean isUtf8(Path file) {
    return new String(Corpus.read(file).getBytes(ISO_8859_1), UTF_8).indexOf('\uFFFD') < 0;
  }

  private static List<Path> files(Path folder) {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  /** Applies the scan's patch, and gives how many checks that adds. */
  int patch(Path jar) {
    String diff = Processes.ivory(jar, folder, "scan", "--patch", ".").output();
    Corpus.write(folder.resolve("ivory.patch"), diff);
    Processes.run(
        List.of(
            "git",
            "-C",
            folder.toString(),
            "--git-dir=none",
            "apply",
            "--allow-empty",
            "--whitespace=nowarn",
            "ivory.patch"));
    return diff.split("@IvoryCheck", -1).length - 1;
  }

  /** Each class file with its bytes, unless the build fails or Ivory has anything to say. */
  Optional<Map<String, String>> compile() {
    Path classes = folder.resolve("classes");
    String path =
        SampleProject.jarOf(IvoryProcessor.class) + File.pathSeparator + SampleProject.RUNTIME_JAR;
    Corpus.write(
        folder.resolve("sources"),
        sources.stream()
            .map(source -> '"' + source.replace("\\", "\\\\") + '"')
            .collect(Collectors.joining("\n")));
    Processes.Run run =
        Processes.attempt(
            List.of(
                Processes.jdkTool("javac"),
                "-g:none",
                "-encoding",
                encoding,
                "-cp",
                SampleProject.RUNTIME_JAR,
                "-processorpath",
                path,
                "-d",
                classes.toString(),
                "@" + folder.resolve("sources")),
            "");
    run.output().lines().filter(line -> line.contains("[ivory:")).forEach(System.err::println);
    boolean isClean = run.status() == 0 && !run.output().contains("[ivory:");
    return isClean
        ? Optional.of(
            files(classes).stream().collect(Collectors.toMap(Path::toString, Corpus::read)))
        : Optional.empty();
  }
}
