package dev.ivory.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.ivory.Ivory;
import dev.ivory.engine.Calculator;
import dev.ivory.processor.IvoryProcessor;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sources with many different constants, and the commands that compile them. */
final class SampleProject {
  static final String RUNTIME_JAR = jarOf(Ivory.class);
  private static final String PROCESSOR_JAR = jarOf(IvoryProcessor.class);
  private static final int FIELDS_PER_CLASS = 50;

  /** Types and expressions, in which # is a number that differs from field to field. */
  private static final List<String> MIX =
      List.of(
          "Radical 1/(# + √2)",
          "double 1/sqrt(#)",
          "double #*π/180",
          "Rational #/7 + 1/3",
          "double ln(#)/ln(2)",
          "float sin(π/#)",
          "long floor(2^32 * √#)",
          "double sqrt(# + sqrt(5))/3",
          "double exp(-1/#)",
          "Complex (# + i)^2/√3");

  private final Path directory;
  private final List<String> sources = new ArrayList<>();

  SampleProject(Path directory) {
    this.directory = directory;
  }

  /** A mix of ten formulas, 50 to a class. */
  static SampleProject ofConstants(Path scratch, int count) {
    return new SampleProject(scratch.resolve("constants-" + count))
        .withFields(
            count,
            (k, owner) -> {
              String[] parts = formula(MIX, k);
              return "@Ivory(\"%s\")\n  static final %s C%d = Ivory%s.C%d;"
                  .formatted(parts[1], parts[0], k, owner, k);
            });
  }

  /** The primitives of that mix, as literals with checks. */
  static SampleProject ofChecks(Path scratch, int count) {
    List<String> primitives =
        MIX.stream().filter(line -> Character.isLowerCase(line.charAt(0))).toList();
    return new SampleProject(scratch.resolve("checks-" + count))
        .withFields(
            count,
            (k, owner) -> {
              String[] parts = formula(primitives, k);
              String value = requireNonNull(Calculator.decimal(parts[1], 40)).toPlainString();
              String literal =
                  switch (parts[0]) {
                    case "double" -> "" + Double.parseDouble(value);
                    case "float" -> Float.parseFloat(value) + "f";
                    default -> value + "L";
                  };
              return "@IvoryCheck(\"%s\")\n  static final %s C%d = %s;"
                  .formatted(parts[1], parts[0], k, literal);
            });
  }

  private static String[] formula(List<String> mix, int k) {
    return mix.get(k % mix.size()).replace("#", Integer.toString(k + 1)).split(" ", 2);
  }

  private SampleProject withFields(int count, BiFunction<Integer, String, String> field) {
    for (int first = 0; first < count; first += FIELDS_PER_CLASS) {
      String name = "Sample" + first / FIELDS_PER_CLASS;
      add(
          name,
          IntStream.range(first, Math.min(count, first + FIELDS_PER_CLASS))
              .mapToObj(k -> "  " + field.apply(k, name) + "\n")
              .collect(
                  Collectors.joining("", "import dev.ivory.*;\nclass " + name + " {\n", "}\n")));
    }
    return this;
  }

  /** The sources of a library that uses no annotation of Ivory's. */
  static SampleProject ofLibrary(Path scratch, Path library) {
    SampleProject project = new SampleProject(scratch.resolve("library"));
    project.add("Empty", "");
    try (Stream<Path> files = Files.walk(library)) {
      files
          .map(Path::toString)
          .filter(file -> file.endsWith(".java"))
          .sorted()
          .forEach(project.sources::add);
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
    return project;
  }

  void add(String className, String source) {
    try {
      Files.createDirectories(directory.resolve("generated"));
      Files.createDirectories(directory.resolve("copies"));
      sources.add(Files.writeString(directory.resolve(className + ".java"), source).toString());
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  String classes() {
    return directory.resolve("classes").toString();
  }

  List<String> argumentsWithProcessor() {
    return argumentsWith(PROCESSOR_JAR, RUNTIME_JAR);
  }

  List<String> argumentsWith(String processorJar, String runtimeJar) {
    String path = processorJar + File.pathSeparator + runtimeJar;
    return arguments(
        List.of("-processorpath", path, "-s", directory.resolve("generated").toString()));
  }

  /** With a processor that copies out what a run with Ivory generated. */
  List<String> argumentsAtTheFloor() {
    List<String> options =
        new ArrayList<>(
            List.of(
                "-processorpath",
                jarOf(CopyingProcessor.class),
                "-processor",
                CopyingProcessor.class.getName(),
                "-s",
                directory.resolve("copies").toString()));
    if (requireNonNull(directory.resolve("generated").toFile().list()).length > 0) {
      options.add("-A" + CopyingProcessor.FOLDER + "=" + directory.resolve("generated"));
    }
    return arguments(options);
  }

  /** The name of a file that holds arguments for javac. */
  String inFile(String name, List<String> arguments) {
    Path file = directory.resolve(name);
    Corpus.write(
        file,
        arguments.stream()
            .map(argument -> '"' + argument.replace("\\", "\\\\") + '"')
            .collect(Collectors.joining("\n")));
    return file.toString();
  }

  private List<String> arguments(List<String> own) {
    return Stream.of(
            List.of("-encoding", "UTF-8", "-cp", RUNTIME_JAR, "-d", classes()), own, sources)
        .flatMap(List::stream)
        .toList();
  }

  static String jarOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
    } catch (URISyntaxException cause) {
      throw new IllegalStateException(cause);
    }
  }
}
