package dev.ivory.benchmarks;

import dev.ivory.benchmarks.arithmetic.Answers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the scan explains of released code, what it costs, and whether its patches build. */
record ScanFigures(Path root, Path target) {
  /** So many lines above its entry, a table's declaration may stand. */
  private static final int TABLE_HEIGHT = 70;

  Map<String, Supplier<List<Row>>> byName() {
    Map<String, Supplier<List<Row>>> all = new LinkedHashMap<>();
    all.put("scanSample", this::sample);
    all.put("scanSpeed", this::speed);
    all.put("scanPatches", this::patches);
    return all;
  }

  private Path jar() {
    return root.resolve("cli/target/ivory.jar");
  }

  /** Whether a formula is the right one takes a reader, so they are printed. */
  private List<Row> sample() {
    List<String> lines =
        Processes.ivory(jar(), Corpus.fetch("corpus.tsv", target).folder(), "scan", ".")
            .output()
            .lines()
            .toList();
    List<Corpus.Sample> defined =
        Corpus.sample().stream().filter(Corpus.Sample::hasDefinition).toList();
    List<String> found =
        defined.stream()
            .flatMap(
                sample ->
                    lines.stream()
                        .filter(line -> explains(line, sample))
                        .reduce((first, last) -> last)
                        .stream())
            .toList();
    found.forEach(System.err::println);
    return List.of(
        new Row(
            "scanSample (with a formula)",
            found.size(),
            "numbers with a definition",
            defined.size()));
  }

  private static boolean explains(String line, Corpus.Sample sample) {
    Matcher parts =
        Pattern.compile(Pattern.quote(sample.path()) + ":(\\d+): [a-z ]+: -?(\\S+) may be (.*)")
            .matcher(line);
    if (!parts.matches()) {
      return false;
    }
    int above = sample.line() - Integer.parseInt(parts.group(1));
    boolean isList = parts.group(3).matches("(\\w+\\()*(table|join|flatten|\\[).*");
    return Character.isDigit(parts.group(2).charAt(0))
        ? above == 0 && parts.group(2).equals(sample.literal())
        : above == 0
            || (isList && sample.shape().equals("table") && above > 0 && above < TABLE_HEIGHT);
  }

  private List<Row> speed() {
    Path folder = Corpus.fetch("corpus.tsv", target).folder();
    Path released = root.resolve("compatibility/releases/0.2.0/ivory.jar");
    List<Double> times =
        Processes.medians(
            3,
            List.of(
                () -> Processes.ivory(jar(), folder, "scan", ".").milliseconds(),
                () -> Processes.ivory(released, folder, "scan", ".").milliseconds()));
    return List.of(new Row("scanSpeed", times.get(0), "0.2.0", times.get(1)));
  }

  /** Of the libraries that compile with the JDK alone. */
  private List<Row> patches() {
    Path corpus = Corpus.fetch("corpus.tsv", target).folder();
    List<Path> libraries = new ArrayList<>(List.of(target.resolve("library")));
    Corpus.rows("corpus.tsv").stream()
        .filter(row -> !row.get(1).startsWith("jdk:"))
        .forEach(row -> libraries.add(corpus.resolve(row.get(0))));
    int compiled = 0;
    int alike = 0;
    for (Path library : libraries) {
      PatchedLibrary copy =
          new PatchedLibrary(
              library, target.resolve("scratch/patched").resolve(library.getFileName()));
      Optional<Map<String, String>> before = copy.compile();
      if (before.isPresent()) {
        int checks = copy.patch(jar());
        boolean isAlike = before.equals(copy.compile());
        System.err.println(
            library.getFileName()
                + ": "
                + checks
                + " checks, "
                + (isAlike ? "the same classes" : "DIFFERENT"));
        compiled++;
        alike += isAlike ? 1 : 0;
      }
    }
    Answers.check(compiled, alike);
    return List.of(
        new Row("scanPatches (the same class files)", alike, "libraries that compile", compiled));
  }
}
