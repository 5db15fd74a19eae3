package dev.ivory.internal.syntax;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;

/** Recognises UTF-8 that was read as Windows-1252, ISO-8859-1 or ASCII. */
public final class Encoding {
  /** What Windows-1252 makes of the bytes 0x80 to 0x9F; ISO-8859-1 makes control characters. */
  private static final String WINDOWS = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

  private Encoding() {}

  public static void check(String text) {
    char[] chars = text.toCharArray();
    boolean hasQuotes = text.indexOf('"') >= 0 || text.indexOf('`') >= 0;
    for (int at = 0; at < chars.length; at++) {
      if (chars[at] < 0x80) {
        continue;
      }
      int length = chars[at] == '\uFFFD' ? 1 : sequenceLength(text, at);
      if (length > 0 && hasQuotes && !isAllMisread(text)) {
        return;
      }
      if (length > 0) {
        throw new Failure(
            Tag.ENCODING,
            "this is UTF-8 that was read in another encoding; pass -encoding UTF-8 to the"
                + " compiler, or set project.build.sourceEncoding to UTF-8 in Maven",
            new Span(text, at, at + length));
      }
    }
  }

  /**
   * A text may hold any characters. But a wrong encoding spoils all that are not ASCII, and makes
   * two or more of each.
   */
  private static boolean isAllMisread(String text) {
    for (int at = 0; at < text.length(); at++) {
      boolean isLost =
          text.startsWith("\uFFFD\uFFFD", at) || text.startsWith("\uFFFD\uFFFD", at - 1);
      if (text.charAt(at) >= 0x80 && !isLost) {
        int length =
            sequenceLength(
                text.substring(at, Math.min(text.length(), at + 4)).replace('\uFFFD', '\u0080'), 0);
        if (length == 0) {
          return false;
        }
        at += length - 1;
      }
    }
    return true;
  }

  /**
   * The length of the UTF-8 sequence that the characters here spell as bytes, or 0. Two-byte leads
   * stop short of ×, since ×½ is good text, and past it lie no scripts that expressions use.
   */
  private static int sequenceLength(String text, int at) {
    char lead = text.charAt(at);
    int length =
        lead < 0xC2 ? 0 : lead < '×' ? 2 : lead < 0xE0 ? 0 : lead < 0xF0 ? 3 : lead == 0xF0 ? 4 : 0;
    for (int k = 1; k < length; k++) {
      char c = at + k < text.length() ? text.charAt(at + k) : ' ';
      if ((c < 0x80 || c > 0xBF) && WINDOWS.indexOf(c) < 0) {
        return 0;
      }
    }
    return length;
  }
}
