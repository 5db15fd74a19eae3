package dev.ivory.processor.internal.scopes;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import java.util.Arrays;
import java.util.List;

/**
 * The lines and cells of a stored text. Lines end in a semicolon, and their cells are parted by a
 * bar. A percent sign and four hexadecimal digits stand for a character. The first line is the
 * version, 1, and the owner's qualified name.
 */
final class StoredRows {
  private static final String VERSION = "1";

  private final StringBuilder text = new StringBuilder();
  private boolean isInLine;

  StoredRows(String owner) {
    cell(VERSION).cell(owner).endLine();
  }

  StoredRows cell(String content) {
    text.append(isInLine ? "|" : "");
    isInLine = true;
    for (int at = 0; at < content.length(); at++) {
      char c = content.charAt(at);
      if (c < ' ' || c > '~' || "%|;\"\\$".indexOf(c) >= 0) {
        text.append('%').append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        text.append(c);
      }
    }
    return this;
  }

  void endLine() {
    text.append(';');
    isInLine = false;
  }

  @Override
  public String toString() {
    return text.toString();
  }

  /** Text of a later version is a failure, and damaged text an {@link IllegalArgumentException}. */
  static List<List<String>> read(String text) {
    if (!text.startsWith(VERSION + "|") && text.matches("(?s)\\d+\\|.*")) {
      throw new Failure(
          Tag.UNKNOWN_NAME, "holds formulas of a later release; build with that release of Ivory");
    }
    if (!text.startsWith(VERSION + "|") || !text.endsWith(";")) {
      throw new IllegalArgumentException();
    }
    return Arrays.stream(text.split(";", 0))
        .map(row -> Arrays.stream(row.split("\\|", -1)).map(StoredRows::unescape).toList())
        .toList();
  }

  private static String unescape(String cell) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < cell.length(); at += cell.charAt(at) == '%' ? 5 : 1) {
      text.append(
          cell.charAt(at) == '%'
              ? (char) Integer.parseInt(cell, at + 1, at + 5, 16)
              : cell.charAt(at));
    }
    return text.toString();
  }
}
