package dev.ivory.sample;

import dev.ivory.Ivory;
import dev.ivory.IvoryAssert;

/**
 * The best polynomial for the sine from -π/4 to π/4, whose error the build bounds at every point.
 */
@IvoryAssert(value = "ERROR < 2^-27", message = "the polynomial is good to 27 bits")
final class FastSine {
  @Ivory("minimax(x, 0, π/4, [3, 5, 7], sin(x) - x)")
  private static final double[] S = IvoryFastSine.S;

  /**
   * That of the polynomial with its rounded coefficients. Working it out in doubles adds about
   * 1e-16.
   */
  @Ivory("maxAbs(x, -π/4, π/4, sin(x) - x - sum(double(S) * [x³, x⁵, x⁷]))")
  static final double ERROR = IvoryFastSine.ERROR;

  private FastSine() {}

  static double sin(double x) {
    double square = x * x;
    return x * (1 + square * (S[0] + square * (S[1] + square * S[2])));
  }
}
