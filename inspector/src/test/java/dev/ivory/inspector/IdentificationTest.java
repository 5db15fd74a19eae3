package dev.ivory.inspector;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.engine.Calculator;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Formulas from digits alone. */
class IdentificationTest {

  private static List<Proposal> propose(BigDecimal number) {
    return Identification.of(number.toString());
  }

  private static String shown(String number) {
    return Identification.of(number).stream()
        .map(proposal -> proposal.formula() + "    " + proposal.evidence())
        .collect(Collectors.joining("\n"));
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
        "(322 + 13√70)/900",
        "(18 - √30)/36",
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
        "57.29577951380232",
        "1.644934066848826"
      })
  void aLateWrongDigitIsALikelySlip(String number) {
    assertTrue(shown(number).contains("a likely slip"));
  }

  @Test
  void bitPatternsAreScaledConstantsAndMasksAreNot() {
    assertTrue(shown("0x9E3779B97F4A7C15L").contains("(2^64/GoldenRatio)"));
    for (String mask :
        List.of(
            "0x7FF0000000000000",
            "0x5555555555555555",
            "0x000FFFFFFFFFFFFF",
            "0x0F0F0F0F",
            "0x80000000")) {
      assertEquals(List.of(), Identification.of(mask));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      value = {
        "1609.344 # 'mi' in 'm'",
        "4.5359237 # ('lb' in 'kg')*10",
        "1099511628211L # 'fnv64_prime'",
        "0xEDB88320 # 'crc32_reflected'",
        "-306674912 # int('crc32_reflected')",
        "0x409925604189374C # 'mi' in 'm'    17 digits agree",
        "0x40490FDB # as the bits of a float",
        "6.02214199e23 # superseded by 'avogadro_constant'",
        "9.1093837015e-31 # superseded by 'electron_mass_2022'"
      })
  void namesWhatTheCatalogueHas(String number, String answer) {
    assertTrue(shown(number).contains(answer), () -> shown(number));
  }

  @ParameterizedTest
  @CsvSource({
    "1.003921569, 256/255",
    "1.0039215, ''",
    "0.99999997659, ''",
    "2.178281828459045, ''",
    "1E+999999999, ''"
  })
  void proposesOnlyWhatSomebodyWouldWrite(String number, String formulas) {
    assertEquals(
        formulas,
        Identification.of(number).stream().map(Proposal::formula).collect(Collectors.joining(" ")));
  }

  @Test
  void textThatIsNoNumberGetsNoList() {
    assertNull(Identification.of("3,14"));
  }
}
