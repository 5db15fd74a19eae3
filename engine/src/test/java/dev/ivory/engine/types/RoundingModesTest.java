package dev.ivory.engine.types;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ivory.Radical;
import dev.ivory.engine.Calculator;
import dev.ivory.engine.Evaluated;
import dev.ivory.engine.Field;
import dev.ivory.engine.FieldType;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.function.LongToDoubleFunction;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every rounding mode against {@code BigDecimal}, at ties and at the ends of the range. */
class RoundingModesTest {
  private final Random random = new Random(35);

  private static Object rounded(String type, BigDecimal value, Field.Rounding rounding) {
    Calculator calculator = new Calculator(List.of());
    return new Evaluated(
            calculator.fit(value.toString(), FieldType.of(type, 0), rounding),
            calculator.failures())
        .outcome();
  }

  private static Object orType(Supplier<Object> peer) {
    try {
      return peer.get();
    } catch (ArithmeticException inexact) {
      return Tag.TYPE;
    }
  }

  @ParameterizedTest
  @EnumSource(RoundingMode.class)
  void decimalsAgreeWithBigDecimal(RoundingMode mode) {
    for (int trial = 0; trial < 200; trial++) {
      BigDecimal value =
          BigDecimal.valueOf(
              (random.nextBoolean() ? 1 : -1)
                  * (trial % 4 == 0 ? 1000L - random.nextInt(12) : 5L * random.nextInt(2000)),
              2);
      int scale = random.nextInt(6) - 2;
      int digits = 1 + random.nextInt(3);
      Object scaled = orType(() -> value.setScale(scale, mode));
      assertEquals(
          scaled, rounded("java.math.BigDecimal", value, new Field.Rounding(0, scale, mode)));
      assertEquals(scaled, orType(() -> Radical.parse(value.toString()).toBigDecimal(scale, mode)));
      Object ours = rounded("java.math.BigDecimal", value, new Field.Rounding(digits, null, mode));
      assertEquals(
          orType(() -> value.round(new MathContext(digits, mode)).stripTrailingZeros()),
          ours instanceof BigDecimal decimal ? decimal.stripTrailingZeros() : ours);
    }
  }

  /**
   * A value between two neighbours rounds as the same share of the way between two integers does.
   */
  @ParameterizedTest
  @EnumSource(RoundingMode.class)
  void binaryFormatsAgreeWithBigDecimal(RoundingMode mode) {
    for (boolean single : new boolean[] {false, true}) {
      long last =
          single
              ? Float.floatToIntBits(Float.MAX_VALUE)
              : Double.doubleToLongBits(Double.MAX_VALUE);
      long one = single ? Float.floatToIntBits(1) : Double.doubleToLongBits(1);
      LongToDoubleFunction number =
          bits -> single ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
      for (long bits :
          new long[] {0, 1, one - 1, one, one + 1, last - 1, last, random.nextLong(last)}) {
        double low = number.applyAsDouble(bits);
        BigDecimal step = new BigDecimal(single ? Math.ulp((float) low) : Math.ulp(low));
        for (String text : List.of("0", "0.25", "0.5", "0.75", "-0.25", "-0.5", "-0.75")) {
          BigDecimal share = new BigDecimal(text);
          BigDecimal sign = BigDecimal.valueOf(share.signum() < 0 ? -1 : 1);
          BigDecimal value = new BigDecimal(low).multiply(sign).add(share.multiply(step));
          Object expected =
              orType(
                  () -> {
                    double size =
                        number.applyAsDouble(
                            BigDecimal.valueOf(bits)
                                .multiply(sign)
                                .add(share)
                                .setScale(0, mode)
                                .abs()
                                .longValueExact());
                    return Double.isInfinite(size) || (size == 0 && value.signum() != 0)
                        ? Tag.RANGE
                        : size * sign.intValue();
                  });
          Object ours =
              rounded(single ? "float" : "double", value, new Field.Rounding(0, null, mode));
          assertEquals(
              expected,
              ours instanceof Float narrow ? (Object) narrow.doubleValue() : ours,
              low + " and " + text);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-N",
        "N = N",
        "N < 1",
        "max([1, N])",
        "sum([N])",
        "sort([N])",
        "indexOf([1], N)",
        "isDistinct([N, N])",
        "[N] = [1]",
        "N 'm'"
      })
  void nanTakesNoArithmeticOrComparison(String formula) {
    Calculator calculator =
        new Calculator(
            List.of("N = Double.NaN"), name -> name.equals("Double.NaN") ? Double.NaN : null);
    calculator.describe(formula, 0);
    assertEquals(List.of(Tag.DOMAIN), calculator.failures().stream().map(Failure::tag).toList());
  }
}
