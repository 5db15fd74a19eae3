package dev.ivory.benchmarks;

import dev.ivory.benchmarks.arithmetic.Answers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How much the linter finds, how often it speaks on released code, and what it costs. */
record LinterFigures(Path root, Path target) {
  Map<String, Supplier<List<Row>>> byName() {
    Map<String, Supplier<List<Row>>> all = new LinkedHashMap<>();
    all.put("lintReports", this::reports);
    all.put("lintSwaps", this::swaps);
    all.put("lintCorpus", () -> findings("lintCorpus", "corpus.tsv"));
    all.put("lintOthers", () -> findings("lintOthers", "other-libraries.tsv"));
    all.put("lintSpeed", this::speed);
    all.put("lintInJavac", this::inJavac);
    return all;
  }

  private Processes.Run lint(Path folder) {
    return Processes.ivory(root.resolve("cli/target/ivory.jar"), folder, "lint", ".");
  }

  private List<Row> reports() {
    Path folder = target.resolve("scratch/reports");
    List<List<String>> typos =
        Stream.concat(rows("typos.tsv").stream(), rows("amounts.tsv").stream()).toList();
    List<List<String>> innocent = rows("innocent.tsv");
    for (int k = 0; k < typos.size(); k++) {
      Corpus.write(
          folder.resolve("Wrong" + k + ".java"), "class A {" + typos.get(k).get(1) + "\n}");
      Corpus.write(
          folder.resolve("Right" + k + ".java"), "class A {" + typos.get(k).get(2) + "\n}");
    }
    for (int k = 0; k < innocent.size(); k++) {
      Corpus.write(
          folder.resolve("RightToo" + k + ".java"), "class A {" + innocent.get(k).get(1) + "\n}");
    }
    List<String> named =
        lint(folder)
            .output()
            .lines()
            .map(line -> line.substring(0, line.indexOf(':')))
            .distinct()
            .toList();
    return List.of(
        new Row(
            "lintReports (found)",
            (double) named.stream().filter(name -> name.startsWith("Wrong")).count(),
            "wrong members",
            typos.size()),
        new Row(
            "lintReports (named)",
            (double) named.stream().filter(name -> name.startsWith("Right")).count(),
            "right members",
            typos.size() + innocent.size()));
  }

  private List<List<String>> rows(String table) {
    return Corpus.read(root.resolve("inspector/src/test/resources").resolve(table))
        .lines()
        .skip(1)
        .map(row -> List.of(row.split("\t", -1)))
        .toList();
  }

  /**
   * Each two neighbours among the third to seventh digits are swapped, in a copy of the whole file.
   */
  private List<Row> swaps() {
    Path corpus = Corpus.fetch("corpus.tsv", target).folder();
    Path folder = target.resolve("scratch/swaps");
    List<String> planted = new ArrayList<>();
    for (Corpus.Sample sample :
        Corpus.sample().stream().filter(Corpus.Sample::hasDefinition).toList()) {
      for (String swapped : swapsOf(sample.literal())) {
        List<String> lines =
            new ArrayList<>(Corpus.read(corpus.resolve(sample.path())).lines().toList());
        lines.set(
            sample.line() - 1,
            lines.get(sample.line() - 1).replaceFirst(Pattern.quote(sample.literal()), swapped));
        Corpus.write(folder.resolve("S" + planted.size() + ".java"), String.join("\n", lines));
        planted.add("S" + planted.size() + ".java:" + sample.line() + ":");
      }
    }
    String output = lint(folder).output();
    return List.of(
        new Row(
            "lintSwaps (found)",
            (double) planted.stream().filter(output::contains).count(),
            "planted",
            planted.size()));
  }

  private static List<String> swapsOf(String literal) {
    Matcher number =
        Pattern.compile("0x[0_.]*([\\p{XDigit}_.]*)|[0_.]*([\\d_.]*)").matcher(literal);
    Answers.check(true, number.lookingAt());
    int group = literal.startsWith("0x") ? 1 : 2;
    int[] digits =
        IntStream.range(number.start(group), number.end(group))
            .filter(at -> Character.isLetterOrDigit(literal.charAt(at)))
            .toArray();
    List<String> swaps = new ArrayList<>();
    for (int k = 2; k < 6 && digits.length >= 7; k++) {
      char[] text = literal.toCharArray();
      text[digits[k]] = literal.charAt(digits[k + 1]);
      text[digits[k + 1]] = literal.charAt(digits[k]);
      swaps.add(new String(text));
    }
    swaps.removeIf(literal::equals);
    return swaps;
  }

  /** Whether a finding is true takes a reader, so they are printed. */
  private List<Row> findings(String name, String table) {
    Corpus corpus = Corpus.fetch(table, target);
    String output = lint(corpus.folder()).output();
    System.err.println(output);
    return List.of(
        new Row(
            name + " (findings)",
            (double) output.lines().count(),
            "million lines",
            (double) corpus.lines() / 1e6));
  }

  private List<Row> speed() {
    Path folder = Corpus.fetch("corpus.tsv", target).folder();
    Set<String> outputs = new HashSet<>();
    DoubleSupplier linter =
        () -> {
          Processes.Run run = lint(folder);
          outputs.add(run.output());
          return run.milliseconds();
        };
    DoubleSupplier parser =
        () ->
            Processes.run(
                    List.of(
                        Processes.jdkTool("java"),
                        "-Xmx512m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        ParserAlone.class.getName(),
                        folder.toString()))
                .milliseconds();
    List<Double> times = Processes.medians(7, List.of(linter, parser));
    Answers.check(1, outputs.size());
    return List.of(new Row("lintSpeed", times.get(0), "javac's parser", times.get(1)));
  }

  private List<Row> inJavac() {
    SampleProject project =
        SampleProject.ofLibrary(target.resolve("scratch"), target.resolve("library"));
    List<DoubleSupplier> runs = new ArrayList<>();
    for (String option : List.of("-Aivory.lint=warn", "-g:source,lines")) {
      List<String> command =
          Stream.concat(
                  Stream.of(Processes.jdkTool("javac"), option),
                  project.argumentsWithProcessor().stream())
              .toList();
      runs.add(() -> Processes.run(command).milliseconds());
    }
    List<Double> times = Processes.medians(7, runs);
    return List.of(new Row("lintInJavac", times.get(0), "Ivory without it", times.get(1)));
  }
}
