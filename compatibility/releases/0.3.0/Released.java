import dev.ivory.*;
import java.math.*;

/** What the release turned into generated/IvoryReleased.java. */
class Released {
  @Ivory("-2^70/3") static Rational RATIONAL;
  @Ivory("(1 + ∛2)/3 + √(2^89 - 1)") static Radical RADICAL;
  @Ivory("1/(√2 + i)") static Complex COMPLEX;
  @Ivory("h₁*d₀ + i₂/2") static Geometric GEOMETRIC;
  @Ivory("(x + √3*y₁)^2") static Polynomial POLYNOMIAL;
  @Ivory("h₀/(x + √2)") static Ratio RATIO;
  @Ivory("(1 + x)^300") static Polynomial SPLIT_SUM;
  @Ivory("table(k, 1, 500, k)") static int[] SPLIT_ARRAY;
  @Ivory("table(k, 1, 1000, k)") static int[] PACKED_ARRAY;
}
