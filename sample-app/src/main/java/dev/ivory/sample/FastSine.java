package dev.ivory.sample;

import dev.ivory.Ivory;
import dev.ivory.IvoryAssert;

/** A fitted polynomial, whose error the build bounds at every point from -π/4 to π/4. */
@IvoryAssert(value = "ERROR < 2^-27", message = "the polynomial is good to 27 bits")
final class FastSine {
  private static final double S1 = -0.16666654611;
  private static final double S2 = 0.0083321608736;
  private static final double S3 = -0.00019515295891;

  /** That of the polynomial itself. Working it out in doubles adds about 1e-16. */
  @Ivory("maxAbs(x, -π/4, π/4, sin(x) - x*(1 + x²*(S1 + x²*(S2 + x²*S3))))")
  static final double ERROR = IvoryFastSine.ERROR;

  private FastSine() {}

  static double sin(double x) {
    double square = x * x;
    return x * (1 + square * (S1 + square * (S2 + square * S3)));
  }
}
