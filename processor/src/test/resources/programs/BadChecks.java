import dev.ivory.*;
import java.math.*;

class BadChecks {
  @IvoryCheck("table(n, 0, 4, factorial(n))")
  static final int[] SLIP = {1, 1, 2, 6, 25}; // error: mismatch

  @IvoryCheck("[1, 2, 3]")
  static final int[] SHORT = {1, 2}; // error: mismatch

  @IvoryCheck("[-8/27, -3544/2565]")
  static final double[] ROW = {-8.0 / 27, -3554.0 / 2565}; // error: mismatch

  @IvoryCheck("[1/3]")
  static final double[] INTEGER_DIVISION = {1 / 3}; // error: mismatch

  @IvoryCheck("550*0.3048*0.45359237*9.80665")
  static final BigDecimal POWER = new BigDecimal("735.49875"); // error: mismatch

  @IvoryCheck(value = "√2", within = 1e-8)
  static final double SWAPPED = 1.41421365; // error: mismatch

  @IvoryCheck("3*10^9")
  static final int OVERFLOW = 3 * 1000 * 1000 * 1000; // error: range

  @IvoryCheck("1609.344/36")
  static final BigDecimal CUT_SHORT = new BigDecimal("44.7"); // error: mismatch

  enum Speed {
    @IvoryCheck("1852/3600")
    KNOT(0.5144544444444444); // error: mismatch

    Speed(double metresPerSecond) {}
  }

  double local() {
    @IvoryCheck("sin(2π/3)")
    final double sine = 0.8660254037844387; // error: mismatch
    return sine;
  }
}
