package dev.ivory.processor.names;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.engine.Evaluated;
import dev.ivory.processor.Build;
import dev.ivory.processor.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '¬',
      value = {
        "'MBps' # Mbps (megabit per second) or MB/s (megabyte per second)?",
        "'mhz' # mHz (millihertz) or MHz (megahertz)",
        "'NM' # nm (nanometre) or nmi (nautical_mile) or N m (newton metre)",
        "'kmph' # did you mean km/h (kilometre per hour)?",
        "'ppb' # constant; ivory catalogue",
        "'gph' # constant; ivory catalogue",
        "'milimetre' # did you mean millimetre?",
        "'megabite' # megabit or megabyte",
        "'nautical mile' # as in nautical_mile",
        "'square metre' # 'm^2/s'",
        "30 days # write 'days'",
        "5 km # write 'km'",
        "5 min # write 'min'",
        "5 m # write 'm'",
        "5 km in m # write 'km' in 'm'",
        "2 's' in ms # write in 'ms'",
        "2 's' in \"ms\" # write in 'ms'",
        "2 \"ms\" # single ones, as in 'ms'",
        "2 's' to 'ms' # write in 'ms'",
        "2 ‘s’ # straight quotes",
        "20 'C' in 'K' # degrees Celsius are degC",
        "100*(1 + 19%) # write 19 '%'",
        "xy # write x*y"
      })
  void advisesOnUnits(String expression, String advice) {
    String message = Evaluated.of("double", expression).failures().get(0).getMessage();
    assertTrue(message.contains(advice), message);
  }

  @Test
  void aCallIsNoProductOfLetters() {
    assertFalse(error("sq(3)").contains("s*q"), error("sq(3)"));
  }

  @Test
  void aFieldInAnotherAnnotationGetsOneMessageOfIvorys(@TempDir Path folder) throws IOException {
    Project project = new Project(folder);
    List<String> said =
        project
            .build(
                "javac",
                project.write(
                    "A",
                    "class A { @Ivory(\"300\") static final long SWEEP = IvoryA.SWEEP; @Ivory(\"1\") static final int B = IvoryA.B; }"),
                project.writeFile(
                    "B.java",
                    "@interface Every { long value(); } class B { @Every(A.SWEEP) void m() {} }"))
            .stream()
            .map(Project.Message::text)
            .filter(text -> text.startsWith("[ivory:"))
            .toList();
    assertTrue(
        said.size() == 1 && said.get(0).endsWith("write @Every(IvoryA.SWEEP)"), said::toString);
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
        "1e-17 < 2^-58.45 # the left side is 1e-17, and the right about 2.539783828e-18",
        "√2 < 7/5 # the left side is about 1.414213562, and the right 1.4",
        "π = 22/7 # the left side is about 3.141592654, and the right about 3.142857143",
        "[1 'km'] = [1 'mi'] # the left side is 1000 'm', and the right 201168/125 'm'",
        "[1, 2, 3] = [1, 2, √8] # at [2], the left side is 3, and the right 2√2"
      })
  void aFailedAssertionShowsItsSides(String comparison, String sides) {
    List<String> errors =
        Build.of("@IvoryAssert(" + Build.quote(comparison) + ") class A {}").errors();
    assertTrue(errors.get(0).contains(sides), errors::toString);
  }
}
