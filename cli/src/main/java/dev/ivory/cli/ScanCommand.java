package dev.ivory.cli;

import dev.ivory.inspector.Inventory;
import dev.ivory.inspector.Linter;
import dev.ivory.inspector.SourceFile;
import dev.ivory.inspector.Verdict;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Explains the numbers of Java sources, or writes the patch that checks them. */
@Command(
    name = "scan",
    description = {
      "Proposes a formula for each number that it can explain, the wrong ones first.",
      "The status is 1 if one is off, but 0 with --patch."
    })
final class ScanCommand implements Callable<Integer> {
  /** One line of the output, which holds on to no tree. */
  private record Report(Verdict verdict, String line, boolean decidesStatus) {}

  private record Scanned(
      List<Report> reports, int annotated, UnifiedDiff diff, List<String> notes) {}

  private final Terminal terminal;
  private final Inventory inventory = new Inventory();

  @Parameters(paramLabel = "PATH", arity = "1..*", description = "Java files, or folders of them.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--patch",
      description = "Prints a diff for git apply, run in the same folder, that adds @IvoryCheck.")
  boolean patch;

  ScanCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    List<Scanned> files = new ArrayList<>();
    SourceWalk.Counts counts =
        new SourceWalk<>(terminal, this::scan).run(paths, Linter::prepare, files::add);
    if (counts == null) {
      return Main.BAD_INPUT;
    }
    List<Report> reports =
        files.stream()
            .flatMap(file -> file.reports.stream())
            .sorted(Comparator.comparing(Report::verdict))
            .toList();
    String summary = summary(reports, counts, files.stream().mapToInt(Scanned::annotated).sum());
    if (patch) {
      writePatch(files, reports);
      terminal.tell(summary);
    } else {
      reports.forEach(report -> terminal.print(report.line));
      terminal.print(summary);
    }
    if (counts.read() == 0 && counts.skipped() > 0) {
      return Main.BAD_INPUT;
    }
    return !patch
            && reports.stream()
                .anyMatch(
                    report ->
                        report.decidesStatus && report.verdict.compareTo(Verdict.NEARLY_RIGHT) <= 0)
        ? 1
        : 0;
  }

  private Scanned scan(SourceFile file) {
    Inventory.Listing listing = inventory.explain(file);
    List<String> notes = new ArrayList<>();
    UnifiedDiff diff = patch ? Patch.of(file, listing.lines(), notes::add) : UnifiedDiff.EMPTY;
    if (patch && file.name().endsWith("module-info.java")) {
      notes.add(
          file.name() + ": this module needs requires static dev.ivory; to build with checks");
    }
    // A file that is read only in part decides the status only by a slip.
    return new Scanned(
        listing.lines().stream()
            .map(
                line ->
                    new Report(
                        line.verdict(),
                        Terminal.oneLine(line.line()),
                        line.verdict() == Verdict.SLIP
                            || (line.decidesStatus() && file.problem() == null)))
            .toList(),
        listing.annotated(),
        diff,
        notes);
  }

  /** Only now that all files are done, so that a run which is stopped leaves no part of a patch. */
  private void writePatch(List<Scanned> files, List<Report> reports) throws IOException {
    ByteArrayOutputStream diff = new ByteArrayOutputStream();
    for (Scanned file : files) {
      diff.writeBytes(file.diff.bytes());
      file.notes.forEach(note -> terminal.tell(Terminal.oneLine(note)));
    }
    reports.stream()
        .filter(report -> report.verdict == Verdict.SLIP)
        .forEach(report -> terminal.tell(report.line + ". It is left out of the patch"));
    diff.writeTo(terminal.out());
    terminal.out().flush();
    if (diff.size() == 0) {
      terminal.tell("there is nothing to add, so " + UnifiedDiff.NOTHING);
    }
  }

  private static String summary(List<Report> reports, SourceWalk.Counts counts, int annotated) {
    List<String> verdicts = new ArrayList<>();
    for (Verdict verdict : Verdict.values()) {
      long count = reports.stream().filter(report -> report.verdict == verdict).count();
      verdicts.add(count + " " + verdict.named(count));
    }
    return counts.read()
        + (counts.read() == 1 ? " file" : " files")
        + (counts.skipped() == 0 ? "" : " (" + counts.skipped() + " skipped)")
        + ", formulas proposed for "
        + reports.size()
        + ": "
        + String.join(", ", verdicts)
        + (annotated == 0 ? "" : "; " + annotated + " already annotated and left to the build");
  }
}
