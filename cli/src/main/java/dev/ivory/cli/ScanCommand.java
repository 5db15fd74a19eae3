package dev.ivory.cli;

import dev.ivory.inspector.Explained;
import dev.ivory.inspector.Inventory;
import dev.ivory.inspector.SourceFile;
import dev.ivory.inspector.SourceParser;
import dev.ivory.inspector.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Explains the constants of Java sources, or writes the patch that checks them. */
@Command(
    name = "scan",
    description = {
      "Proposes a formula for each constant that it can explain, the wrong ones first.",
      "The status is 1 if one is off."
    })
final class ScanCommand implements Callable<Integer> {
  /** One line of the output, which holds on to no tree. */
  private record Report(Verdict verdict, String line) {}

  private final Terminal terminal;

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
    for (Path path : paths) {
      if (!Files.exists(terminal.folder().resolve(path))) {
        terminal.tell(path + ": no such file or folder");
        return Main.BAD_INPUT;
      }
    }
    if (ToolProvider.getSystemJavaCompiler() == null) {
      terminal.tell("scan needs javac's parser, so run it on a JDK");
      return Main.BAD_INPUT;
    }
    SortedMap<String, Path> files = JavaFileFinder.under(terminal.folder(), paths, terminal::tell);
    Inventory inventory = new Inventory();
    List<Report> reports = new ArrayList<>();
    ConcurrentMap<Path, Set<String>> typesByFolder = new ConcurrentHashMap<>();
    int skipped = 0;
    int done = 0;
    for (Map.Entry<String, Path> file : files.entrySet()) {
      terminal.progress("file " + ++done + " of " + files.size());
      try {
        SourceFile source =
            new SourceParser()
                .parse(List.of(SourceParser.read(file.getKey(), file.getValue(), typesByFolder)))
                .get(0);
        if (source.problem() != null) {
          throw new IOException(source.problem());
        }
        List<Explained> explained = inventory.explain(source);
        explained.forEach(item -> reports.add(new Report(item.verdict(), item.line())));
        if (patch) {
          terminal.out().writeBytes(Patch.of(source, explained, terminal::tell));
        }
      } catch (IOException unreadable) {
        terminal.progress("");
        terminal.tell(file.getKey() + ": skipped: " + unreadable.getMessage());
        skipped++;
      }
    }
    terminal.progress("");
    return conclude(reports, files.size() - skipped, skipped, inventory.annotated());
  }

  private int conclude(List<Report> reports, int read, int skipped, int annotated) {
    reports.sort(Comparator.comparing(Report::verdict));
    Map<Verdict, Long> counts = new EnumMap<>(Verdict.class);
    for (Report report : reports) {
      counts.merge(report.verdict(), 1L, Long::sum);
      if (!patch) {
        terminal.print(report.line());
      } else if (report.verdict() == Verdict.SLIP) {
        terminal.tell(report.line() + ". It is left out of the patch");
      }
    }
    String summary =
        read
            + (read == 1 ? " file" : " files")
            + (skipped == 0 ? "" : " (" + skipped + " skipped)")
            + ", formulas proposed for "
            + reports.size()
            + ": "
            + Arrays.stream(Verdict.values())
                .map(
                    verdict ->
                        counts.getOrDefault(verdict, 0L)
                            + " "
                            + verdict.named(counts.getOrDefault(verdict, 0L)))
                .collect(Collectors.joining(", "))
            + (annotated == 0 ? "" : "; " + annotated + " already annotated and left to the build");
    if (patch) {
      terminal.out().flush();
      terminal.tell(summary);
    } else {
      terminal.print(summary);
    }
    return !patch && (counts.containsKey(Verdict.SLIP) || counts.containsKey(Verdict.NEARLY_RIGHT))
        ? 1
        : 0;
  }
}
