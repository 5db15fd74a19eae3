package dev.ivory.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** What the linter is held against: javac's parser on the same files, on all cores. */
public final class ParserAlone {
  private static final int FILES_PER_TASK = 100;

  private ParserAlone() {}

  /** Takes a folder of sources, and prints how many it parsed. */
  public static void main(String[] arguments) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(Path.of(arguments[0]))) {
      files = all.filter(file -> file.toString().endsWith(".java")).toList();
    }
    System.out.println(
        IntStream.range(0, (files.size() + FILES_PER_TASK - 1) / FILES_PER_TASK)
            .parallel()
            .map(
                task ->
                    parse(
                        files.subList(
                            task * FILES_PER_TASK,
                            Math.min(files.size(), (task + 1) * FILES_PER_TASK))))
            .sum());
  }

  private static int parse(List<Path> files) {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager manager =
        javac.getStandardFileManager(problem -> {}, null, UTF_8)) {
      JavacTask task =
          (JavacTask)
              javac.getTask(
                  null,
                  manager,
                  problem -> {},
                  List.of("-proc:none"),
                  null,
                  manager.getJavaFileObjectsFromPaths(files));
      return (int) StreamSupport.stream(task.parse().spliterator(), false).count();
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }
}
