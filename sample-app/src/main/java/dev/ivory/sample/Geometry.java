package dev.ivory.sample;

import dev.ivory.Geometric;
import dev.ivory.Ivory;
import dev.ivory.IvoryAssert;
import dev.ivory.Radical;
import dev.ivory.Rational;
import java.math.BigInteger;

/** The silver and golden ratios, and an exact rotation. */
@IvoryAssert("GOLDEN^2 = GOLDEN + 1")
@IvoryAssert(value = "2cos(π/5) = GOLDEN", message = "a pentagon's diagonal is golden")
final class Geometry {
  @Ivory("(/ 1 (+ (×) √2))")
  static final Radical SILVER = IvoryGeometry.SILVER;

  @Ivory("SILVER")
  static final double SILVER_DOUBLE = IvoryGeometry.SILVER_DOUBLE;

  @Ivory("(1 + √5)/2")
  static final Radical GOLDEN = IvoryGeometry.GOLDEN;

  /** Turns the plane of h₁ and h₂ by 30°. */
  @Ivory("cos(15°) - sin(15°)*h₁*h₂")
  static final Geometric ROTOR = IvoryGeometry.ROTOR;

  @Ivory("h₁")
  static final Geometric EAST = IvoryGeometry.EAST;

  private Geometry() {}

  /** Binet's formula, whose roots cancel exactly. */
  static BigInteger fibonacci(int n) {
    Radical conjugate = Rational.ONE.subtract(GOLDEN);
    return GOLDEN.pow(n).subtract(conjugate.pow(n)).divide(GOLDEN.subtract(conjugate)).floor();
  }

  static Geometric rotate(Geometric vector) {
    return ROTOR.multiply(vector).divide(ROTOR);
  }
}
