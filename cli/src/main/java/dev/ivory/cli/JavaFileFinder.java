package dev.ivory.cli;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Lists Java files. */
final class JavaFileFinder {
  private JavaFileFinder() {}

  /** Each file once, by its real path, which is given from the folder if it lies inside that. */
  static SortedMap<String, Path> under(Path folder, List<Path> paths, Consumer<String> notes)
      throws IOException {
    Path base = folder.toRealPath();
    SortedMap<String, Path> files = new TreeMap<>();
    Set<Path> entered = new HashSet<>();
    for (Path given : paths) {
      Path start = folder.resolve(given);
      if (!Files.isDirectory(start) && !start.toString().endsWith(".java")) {
        notes.accept(
            given
                + ": skipped: it is no Java file"
                + (start.toString().endsWith(".jar") ? "; unpack it first" : ""));
      }
      Files.walkFileTree(
          start,
          Set.of(FileVisitOption.FOLLOW_LINKS),
          Integer.MAX_VALUE,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes)
                throws IOException {
              return entered.add(directory.toRealPath()) && !directory.endsWith(".git")
                  ? FileVisitResult.CONTINUE
                  : FileVisitResult.SKIP_SUBTREE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
                throws IOException {
              if (file.toString().endsWith(".java") && attributes.isRegularFile()) {
                Path real = file.toRealPath();
                files.put(name(real, base), real);
              } else if (file.toString().endsWith(".java")) {
                notes.accept(file + ": skipped: it leads to no file");
              } else if (!file.equals(start)
                  && file.toString().toLowerCase(Locale.ROOT).endsWith(".java")) {
                notes.accept(
                    name(file.toAbsolutePath().normalize(), base)
                        + ": skipped: javac takes only .java in small letters");
              }
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException cause) {
              if (!(cause instanceof FileSystemLoopException)) {
                notes.accept(file + ": skipped: it cannot be read");
              }
              return FileVisitResult.CONTINUE;
            }
          });
    }
    return files;
  }

  /** A path's URI has its true bytes, where its text has only those that the locale can spell. */
  private static String name(Path file, Path base) {
    String path = file.toUri().getPath();
    String folder = base.toUri().getPath();
    return path.startsWith(folder) ? path.substring(folder.length()) : path;
  }

  /** Whether a name that {@link #under} gave is not relative. */
  static boolean isOutside(String name) {
    return name.startsWith("/");
  }
}
