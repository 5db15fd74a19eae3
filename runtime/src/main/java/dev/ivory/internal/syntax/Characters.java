package dev.ivory.internal.syntax;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;
import org.jspecify.annotations.Nullable;

/**
 * An expression's characters without their overlines and invisible marks, and where each was. A
 * text or a character in quotes counts as its opening quote alone, so that nothing in it is
 * changed.
 */
final class Characters {
  private static final char OVERLINE = '\u0305';

  private final String source;
  private final int[] codePoints;
  private final int[] offsets;
  private final boolean[] overlined;
  private boolean hasOverline;
  private int length;
  private int firstBracket = Integer.MAX_VALUE;

  Characters(Span span, boolean readsQuotes) {
    this.source = span.source();
    this.codePoints = new int[source.length()];
    this.offsets = new int[source.length() + 1];
    this.overlined = new boolean[source.length() + 1];
    char[] chars = source.toCharArray();
    boolean inComment = false;
    boolean inMeasure = false;
    for (int at = span.start(), next; at < chars.length; at = next) {
      int c = chars[at] < Character.MIN_SURROGATE ? chars[at] : source.codePointAt(at);
      next = at + (c < Character.MIN_SUPPLEMENTARY_CODE_POINT ? 1 : 2);
      inComment = c == ';' || (inComment && c != '\n' && c != '\r');
      if (c == OVERLINE && !inComment) {
        if (length == 0 || overlined[length - 1]) {
          throw new Failure(
              Tag.SYNTAX, "an overline needs a character of its own", new Span(source, at, at + 1));
        }
        overlined[length - 1] = true;
        hasOverline = true;
      } else if (!isInvisible(c)) {
        codePoints[length] = inComment ? ' ' : plain(c);
        if (codePoints[length] == '(' || codePoints[length] == '[' || codePoints[length] == '{') {
          firstBracket = Math.min(firstBracket, length);
        }
        inMeasure ^= codePoints[length] == '\'';
        if ((c == '"' || c == '`') && readsQuotes && !inComment && !inMeasure) {
          next = closingQuote(at) + 1;
        }
        offsets[length++] = at;
      }
    }
    offsets[length] = source.length();
  }

  private int closingQuote(int opening) {
    boolean isText = source.charAt(opening) == '"';
    int closing =
        isText
            ? source.indexOf('"', opening + 1)
            : source.startsWith("`", opening + 2) ? opening + 2 : -1;
    if (closing < 0) {
      throw new Failure(
          Tag.SYNTAX,
          isText
              ? "the closing quote for this one is missing; it must be a straight one, and a text has no escapes"
              : "backticks hold one char, as in `a`; a longer text stands in double quotes",
          new Span(source, opening, opening + 1));
    }
    return closing;
  }

  /** What stands inside the quotes that open at a position, or null if none do. */
  @Nullable String quoted(int position) {
    int opening = offsets[position];
    return source.charAt(opening) == '"' || source.charAt(opening) == '`'
        ? source.substring(opening + 1, closingQuote(opening))
        : null;
  }

  /**
   * Soft hyphens, zero-width spaces, direction marks and byte order marks come with pasted text.
   */
  private static boolean isInvisible(int c) {
    return c == 0xAD || (c >= 0x200B && c <= 0x200F) || c == 0x2060 || c == 0x2061 || c == 0xFEFF;
  }

  /** The usual spelling of a character that typesetting has dressed up. */
  private static int plain(int c) {
    if (c >= ' ' && c < 127) {
      return c;
    }
    if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
      return ' ';
    }
    if (c >= 0xFF01 && c <= 0xFF5E) {
      return c - 0xFF01 + '!'; // Full-width forms.
    }
    return switch (c) {
      case '−', '–', '‐', '‑', '‒' -> '-';
      case '·', '⋅', '∙', '∗', '⨯' -> '×';
      case '÷', '⁄', '∕' -> '/';
      case '⩽', '≦' -> '≤';
      case '⩾', '≧' -> '≥';
      default -> c;
    };
  }

  int length() {
    return length;
  }

  /** The character at a position, or -1 past the end. */
  int at(int position) {
    return position < length ? codePoints[position] : -1;
  }

  boolean startsWith(String prefix, int position) {
    for (int k = 0; k < prefix.length(); k++) {
      if (at(position + k) != prefix.charAt(k)) {
        return false;
      }
    }
    return true;
  }

  boolean hasBracketBefore(int position) {
    return firstBracket < position;
  }

  boolean isOverlined(int position) {
    return position < length && overlined[position];
  }

  boolean hasOverline() {
    return hasOverline;
  }

  int countOverlined(int from, int to) {
    int count = 0;
    for (int position = from; hasOverline && position < to; position++) {
      count += isOverlined(position) ? 1 : 0;
    }
    return count;
  }

  String text(int from, int to) {
    return new String(codePoints, from, to - from);
  }

  Span span(int from, int to) {
    return new Span(source, offsets[from], offsets[Math.min(to, length)]);
  }
}
