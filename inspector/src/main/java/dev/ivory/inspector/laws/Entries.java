package dev.ivory.inspector.laws;

import dev.ivory.engine.FieldType;
import dev.ivory.engine.Written;
import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.evidence.WrittenNumber;
import dev.ivory.inspector.formulas.Expr;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The entries of one flat table. */
public final class Entries {
  /** The formula of a table is tried in doubles, whose own errors stay under this part. */
  private static final double ERROR_OF_DOUBLES = 1e-13;

  private final List<? extends WrittenNumber> numbers;
  private final int width;
  private final String cast;

  private final boolean areIntegers;

  private Entries(List<? extends WrittenNumber> numbers, int width, String cast) {
    this.numbers = numbers;
    this.areIntegers = numbers.stream().noneMatch(WrittenNumber::isFloating);
    this.width = areIntegers ? width : 0;
    this.cast = cast;
  }

  /** The literals of a table. Their type does not show, so they count as ints or longs. */
  public static Entries of(Table table) {
    List<Numeral> entries = table.entries();
    return new Entries(
        entries, entries.stream().anyMatch(Numeral::isLong) ? Long.SIZE : Integer.SIZE, "");
  }

  /** The values of an initialiser, or null unless all are finite numbers. */
  public static @Nullable Entries of(List<Written.Single> singles) {
    List<WrittenNumber> numbers =
        singles.stream().flatMap(single -> Stream.ofNullable(WrittenNumber.of(single))).toList();
    if (numbers.isEmpty() || numbers.size() < singles.size()) {
      return null;
    }
    FieldType type = FieldType.ofValue(singles.get(0).value());
    boolean isSigned =
        IntStream.range(0, singles.size())
            .anyMatch(k -> numbers.get(k).isNegative() && !singles.get(k).isBitPattern());
    return new Entries(
        numbers, type.integerBits(), isSigned && type.integerBits() > 0 ? type.name() : "");
  }

  int count() {
    return numbers.size();
  }

  WrittenNumber get(int k) {
    return numbers.get(k);
  }

  double value(int k) {
    return get(k).isNegative() ? -get(k).size() : get(k).size();
  }

  boolean areIntegers() {
    return areIntegers;
  }

  /** How far a formula's double may be from an entry. One of few digits is taken to be exact. */
  double tolerance(int k) {
    WrittenNumber entry = get(k);
    double ofAZero = entry.roundingError(Math.min(1, get(count() / 2).size() + get(0).size()));
    boolean isRounded = entry.isFloating() && entry.magnitude().precision() > Evidence.UNROUND;
    return Math.max(
        entry.size() * ERROR_OF_DOUBLES + (entry.isFloat() ? 0 : ofAZero),
        isRounded ? entry.tolerance() : entry.roundingError(entry.size()));
  }

  private long mask() {
    return -1L >>> (Long.SIZE - width);
  }

  /** The entries unsigned, or none unless they are primitive integers. */
  long[] bits() {
    return width == 0
        ? new long[0]
        : numbers.stream()
            .mapToLong(entry -> (entry.isNegative() ? -entry.bits() : entry.bits()) & mask())
            .toArray();
  }

  /**
   * The entries whose bits are not the expected ones; or null if over one in a hundred, and one
   * more, are.
   */
  @Nullable List<Law.Outlier> differing(long[] bits, int from, long[] expected, String reason) {
    List<Law.Outlier> outliers = new ArrayList<>();
    for (int k = 0; k < expected.length && outliers.size() <= expected.length / 100 + 1; k++) {
      if (bits[from + k] != expected[k]) {
        outliers.add(withBits(from + k, expected[k], reason));
      }
    }
    return outliers.size() <= expected.length / 100 + 1 ? outliers : null;
  }

  /**
   * A law of bit patterns predicts all digits of all other entries, so nothing is left to weigh.
   */
  private Law.Outlier withBits(int k, long expected, String reason) {
    return new Law.Outlier(
        k,
        new BigDecimal(Long.toUnsignedString(get(k).isNegative() ? -expected & mask() : expected)),
        reason,
        Evidence.OF_A_DOUBLE);
  }

  /**
   * A check holds a decimal entry to the signed value, so then a formula of unsigned ones must
   * wrap.
   */
  Expr wrapped(Expr formula) {
    return cast.isEmpty() ? formula : formula.inside(cast);
  }
}
