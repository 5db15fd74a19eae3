package dev.ivory.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.engine.Calculator;
import dev.ivory.inspector.Inventory;
import dev.ivory.inspector.Proposal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Formulas from digits alone. */
class IdentifyTest {
  private static final Inventory INVENTORY = new Inventory();

  private static List<Proposal> propose(BigDecimal number) {
    return INVENTORY.identify(number.toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-355/113",
        "(1 + √5)/2",
        "√(2 + √2)/2",
        "12/π^2",
        "1/√(2π)",
        "ln(10)/ln(2)",
        "exp(-1/2)",
        "cos(3π/16)",
        "180/π",
        "π/648000",
        "2^(1/12)",
        "2^-53",
        "2^64/3",
        "2/√(π*(π + 4))",
        "π/3 - √3/4",
        "EulerGamma"
      })
  void findsTheFormula(String formula) {
    List<Proposal> proposals = propose(Calculator.decimal(formula, 16));
    assertEquals(
        0,
        Calculator.decimal(formula, 40)
            .compareTo(Calculator.decimal(proposals.get(0).formula(), 40)),
        proposals::toString);
    assertFalse(proposals.get(0).isSlip());
  }

  @Test
  void randomDigitsGetNone() {
    Random random = new Random(7);
    assertTrue(
        IntStream.range(0, 300)
                .filter(
                    k ->
                        !propose(
                                new BigDecimal(
                                    1 + 9 * random.nextDouble(), new MathContext(5 + k % 12)))
                            .isEmpty())
                .count()
            <= 3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3.141592652589793",
        "1.4142135623730591",
        "0.6931471805594953",
        "57.29577951380232"
      })
  void aLateWrongDigitIsALikelySlip(String number) {
    assertTrue(Run.of("identify", number).output().contains("a likely slip"));
  }

  @Test
  void bitPatternsAreScaledConstantsAndMasksAreNot() {
    assertTrue(Run.of("identify", "0x9E3779B97F4A7C15L").output().contains("(2^64/GoldenRatio)"));
    for (String mask :
        List.of(
            "0x7FF0000000000000",
            "0x5555555555555555",
            "0x000FFFFFFFFFFFFF",
            "0x0F0F0F0F",
            "0x80000000")) {
      assertEquals(mask + ": no formula stands out\n", Run.of("identify", mask).output());
    }
  }
}
