package dev.ivory.sample;

import dev.ivory.Geometric;
import dev.ivory.Ivory;
import dev.ivory.IvoryAssert;
import dev.ivory.Polynomial;
import dev.ivory.Radical;
import dev.ivory.Ratio;
import java.util.function.DoubleUnaryOperator;

/** Five-point Gauss-Legendre quadrature on [-1, 1], and derivatives by a dual unit. */
@IvoryAssert(
    value =
        """
        table(n, 0, 9, sum(k, 0, 4, WEIGHTS[k] * NODES[k]^n))
          = table(n, 0, 9, (1 + (-1)^n)/(n + 1))
        """,
    message = "the rule is exact through degree 9")
final class Calculus {
  @Ivory("sqrt(5 - 2*sqrt(10/7))/3")
  static double INNER;

  @Ivory("sqrt(5 + 2*sqrt(10/7))/3")
  static double OUTER;

  @Ivory("[-OUTER, -INNER, 0, INNER, OUTER]")
  static final double[] NODES = IvoryCalculus.NODES;

  @Ivory("[(322 - 13√70)/900, (322 + 13√70)/900, 128/225, (322 + 13√70)/900, (322 - 13√70)/900]")
  static final double[] WEIGHTS = IvoryCalculus.WEIGHTS;

  @Ivory("(63x⁵ - 70x³ + 15x)/8")
  static final Polynomial LEGENDRE = IvoryCalculus.LEGENDRE;

  @Ivory("d₀")
  static final Geometric EPSILON = IvoryCalculus.EPSILON;

  private Calculus() {}

  static double integrate(DoubleUnaryOperator function) {
    double sum = 0;
    for (int k = 0; k < NODES.length; k++) {
      sum += WEIGHTS[k] * function.applyAsDouble(NODES[k]);
    }
    return sum;
  }

  /** Since ε² = 0, f(a + ε) = f(a) + f'(a)·ε. The function's one indeterminate is x. */
  static Radical derivative(Ratio function, Radical at) {
    return ((Geometric) function.substitute("x", at.add(EPSILON))).coefficient("d_0");
  }
}
