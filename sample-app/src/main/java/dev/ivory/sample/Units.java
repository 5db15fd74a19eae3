package dev.ivory.sample;

import dev.ivory.Ivory;
import dev.ivory.IvoryCheck;
import dev.ivory.Rational;

/** Unit factors from the catalogue, each rounded only once. */
final class Units {
  @Ivory("'in' in 'm'")
  static final Rational METRES_PER_INCH = IvoryUnits.METRES_PER_INCH;

  @Ivory("'psi' in 'Pa'")
  static final double PASCALS_PER_PSI = IvoryUnits.PASCALS_PER_PSI;

  /** A literal that was here before Ivory. The build checks it. */
  @IvoryCheck("'mi' in 'm'")
  static final double METRES_PER_MILE = 1609.344;

  private Units() {}

  static Rational toMetres(Rational inches) {
    return inches.multiply(METRES_PER_INCH);
  }
}
