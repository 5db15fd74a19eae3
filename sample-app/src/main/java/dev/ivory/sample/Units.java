package dev.ivory.sample;

import dev.ivory.Ivory;
import dev.ivory.Rational;

/** Unit factors from their legal definitions, each rounded only once. */
final class Units {
  @Ivory("0.0254")
  static final Rational METRES_PER_INCH = IvoryUnits.METRES_PER_INCH;

  @Ivory("0.45359237 * 9.80665 / METRES_PER_INCH^2")
  static final double PASCALS_PER_PSI = IvoryUnits.PASCALS_PER_PSI;

  /** A literal that was here before Ivory. The build checks it. */
  @Ivory("5280 * 12 * METRES_PER_INCH")
  static final double METRES_PER_MILE = 1609.344;

  private Units() {}

  static Rational toMetres(Rational inches) {
    return inches.multiply(METRES_PER_INCH);
  }
}
