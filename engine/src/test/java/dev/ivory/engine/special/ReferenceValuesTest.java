package dev.ivory.engine.special;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ivory.engine.Evaluated;
import dev.ivory.engine.FieldType;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Each branch of the calculus, against values from PARI/GP and from mpmath. */
class ReferenceValuesTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/reference-values.tsv", delimiter = '\t', numLinesToSkip = 1)
  void agreesWithPari(String formula, String expected) {
    Object outcome =
        Evaluated.of(
                FieldType.of("java.math.BigDecimal", 0), formula, 30, Budget.times(1).share(10))
            .outcome();
    assertEquals(
        expected.startsWith("!")
            ? Tag.valueOf(expected.substring(1))
            : new BigDecimal(expected).stripTrailingZeros(),
        outcome instanceof BigDecimal decimal ? decimal.stripTrailingZeros() : outcome,
        formula);
  }

  /** The points were drawn with a seed, beside huge and tiny ones and those at a zero or a cut. */
  @ParameterizedTest
  @CsvFileSource(resources = "/mpmath-values.tsv", delimiter = '\t', numLinesToSkip = 1)
  @org.junit.jupiter.api.Tag("slow")
  void agreesWithMpmath(String formula, String expected) {
    Object outcome =
        Evaluated.of(FieldType.of("java.math.BigDecimal", 0), formula, 30, Budget.times(1))
            .outcome();
    assertEquals(
        new BigDecimal(expected).stripTrailingZeros(),
        outcome instanceof BigDecimal decimal ? decimal.stripTrailingZeros() : outcome,
        formula);
  }
}
