package dev.ivory.inspector.initializers;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.util.SourcePositions;
import java.io.IOException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The digits of one file's literals, which its trees have lost. */
public final class LiteralTexts {
  private final CompilationUnitTree unit;
  private final SourcePositions positions;
  private @Nullable CharSequence source;

  public LiteralTexts(CompilationUnitTree unit, SourcePositions positions) {
    this.unit = unit;
    this.positions = positions;
  }

  /** A number as it is written, without its sign and underscores; empty if that is not shown. */
  public String of(LiteralTree tree) {
    try {
      source = source != null ? source : unit.getSourceFile().getCharContent(true);
    } catch (IOException unreadable) {
      source = "";
    }
    int start = (int) positions.getStartPosition(unit, tree);
    while (start >= 0
        && start < source.length()
        && !Character.isDigit(source.charAt(start))
        && source.charAt(start) != '.') {
      start++;
    }
    boolean isFloating = tree.getValue() instanceof Double || tree.getValue() instanceof Float;
    return start < 0 || start >= source.length()
        ? ""
        : source.subSequence(start, end(source, start, isFloating)).toString().replace("_", "");
  }

  /** Where the number that starts at a place ends. */
  public static int end(CharSequence source, int start, boolean isFloating) {
    int at = start;
    char exponent = 'e';
    for (; at < source.length(); at++) {
      char c = source.charAt(at);
      exponent = c == 'x' || c == 'X' ? 'p' : exponent;
      boolean isSign =
          (c == '-' || c == '+')
              && isFloating
              && at > start
              && Character.toLowerCase(source.charAt(at - 1)) == exponent;
      if (!Character.isLetterOrDigit(c) && c != '.' && c != '_' && !isSign) {
        break;
      }
    }
    return at;
  }

  public static @Nullable BigDecimal decimal(String text) {
    try {
      boolean suffixed = !text.isEmpty() && "fFdD".indexOf(text.charAt(text.length() - 1)) >= 0;
      BigDecimal decimal = new BigDecimal(text.substring(0, text.length() - (suffixed ? 1 : 0)));
      return Math.abs((long) decimal.scale()) < 10_000 ? decimal : null;
    } catch (NumberFormatException other) {
      return null;
    }
  }

  /** The radix of a literal in small letters. */
  public static int radix(String text, boolean isIntegral) {
    if (text.startsWith("0x") || text.startsWith("0b")) {
      return text.charAt(1) == 'x' ? 16 : 2;
    }
    return isIntegral
            && text.length() > 1
            && text.charAt(0) == '0'
            && Character.isDigit(text.charAt(1))
        ? 8
        : 10;
  }
}
