package dev.ivory.cli;

import static java.util.Objects.requireNonNull;

import dev.ivory.inspector.Finding;
import dev.ivory.inspector.Linter;
import dev.ivory.inspector.SourceFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Finds likely slips in the numbers of Java sources. */
@Command(
    name = "lint",
    description = {
      "Finds numbers that are likely to be mistyped, with no annotation needed.",
      "The status is 1 if there is one, and 2 if no source could be read or the linter failed on one."
    })
final class LintCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    SARIF
  }

  private record Findings(List<LocatedFinding> findings, UnifiedDiff diff) {}

  private final Terminal terminal;

  @Parameters(paramLabel = "PATH", arity = "1..*", description = "Java files, or folders of them.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text, with one line a finding (the default), or sarif.")
  Format format = Format.TEXT;

  @Option(
      names = "--patch",
      description = "Prints a diff for git apply, run in the same folder, that mends the literals.")
  boolean patch;

  LintCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (patch && format != Format.TEXT) {
      terminal.tell("--patch prints a diff, so it cannot go with --format sarif");
      return Main.BAD_INPUT;
    }
    List<LocatedFinding> all = new ArrayList<>();
    SourceWalk.Counts counts =
        new SourceWalk<>(terminal, this::lint)
            .run(
                paths,
                Linter::prepare,
                findings -> {
                  all.addAll(findings.findings);
                  show(findings);
                });
    if (counts == null) {
      return Main.BAD_INPUT;
    }
    if (counts.read() == 0) {
      terminal.tell("no Java source could be read");
      return Main.BAD_INPUT;
    }
    if (format == Format.SARIF) {
      terminal.print(Sarif.of(all, Main.version()));
    }
    if (patch && all.stream().noneMatch(LintCommand::isMended)) {
      terminal.tell(UnifiedDiff.NOTHING);
    }
    return counts.failed() > 0 ? Main.BAD_INPUT : all.isEmpty() ? 0 : 1;
  }

  private static boolean isMended(LocatedFinding finding) {
    return finding.replacement() != null && !JavaFileFinder.isOutside(finding.path());
  }

  private Findings lint(SourceFile file) {
    List<LocatedFinding> findings = new ArrayList<>();
    List<UnifiedDiff.Edit> edits = new ArrayList<>();
    for (Finding finding : Linter.lint(file)) {
      LocatedFinding located = LocatedFinding.of(finding, file);
      findings.add(located);
      if (patch && isMended(located)) {
        edits.add(
            new UnifiedDiff.Edit(
                finding.start(), finding.end(), requireNonNull(finding.replacement())));
      }
    }
    return new Findings(findings, UnifiedDiff.of(file, edits));
  }

  private void show(Findings findings) {
    terminal.out().writeBytes(findings.diff.bytes());
    terminal.out().flush();
    for (LocatedFinding finding : findings.findings) {
      if (patch) {
        terminal.tell(finding.text() + (isMended(finding) ? "" : ". It is left out of the patch"));
      } else if (format == Format.TEXT) {
        terminal.print(finding.text());
      }
    }
  }
}
