package dev.ivory.inspector.reading;

import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.ivory.inspector.SourceFile;
import dev.ivory.inspector.evidence.Digits;
import dev.ivory.inspector.evidence.WrittenNumber;
import dev.ivory.inspector.initializers.LiteralTexts;
import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One numeric literal, as it is written. Its sign is kept apart. */
public final class Numeral extends WrittenNumber {
  private static final int LONG_TABLE = 64;

  private final String source;
  private final TreePath path;
  private final int start;
  private final int end;
  private final byte radix;
  private final boolean isNegative;
  private final @Nullable Table table;

  private Numeral(
      String source, TreePath path, int start, int end, boolean isNegative, @Nullable Table table) {
    this.source = source;
    this.path = path;
    this.start = start;
    this.end = end;
    this.isNegative = isNegative;
    this.table = table;
    this.radix =
        (byte)
            (source.charAt(start) == '0' && end > start + 1
                ? LiteralTexts.radix(
                    source.substring(start, start + 2).toLowerCase(Locale.ROOT).replace('_', '0'),
                    !isFloating())
                : 10);
  }

  /**
   * Null for a literal that is no number, that is malformed, that javac made up, or that is written
   * with escapes.
   */
  static @Nullable Numeral at(TreePath path, SourceFile file, @Nullable Table table) {
    Object value = ((LiteralTree) path.getLeaf()).getValue();
    String source = file.text();
    // The parser gives NaN for a malformed floating-point literal.
    boolean isNumber = value instanceof Number number && !Double.isNaN(number.doubleValue());
    int start = isNumber ? file.start(path.getLeaf()) : -1;
    if (start < 0 || start >= source.length()) {
      return null;
    }
    // javac folds a minus sign into a decimal integer.
    boolean isNegative =
        source.charAt(start) == '-'
            || path.getParentPath().getLeaf().getKind() == Tree.Kind.UNARY_MINUS;
    while (start + 1 < source.length()
        && (source.charAt(start) == '-' || Character.isWhitespace(source.charAt(start)))) {
      start++;
    }
    int end = LiteralTexts.end(source, start, value instanceof Double || value instanceof Float);
    boolean isPlain =
        (Character.isDigit(source.charAt(start)) || source.charAt(start) == '.')
            && !source.startsWith("\\", end);
    return isPlain && end - start <= Digits.LONGEST
        ? new Numeral(source, path, start, end, isNegative, table)
        : null;
  }

  public TreePath path() {
    return path;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  @Override
  public String text() {
    return source.substring(start, end);
  }

  @Override
  public int radix() {
    return radix;
  }

  @Override
  public boolean isNegative() {
    return isNegative;
  }

  /** The innermost array initialiser or list that it is an entry of. */
  public @Nullable Table table() {
    return table;
  }

  private Number number() {
    return (Number) ((LiteralTree) path.getLeaf()).getValue();
  }

  @Override
  public boolean isFloating() {
    return number() instanceof Double || number() instanceof Float;
  }

  @Override
  public boolean isFloat() {
    return number() instanceof Float;
  }

  public boolean isLong() {
    return number() instanceof Long;
  }

  @Override
  public long bits() {
    long value = number().longValue();
    if (radix == 10) {
      return value < 0 ? -value : value;
    }
    return isLong() ? value : value & 0xFFFF_FFFFL;
  }

  @Override
  public double size() {
    if (isFloating()) {
      return Math.abs(number().doubleValue());
    }
    return bits() < 0 ? bits() + 0x1p64 : (double) bits();
  }

  @Override
  public BigDecimal magnitude() {
    if (!isFloating()) {
      return bits() < 0
          ? new BigDecimal(Long.toUnsignedString(bits()))
          : BigDecimal.valueOf(bits());
    }
    BigDecimal written = radix == 10 ? LiteralTexts.decimal(text().replace("_", "")) : null;
    return written == null ? new BigDecimal(size()) : written;
  }

  /** With an exponent, the point is not where the magnitude has it. */
  @Override
  public int wholeDigits() {
    int count = 0;
    for (int at = start;
        at < end && (Character.isDigit(source.charAt(at)) || source.charAt(at) == '_');
        at++) {
      count += source.charAt(at) == '_' || (count == 0 && source.charAt(at) == '0') ? 0 : 1;
    }
    return isFloating() ? count : Integer.MAX_VALUE;
  }

  /** Whether it is an entry of a table so long that only the table's own law says much of it. */
  public boolean isInLongTable() {
    return table != null && table.total() >= LONG_TABLE;
  }

  /** Whether it may be a float that was printed as a double, or the head of a split number. */
  public boolean endsInZeroBits() {
    if (!isFloating() || size() == Math.rint(size()) || magnitude().precision() < 8) {
      return false;
    }
    // Twenty zero bits come by chance once in a million, and in a float eight once in 256.
    if (isFloat()) {
      return Integer.numberOfTrailingZeros(Float.floatToIntBits((float) size())) >= 8;
    }
    double slack = Math.max(magnitude().ulp().doubleValue(), Math.ulp(size()));
    return Long.numberOfTrailingZeros(Double.doubleToLongBits(size())) >= 20
        || (slack < 1e-2 * Math.ulp((float) size()) && Math.abs((float) size() - size()) <= slack);
  }

  @Override
  public @Nullable String restyled(BigDecimal meant) {
    return LiteralStyle.write(meant, this);
  }
}
