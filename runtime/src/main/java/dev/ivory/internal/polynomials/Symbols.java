package dev.ivory.internal.polynomials;

/**
 * Names of indeterminates and units, coded as longs that sort by letter and then by index, with no
 * index first.
 */
public final class Symbols {
  public static final int NO_INDEX = -1;

  /** The imaginary unit, {@code i₀}. */
  public static final long I = of('i', 0);

  /** Past every letter, so that no text names an opaque symbol. */
  private static final int OPAQUE = Character.MAX_CODE_POINT + 1;

  private Symbols() {}

  /** A symbol that stands for a real number without a normal form, such as π. */
  public static long opaque(int index) {
    return of(OPAQUE, index);
  }

  public static boolean isOpaque(long symbol) {
    return letter(symbol) == OPAQUE;
  }

  public static long of(int letter, int index) {
    return (long) letter << 32 | (index + 1L);
  }

  public static int letter(long symbol) {
    return (int) (symbol >> 32);
  }

  public static int index(long symbol) {
    return (int) (symbol - 1);
  }

  /** The symbol named {@code x}, {@code x₁} or {@code x_1}, or -1 if the name is none. */
  public static long parse(String name) {
    if (name.isEmpty() || Character.getType(name.charAt(0)) != Character.LOWERCASE_LETTER) {
      return -1;
    }
    char letter = name.charAt(0);
    if (name.length() == 1) {
      boolean constant = letter == 'e' || letter == 'π' || letter == 'τ';
      return constant ? -1 : letter == 'i' ? I : of(letter, NO_INDEX);
    }
    int first = name.charAt(1) == '_' ? 2 : 1;
    char zero = first == 2 ? '0' : '₀';
    long index = 0;
    for (int k = first; k < name.length(); k++) {
      int digit = name.charAt(k) - zero;
      boolean leadingZero = k > first && index == 0;
      index = index * 10 + digit;
      if (digit < 0 || digit > 9 || leadingZero || index > Integer.MAX_VALUE) {
        return -1;
      }
    }
    return first == name.length() ? -1 : of(letter, (int) index);
  }

  public static boolean isUnit(long symbol) {
    int letter = letter(symbol);
    return index(symbol) != NO_INDEX && (letter == 'i' || letter == 'h' || letter == 'd');
  }

  public static String name(long symbol) {
    StringBuilder name = new StringBuilder().appendCodePoint(letter(symbol));
    if (symbol != I && index(symbol) != NO_INDEX) {
      String digits = Integer.toString(index(symbol));
      for (int k = 0; k < digits.length(); k++) {
        name.append((char) ('₀' + digits.charAt(k) - '0'));
      }
    }
    return name.toString();
  }
}
