import dev.ivory.*;
import java.math.*;

class Checks {
  @IvoryCheck("table(n, 0, 5, factorial(n))")
  static final int[] RIGHT = {1, 1, 2, 6, 24, 120};

  @IvoryCheck("[[1/3], [2/3, √2]]")
  static final double[][] RAGGED = new double[][] {{1.0 / 3}, {2.0 / 3, Math.sqrt(2)}};

  @IvoryCheck("floor(2^32*(√5 - 1)/2)")
  static final int MIX = 0x9E3779B9;

  @IvoryCheck("[99, 242]")
  static final byte[] BYTES = {99, (byte) 242};

  @IvoryCheck("2^127 - 1")
  static final BigInteger PRIME = new BigInteger("7fffffffffffffffffffffffffffffff", 16);

  @IvoryCheck("π")
  static final BigDecimal SHORT_PI = new BigDecimal("3.14159");

  @IvoryCheck("π/2")
  static final double BITS = Double.longBitsToDouble(0x3FF921FB54442D18L);

  @IvoryCheck(value = "12/π²", within = 1e-7)
  static final double ROUGH = 1.2158542;

  @IvoryCheck("ROUGH*π²")
  static final int EXACT_BEHIND_IT = 12;

  @IvoryCheck(value = "[0, 1]", within = 1e-15)
  static final double[] NOISE = {6.1e-17, 1};

  enum Unit {
    @IvoryCheck("5280*0.3048")
    MILE("mi", 1609.344);

    Unit(String symbol, double metres) {}
  }

  @IvoryAssert("abs(sum(WEIGHTS) - 1) < 1e-15")
  static class Rule {
    static final double[] WEIGHTS = {1.0 / 6, 2.0 / 3, 1.0 / 6};
  }

  double local() {
    @IvoryCheck("√3/2")
    final double sine = 0.8660254037844386;
    @IvoryCheck("sine^2")
    final float square = 0.75f;
    return sine + square;
  }
}
