package dev.ivory.cli;

import dev.ivory.inspector.Finding;
import dev.ivory.inspector.SourceFile;
import org.jspecify.annotations.Nullable;

/** A slip at its place in a file, without the file's trees. Lines and columns count from 1. */
record LocatedFinding(
    String path,
    long line,
    int column,
    long endLine,
    int endColumn,
    Finding.Rule rule,
    String message,
    @Nullable String replacement) {
  static LocatedFinding of(Finding finding, SourceFile file) {
    return new LocatedFinding(
        file.name(),
        file.line(finding.start()),
        file.column(finding.start()),
        file.line(finding.end()),
        file.column(finding.end()),
        finding.rule(),
        finding.message(),
        finding.replacement());
  }

  String text() {
    return Terminal.oneLine(path + ":" + line + ":" + column + ": " + message);
  }
}
