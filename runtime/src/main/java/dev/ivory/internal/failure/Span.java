package dev.ivory.internal.failure;

/** The characters of {@code source} from {@code start} up to but not including {@code end}. */
public record Span(String source, int start, int end) {
  private static final int CONTEXT = 40;
  private static final int LONGEST_MARK = 100;

  public static Span all(String source) {
    return new Span(source, 0, source.length());
  }

  /** From this span's start to the end of {@code last}. */
  public Span to(Span last) {
    return new Span(source, start, last.end);
  }

  public String text() {
    return source.substring(start, end);
  }

  /** The text on one line, with its middle left out if it is too long to quote in a message. */
  public String quote() {
    String text = text().strip().replaceAll("\\s+", " ");
    return text.length() <= 2 * CONTEXT
        ? text
        : text.substring(0, CONTEXT) + "..." + text.substring(text.length() - CONTEXT);
  }

  /** Two indented lines: the source line in which the span starts, and carets under the span. */
  public String marked() {
    int from = start;
    while (from > 0 && start - from < CONTEXT && !endsLine(from - 1)) {
      from--;
    }
    int markEnd = start;
    while (markEnd < end && markEnd - start < LONGEST_MARK && !endsLine(markEnd)) {
      markEnd++;
    }
    int to = markEnd;
    while (!endsLine(to) && to - markEnd < CONTEXT) {
      to++;
    }
    String before = (from > 0 && !endsLine(from - 1) ? "..." : "") + visible(from, start);
    String mark = visible(start, markEnd);
    String after = visible(markEnd, to) + (endsLine(to) ? "" : "...");
    String carets = " ".repeat(columns(before)) + "^".repeat(Math.max(1, columns(mark)));
    return "  " + before + mark + after + "\n  " + carets;
  }

  private boolean endsLine(int index) {
    return index >= source.length() || source.charAt(index) == '\n' || source.charAt(index) == '\r';
  }

  private String visible(int from, int to) {
    return source.substring(from, to).replaceAll("\\p{Cc}", " ");
  }

  private static int columns(String text) {
    String spacing = text.replaceAll("[\\p{Mn}\\p{Cf}]", "");
    return spacing.codePointCount(0, spacing.length());
  }
}
