package dev.ivory.benchmarks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Released code that the linter and the scan are measured on. It is fetched once, by Maven. */
record Corpus(Path folder) {
  /** A number that was drawn at random from it, and its label. */
  record Sample(String project, String file, int line, String literal, String shape, String kind) {
    boolean hasDefinition() {
      return Set.of("maths", "measure", "algorithm").contains(kind);
    }

    String path() {
      return project + "/" + file;
    }
  }

  static List<List<String>> rows(String table) {
    try (InputStream in = requireNonNull(Corpus.class.getResourceAsStream("/" + table))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .skip(1)
          .map(row -> List.of(row.split("\t", -1)))
          .toList();
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  static List<Sample> sample() {
    return rows("sample.tsv").stream()
        .map(
            cells ->
                new Sample(
                    cells.get(0),
                    cells.get(1),
                    Integer.parseInt(cells.get(2)),
                    cells.get(3),
                    cells.get(4),
                    cells.get(5)))
        .toList();
  }

  /** A table's rows are a folder's name, and Maven coordinates or a module of JDK 25. */
  static Corpus fetch(String table, Path target) {
    Path folder = target.resolve(table.replace(".tsv", ""));
    for (List<String> row : rows(table)) {
      Path project = folder.resolve(row.get(0));
      if (!Files.exists(project)) {
        unpack(row.get(1), project);
      }
    }
    return new Corpus(folder);
  }

  private static void unpack(String coordinates, Path project) {
    String[] parts = coordinates.split(":", -1);
    Path archive = project.resolveSibling(parts[1] + "-" + parts[2] + "-sources.jar");
    if (parts[0].equals("jdk")) {
      archive =
          Path.of(
              Objects.toString(System.getenv("JAVA_25_HOME"), System.getProperty("java.home")),
              "lib",
              "src.zip");
    } else {
      Processes.run(
          List.of(
              "mvn",
              "--quiet",
              "--non-recursive",
              "dependency:copy",
              "-Dartifact=" + coordinates + ":jar:sources",
              "-DoutputDirectory=" + project.resolve("..").toAbsolutePath().normalize()));
    }
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        Path file = project.resolve(entry.getName()).normalize();
        if (entry.getName().endsWith(".java")
            && file.startsWith(project.normalize())
            && (!parts[0].equals("jdk") || entry.getName().startsWith(parts[1] + "/"))) {
          Files.createDirectories(file.getParent());
          Files.copy(zip.getInputStream(entry), file, StandardCopyOption.REPLACE_EXISTING);
        }
      }
    } catch (IOException cause) {
      throw new UncheckedIOException(
          "cannot unpack " + coordinates + "; for the JDK's sources, set JAVA_25_HOME", cause);
    }
  }

  long lines() {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> file.toString().endsWith(".java"))
          .mapToLong(file -> read(file).lines().count())
          .sum();
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  static String read(Path file) {
    try {
      return Files.readString(file, ISO_8859_1);
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  static void write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      Files.writeString(file, text, ISO_8859_1);
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }
}
