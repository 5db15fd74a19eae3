package example;

import dev.ivory.Ivory;

public final class Main {
  @Ivory("1/√2")
  static final double HALF_ROOT = IvoryMain.HALF_ROOT;

  @Ivory("√8")
  static final String TEXT = IvoryMain.TEXT;

  @Ivory("table(k, 1, 4096, k^2)")
  static final int[] SQUARES = IvoryMain.SQUARES;

  // Each of these needs another method of the generated class, for Animal Sniffer to see.
  @Ivory("table(k, 1, 1000, table(j, 0, mod(k, 2), isPrime(k)))")
  static java.util.List<java.util.List<Boolean>> TRUTHS;

  @Ivory("table(k, 1, 1000, [[k], [k], [k], [k], [k], [k]])")
  static Primitives[] OBJECTS;

  @Ivory(
      "table(k, 1, 1, [table(j, 1, 1000, j), table(j, 1, 1000, j), table(j, 1, 1000, j), table(j, 1, 1000, j), table(j, 1, 1000, j), table(j, 1, 1000, j)])")
  static Primitives[] PACKED;

  @Ivory(value = "[2^100, 1/3]", scale = 2)
  static java.math.BigDecimal[] DECIMALS;

  static final class Primitives {
    Primitives(short[] s, char[] c, long[] l, float[] f, double[] d, Integer[] boxes) {}
  }

  public static void main(String[] arguments) {
    if (HALF_ROOT != Math.sqrt(0.5) || !TEXT.equals("2√2") || SQUARES[4095] != 1 << 24) {
      throw new AssertionError(HALF_ROOT + ", " + TEXT + ", " + SQUARES[4095]);
    }
  }
}
