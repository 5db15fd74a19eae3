package dev.ivory.engine;

import static java.util.Objects.requireNonNull;

import dev.ivory.internal.evaluation.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One written value that its check does not allow. The doubles only describe it.
 *
 * @param index such as {@code [2][0]}, or empty for a single value
 * @param right the value to paste
 * @param steps how many steps of its type it is from that, or null if it is no finite number
 * @param error the written value less the exact one
 * @param rightDigits for a decimal literal that is only short, how many digits it has; else 0
 */
public record WrongEntry(
    String index,
    Written.Single written,
    Value exact,
    Object right,
    @Nullable BigInteger steps,
    BigDecimal error,
    BigDecimal value,
    int rightDigits) {
  /** Whether its steps are ulps of a double or a float. */
  public boolean isFloating() {
    return right instanceof Double || right instanceof Float;
  }

  /** The error as a part of the value; as large as can be if there is no such part. */
  public double relativeError() {
    return steps == null || value.signum() == 0
        ? Double.MAX_VALUE
        : error.abs().divide(value.abs(), MathContext.DECIMAL64).doubleValue();
  }

  /**
   * The annotation's member that allows all of some finite misses: {@code ulps} if that is under so
   * many steps, and else the least power of ten for {@code within}.
   */
  public static String tolerance(List<WrongEntry> misses, int manySteps) {
    BigInteger steps = BigInteger.ZERO;
    BigDecimal size = BigDecimal.ZERO;
    for (WrongEntry miss : misses) {
      steps = steps.max(requireNonNull(miss.steps));
      size = size.max(miss.error.abs());
    }
    // An error has six digits, so a margin keeps its rounding from mattering.
    size = size.multiply(new BigDecimal("1.0001"));
    return steps.compareTo(BigInteger.valueOf(manySteps)) < 0 && misses.get(0).isFloating()
        ? "ulps = " + steps
        : "within = 1e" + (size.precision() - size.scale());
  }
}
