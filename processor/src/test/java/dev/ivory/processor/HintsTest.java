package dev.ivory.processor;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hints lead to the cure, and never away from it. */
class HintsTest {
  @ParameterizedTest
  @CsvSource({
    "φ, write GoldenRatio",
    "2γ, write EulerGamma",
    "φ, φ is an indeterminate",
    "LENGHT, did you mean LENGTH?"
  })
  void says(String expression, String hint) {
    assertTrue(error(expression).contains(hint), error(expression));
  }

  @ParameterizedTest
  @ValueSource(strings = {"N", "kg", "AB", "WIDHT"})
  void offersNeitherAStrangerNorTheFieldItself(String expression) {
    assertFalse(error(expression).contains("did you mean"), error(expression));
  }

  private static String error(String expression) {
    return Build.of(
            "class A { static final int LENGTH = 1; "
                + Build.field("double", "WIDTH", expression)
                + " }")
        .errors()
        .get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "π < 3 # the left side is about 3.141592654, and the right 3",
        "[1 'km'] = [1 'mi'] # the left side is 1000 'm', and the right 201168/125 'm'",
        "[1, 2, 3] = [1, 2, √8] # at [2], the left side is 3, and the right 2√2"
      })
  void aFailedAssertionShowsItsSides(String comparison, String sides) {
    List<String> errors =
        Build.of("@IvoryAssert(" + Build.quote(comparison) + ") class A {}").errors();
    assertTrue(errors.get(0).contains(sides), errors::toString);
  }
}
