package dev.ivory.inspector.formulas;

import dev.ivory.internal.integers.Primes;
import java.util.stream.LongStream;

/**
 * The operations of proposed formulas, in doubles. The exact evaluator confirms whatever these
 * suggest.
 */
final class Doubles {
  private static final double[] FACTORIALS = new double[171];
  private static final long[] PRIMES =
      LongStream.iterate(2, n -> n + 1).filter(Primes::isPrime).limit(2100).toArray();

  static {
    FACTORIALS[0] = 1;
    for (int n = 1; n < FACTORIALS.length; n++) {
      FACTORIALS[n] = n * FACTORIALS[n - 1];
    }
  }

  private Doubles() {}

  static double apply(String operation, double x, double y, int count) {
    return switch (operation) {
      case "+" -> x + y;
      case "-" -> count == 1 ? -x : x - y;
      case "*" -> x * y;
      case "/" -> x / y;
      case "^" -> StrictMath.pow(x, y);
      case "!" -> factorial(x);
      case "sqrt" -> Math.sqrt(x);
      case "cbrt" -> StrictMath.cbrt(x);
      case "exp" -> StrictMath.exp(x);
      case "ln" -> StrictMath.log(x);
      case "log2" -> StrictMath.log(x) / StrictMath.log(2);
      case "log10" -> StrictMath.log10(x);
      case "sin" -> withoutNoise(StrictMath.sin(x), x);
      case "cos" -> withoutNoise(StrictMath.cos(x), x);
      case "tan" -> StrictMath.tan(x);
      case "tanh" -> StrictMath.tanh(x);
      case "asin" -> StrictMath.asin(x);
      case "acos" -> StrictMath.acos(x);
      case "atan" -> StrictMath.atan(x);
      case "round" -> Math.floor(x + 0.5);
      case "trunc" -> x < 0 ? Math.ceil(x - 1e-9) : Math.floor(x + 1e-9);
      case "floor" -> Math.floor(x + 1e-9);
      case "binomial" -> factorial(x) / factorial(y) / factorial(x - y);
      case "prime" -> x <= PRIMES.length ? (double) PRIMES[(int) x - 1] : Double.NaN;
      case "fibonacci" -> Math.rint(StrictMath.pow((1 + Math.sqrt(5)) / 2, x) / Math.sqrt(5));
      default -> Double.NaN;
    };
  }

  private static double factorial(double n) {
    return n >= 0 && n < FACTORIALS.length ? FACTORIALS[(int) n] : Double.NaN;
  }

  /** At a multiple of π, all that is left is the rounding of the angle. */
  private static double withoutNoise(double value, double angle) {
    return Math.abs(value) < 1e-15 * Math.abs(angle) ? 0 : value;
  }
}
