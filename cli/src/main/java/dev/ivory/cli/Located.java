package dev.ivory.cli;

import dev.ivory.inspector.Slip;
import dev.ivory.inspector.SourceFile;
import org.jspecify.annotations.Nullable;

/** A slip at its place in a file, without the file's trees. Lines and columns count from 1. */
record Located(
    String path,
    long line,
    int column,
    long endLine,
    int endColumn,
    Slip.Rule rule,
    String message,
    @Nullable String replacement) {
  static Located of(Slip slip, SourceFile file) {
    return new Located(
        file.name(),
        file.line(slip.start()),
        file.column(slip.start()),
        file.line(slip.end()),
        file.column(slip.end()),
        slip.rule(),
        slip.message(),
        slip.replacement());
  }

  String text() {
    return Terminal.oneLine(path + ":" + line + ":" + column + ": " + message);
  }
}
