package dev.ivory.engine.measures;

import static dev.ivory.engine.Evaluated.assertHolds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.Ratio;
import dev.ivory.engine.Evaluated;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import java.time.LocalDate;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The text of measures, and what operations do to dimensions. */
class MeasuresTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "'kg·m²/s**2' = 'kg * m^2 s^-2' = 'kg m^(2) s⁻²' = '(kg/s) (m^2/s)' = 'J'",
        "'m/s/s' = 'm/s^2' && '1/s' = 'Hz' && 'µs' = 'μs' = 'us' = 'microseconds'",
        "2π 'rad' = 1 'rev' && 3 'm'^2 = 3 'm^2' && 2^3 'm' = 8 'm' && √4 'm' = 2 'm'",
        "90 'deg' / 2 's' in 'deg/s' = 45",
        "'rev'/(120 'rpm') in 's' = 1/2",
        "60 'rpm' * 1 'm' in 'm/s' = 2π",
        "(= (in (× 100 'degC') 'degF') 212)",
        " [0, 100] 'degC' in 'degF' = [32, 212]",
        "0 'K' in 'degF' = -459.67",
        "sum([1, 2] 'km') = 3000 'm' && product([1, 2] 'm') = 2 'm^2'",
        "table(k, 1, 2, k 'min')[1] = 120 's' && [1, 2] 'h' = [60, 120] 'min'",
        "6 'm'/([1, 2] 's') = [6, 3] 'm/s'",
        "abs(-2 'm') = min([2 'm', 1 'km']) = cbrt(8 'm^3') = (4 'm^2')^(1/2)",
        "(1 < 2 ? 1 'h' : 2 'h') in 'min' = 60",
        "'MiB' in 'KiB' << 1 = 2048 && 50 '%' = 1/2",
        "solve(t, 0, 9, 2 'm/s' * t 's' = 4 'm') = 2"
      })
  void holds(String comparison) {
    assertHolds(comparison);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      value = {
        "'kg metr' # UNKNOWN_NAME # metr # did you mean metre?",
        "'m2' # UNKNOWN_NAME # m2 # did you mean m^2?",
        "'planck_constant_2018' # UNKNOWN_NAME # planck_constant_2018 # exact, as planck_constant",
        "'KM' # UNKNOWN_NAME # KM # did you mean",
        "'dB' # UNKNOWN_NAME # dB # logarithmic",
        "'ct' # UNKNOWN_NAME # ct # no unit",
        "'mB' # UNKNOWN_NAME # mB # no unit",
        "'kcal/h' # AMBIGUOUS # kcal # kcal_th or kcal_IT",
        "'kilocalories' # AMBIGUOUS # kilocalories # kcal_th",
        "'Mb/s' # AMBIGUOUS # Mb # Mbit or MB",
        "'proton_mass' # AMBIGUOUS # proton_mass # proton_mass_2022",
        "'W/m K' # AMBIGUOUS # W/m K # parentheses",
        "'J/degC' # AMBIGUOUS # degC # K or degR",
        "2*20 'degC' in 'K' # AMBIGUOUS # degC # K or degR",
        "'rpm' in '1/min' # AMBIGUOUS # 'rpm' in '1/min' # 'rev'",
        "1/(60 'rpm') in 's' # AMBIGUOUS # 1/(60 'rpm') in 's' # 2π",
        "'rpm'/'Hz' # AMBIGUOUS # 'rpm'/'Hz' # 2π",
        "'rpm/Hz' # AMBIGUOUS # 'rpm/Hz' # 2π",
        "'rpm' + 'Hz' # AMBIGUOUS # 'rpm' + 'Hz' # 2π",
        "3/4 'in' # AMBIGUOUS # 3/4 'in' # (3/4) 'in' or 3/(4 'in')",
        "'h' in 's'^2 # AMBIGUOUS # 'h' in 's'^ # ('h' in 's')",
        "'(m' # SYNTAX # ( # closing",
        "'m)' # SYNTAX # ) # opening",
        "'m^0.5' # SYNTAX # . # integer",
        "'m^' # SYNTAX # ' # integer",
        "'100 km' # SYNTAX # 1 # before the quotes",
        "'m/' # SYNTAX # ' # name",
        "'(m^10)^10' # LIMIT # (m^10)^10 # at most 99",
        "'m^99999999999' # LIMIT # m^99999999999 # at most 99",
        "'(((((((((((((((((((((m)))))))))))))))))))))' # LIMIT # ( # at most 20",
        "'bt709_luma m' # TYPE # bt709_luma # list",
        "'lb' in 'N' # DIMENSION # 'lb' in 'N' # one side is in 'kg', and the other in 'kg m/s^2'",
        "60 'mph' # DIMENSION # 60 'mph' # add in 'm/s'",
        "2^(1 's') # DIMENSION # (1 's') # add in 's'",
        "'m'^π # DIMENSION # π # rational",
        "table(k, 0, 'm', k)[0] # DIMENSION # 'm' # pure",
        "dot([1] 'm', [1]) # DIMENSION # [1] 'm' # pure",
        "sum([1 'm', 1]) # DIMENSION # sum([1 'm', 1]) # a pure number"
      })
  void isRefusedAtItsPlace(String text, Tag tag, String place, String advice) {
    Failure failure = Evaluated.of("double", text).failures().get(0);
    assertEquals(tag + " " + place, failure.tag() + " " + failure.place().text(), failure::report);
    assertTrue(failure.getMessage().contains(advice), failure::report);
  }

  @Test
  void parseStillRefusesThem() {
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> Ratio.parse("'mi' in 'km'"))
            .getMessage()
            .startsWith("[ivory:syntax]"));
  }

  @Test
  void epochDaysAreLocalDates() {
    Random random = new Random(3);
    for (int k = 0; k < 50; k++) {
      LocalDate date = LocalDate.ofEpochDay(random.nextInt());
      assertHolds(
          "epochDay(%d, %d, %d) = %d"
              .formatted(
                  date.getYear(), date.getMonthValue(), date.getDayOfMonth(), date.toEpochDay()));
    }
    assertEquals(Tag.DOMAIN, Evaluated.of("int", "epochDay(10^30, 1, 1)").outcome());
  }
}
