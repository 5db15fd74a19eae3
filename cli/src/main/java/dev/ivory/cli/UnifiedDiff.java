package dev.ivory.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;

/** A diff of insertions into a text, as {@code git apply} and {@code patch} read it. */
final class UnifiedDiff {
  private static final int CONTEXT = 3;

  private UnifiedDiff() {}

  /** Without git's own header line, so that the path counts from the folder where it is applied. */
  static byte[] of(
      String path, String text, SortedMap<Integer, String> insertions, Charset charset) {
    List<String> old = lines(text);
    NavigableMap<Integer, List<String>> changed = new TreeMap<>();
    for (int line = 0, start = 0; line < old.size(); start += old.get(line++).length()) {
      StringBuilder edited = new StringBuilder(old.get(line));
      for (Map.Entry<Integer, String> insertion :
          insertions.subMap(start, start + edited.length()).entrySet()) {
        edited.insert(
            insertion.getKey() - start + edited.length() - old.get(line).length(),
            insertion.getValue());
        changed.put(line, lines(edited.toString()));
      }
    }
    StringBuilder hunks = new StringBuilder();
    int added = 0;
    for (Integer first = changed.ceilingKey(0); first != null; ) {
      int last = first;
      Integer next = changed.higherKey(last);
      for (; next != null && next - last <= 2 * CONTEXT + 1; next = changed.higherKey(last)) {
        last = next;
      }
      int from = Math.max(0, first - CONTEXT);
      int to = Math.min(old.size(), last + CONTEXT + 1);
      StringBuilder body = new StringBuilder();
      int growth = 0;
      for (int line = from; line < to; line++) {
        List<String> replacement = changed.getOrDefault(line, List.of(old.get(line)));
        write(old.get(line), replacement, body);
        growth += replacement.size() - 1;
      }
      hunks
          .append(
              "@@ -"
                  + (from + 1)
                  + ","
                  + (to - from)
                  + " +"
                  + (from + 1 + added)
                  + ","
                  + (to - from + growth)
                  + " @@\n")
          .append(body);
      added += growth;
      first = next;
    }
    String name = path.contains(" ") ? path + "\t" : path;
    ByteArrayOutputStream diff = new ByteArrayOutputStream();
    diff.writeBytes(
        (changed.isEmpty() ? "" : "--- a/" + name + "\n+++ b/" + name + "\n").getBytes(UTF_8));
    diff.writeBytes(hunks.toString().getBytes(charset));
    return diff.toByteArray();
  }

  private static List<String> lines(String text) {
    return List.of(text.split("(?<=\n)", 0));
  }

  private static void write(String old, List<String> replacement, StringBuilder body) {
    int kept = replacement.indexOf(old);
    if (kept < 0) {
      write('-', old, body);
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
}
