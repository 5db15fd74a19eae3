package dev.ivory.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ivory.inspector.SourceFile;
import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;

/** A diff of edits to a file, as {@code git apply} and {@code patch} read it. */
final class UnifiedDiff {
  static final String NOTHING =
      "the patch is empty; git apply takes an empty patch only with --allow-empty";

  static final UnifiedDiff EMPTY = new UnifiedDiff(new byte[0]);
  private static final int CONTEXT = 3;

  /** Text that takes the place of that between two positions. */
  record Edit(int start, int end, String text) {}

  /** What some whole lines become. */
  private record Change(int first, int last, List<String> lines) {}

  private final byte[] bytes;

  private UnifiedDiff(byte[] bytes) {
    this.bytes = bytes;
  }

  /** In the file's own encoding. */
  byte[] bytes() {
    return bytes.clone();
  }

  /**
   * The edits are in order, and one that overlaps an earlier one is left out. There is no header
   * line of git's own, so that the path counts from the folder where the diff is applied.
   */
  static UnifiedDiff of(SourceFile file, List<Edit> edits) {
    if (edits.isEmpty()) {
      return EMPTY;
    }
    List<String> old = lines(file.original());
    List<Change> changes = changes(file.original(), old, edits);
    StringBuilder hunks = new StringBuilder();
    int added = 0;
    for (int first = 0, next; first < changes.size(); first = next) {
      next = first + 1;
      while (next < changes.size()
          && changes.get(next).first - changes.get(next - 1).last <= 2 * CONTEXT + 1) {
        next++;
      }
      added += hunk(old, changes.subList(first, next), added, hunks);
    }
    ByteArrayOutputStream diff = new ByteArrayOutputStream();
    diff.writeBytes(
        ("--- " + quoted("a/" + file.name()) + "\n+++ " + quoted("b/" + file.name()) + "\n")
            .getBytes(UTF_8));
    diff.writeBytes(hunks.toString().getBytes(file.charset()));
    return new UnifiedDiff(diff.toByteArray());
  }

  private static List<Change> changes(String text, List<String> old, List<Edit> edits) {
    List<Change> changes = new ArrayList<>();
    Deque<Edit> waiting = new ArrayDeque<>(edits);
    for (int line = 0, start = 0, end; line < old.size(); line++, start = end) {
      end = start + old.get(line).length();
      int first = line;
      int copied = start;
      StringBuilder edited = new StringBuilder();
      while (!waiting.isEmpty() && (waiting.element().start < end || line == old.size() - 1)) {
        Edit edit = waiting.remove();
        if (edit.start >= copied) {
          edited.append(text, copied, edit.start).append(edit.text);
          copied = edit.end;
        }
        while (copied >= end && line + 1 < old.size()) {
          end += old.get(++line).length();
        }
      }
      if (!edited.isEmpty()) {
        changes.add(new Change(first, line, lines(edited.append(text, copied, end).toString())));
      }
    }
    return changes;
  }

  /** Gives how many lines it adds. */
  private static int hunk(
      List<String> old, List<Change> changes, int addedBefore, StringBuilder hunks) {
    int from = Math.max(0, changes.get(0).first - CONTEXT);
    int to = Math.min(old.size(), changes.get(changes.size() - 1).last + CONTEXT + 1);
    StringBuilder body = new StringBuilder();
    int growth = 0;
    int line = from;
    for (Change change : changes) {
      old.subList(line, change.first).forEach(kept -> write(' ', kept, body));
      write(old.subList(change.first, change.last + 1), change.lines, body);
      growth += change.lines.size() - (change.last + 1 - change.first);
      line = change.last + 1;
    }
    old.subList(line, to).forEach(kept -> write(' ', kept, body));
    hunks
        .append(
            "@@ -"
                + (from + 1)
                + ","
                + (to - from)
                + " +"
                + (from + 1 + addedBefore)
                + ","
                + (to - from + growth)
                + " @@\n")
        .append(body);
    return growth;
  }

  private static List<String> lines(String text) {
    return List.of(text.split("(?<=\n)", 0));
  }

  private static void write(List<String> old, List<String> replacement, StringBuilder body) {
    int kept = old.size() == 1 ? replacement.indexOf(old.get(0)) : -1;
    if (kept < 0) {
      old.forEach(line -> write('-', line, body));
    }
    for (int k = 0; k < replacement.size(); k++) {
      write(k == kept ? ' ' : '+', replacement.get(k), body);
    }
  }

  private static void write(char mark, String line, StringBuilder body) {
    body.append(mark)
        .append(line)
        .append(line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n");
  }

  /** As git writes a path: in quotes and with octal escapes, unless it is plain ASCII. */
  private static String quoted(String path) {
    if (path.chars().allMatch(c -> c >= ' ' && c < 0x7F && c != '"' && c != '\\')) {
      return path.contains(" ") ? path + "\t" : path;
    }
    StringBuilder text = new StringBuilder("\"");
    for (byte b : path.getBytes(UTF_8)) {
      text.append(
          b >= ' ' && b < 0x7F && b != '"' && b != '\\'
              ? Character.toString(b)
              : String.format(Locale.ROOT, "\\%03o", b & 0xFF));
    }
    return text.append('"').toString();
  }
}
