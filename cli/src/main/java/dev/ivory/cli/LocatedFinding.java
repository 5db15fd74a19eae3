package dev.ivory.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ivory.inspector.Finding;
import dev.ivory.inspector.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * A finding at its place in a file, without the file's trees. Lines and columns count from 1.
 *
 * @param region the place as SARIF counts it
 * @param lineText its line up to its end, without the indentation
 */
record LocatedFinding(
    String path,
    long line,
    int column,
    Region region,
    String lineText,
    Finding.Rule rule,
    String message,
    @Nullable String replacement) {
  /**
   * A place in lines that end only at a line feed, as SARIF's do, and in bytes.
   *
   * @param hasColumns false where a character before it is in an encoding that Ivory does not know
   */
  record Region(
      int startLine,
      int startColumn,
      int endLine,
      int endColumn,
      boolean hasColumns,
      int byteOffset,
      int byteLength) {}

  static LocatedFinding of(Finding finding, SourceFile file) {
    String text = file.text();
    int lineStart = text.lastIndexOf('\n', finding.start() - 1) + 1;
    int endStart = text.lastIndexOf('\n', finding.end() - 1) + 1;
    // A file that is not UTF-8 is read as Latin-1, so there each character is a byte.
    boolean hasColumns =
        file.charset().equals(UTF_8)
            || text.substring(lineStart, finding.end()).chars().allMatch(c -> c < 0x80);
    int mark = file.hasMark() ? 1 : 0;
    Region region =
        new Region(
            lineOf(lineStart, text),
            finding.start() - Math.max(lineStart, mark) + 1,
            lineOf(endStart, text),
            finding.end() - Math.max(endStart, mark) + 1,
            hasColumns,
            finding.start(),
            finding.end() - finding.start());
    String line = file.before(finding.start()) + text.substring(finding.start(), finding.end());
    return new LocatedFinding(
        file.name(),
        file.line(finding.start()),
        file.column(finding.start()),
        region,
        line.strip(),
        finding.rule(),
        finding.message(),
        finding.replacement());
  }

  private static int lineOf(int position, String text) {
    return 1 + (int) text.chars().limit(position).filter(c -> c == '\n').count();
  }

  String text() {
    return Terminal.oneLine(path + ":" + line + ":" + column + ": " + message);
  }
}
