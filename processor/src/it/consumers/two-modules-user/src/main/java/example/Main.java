package example;

import dev.ivory.Ivory;
import dev.ivory.Rational;

public final class Main {
  @Ivory("12*units.Si.INCH")
  static final Rational FOOT = IvoryMain.FOOT;

  @Ivory("units.Timeouts.attempts(5 'min') + units.Timeouts.READ/(1 's')")
  static final int SHARED = 40;

  public static void main(String[] arguments) {
    if (!FOOT.equals(Rational.parse("0.3048"))) {
      throw new AssertionError(FOOT);
    }
  }
}
