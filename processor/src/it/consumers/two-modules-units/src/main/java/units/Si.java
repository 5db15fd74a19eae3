package units;

import dev.ivory.Ivory;

public final class Si {
  private static final int TENTHS_OF_MILLIMETRES = 254;

  @Ivory("TENTHS_OF_MILLIMETRES/10_000")
  public static final double INCH = IvorySi.INCH;
}
