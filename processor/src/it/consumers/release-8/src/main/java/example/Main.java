package example;

import dev.ivory.Ivory;

public final class Main {
  @Ivory("1/√2")
  static final double HALF_ROOT = IvoryMain.HALF_ROOT;

  @Ivory("√8")
  static final String TEXT = IvoryMain.TEXT;

  @Ivory("table(k, 1, 4096, k^2)")
  static final int[] SQUARES = IvoryMain.SQUARES;

  public static void main(String[] arguments) {
    if (HALF_ROOT != Math.sqrt(0.5) || !TEXT.equals("2√2") || SQUARES[4095] != 1 << 24) {
      throw new AssertionError(HALF_ROOT + ", " + TEXT + ", " + SQUARES[4095]);
    }
  }
}
