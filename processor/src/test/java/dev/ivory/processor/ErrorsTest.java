package dev.ivory.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a bad field does to a build. */
class ErrorsTest {
  @Test
  void marksThePlaceAtTheAnnotationsValue() {
    Build build =
        Build.of("class A {\n  @Ivory(\n\"(/ 1 (- (× √2 √2) 2))\")\n  static Radical V;\n}");
    assertEquals(
        List.of(
            """
            [ivory:division-by-zero] the divisor is exactly zero
                (/ 1 (- (× √2 √2) 2))
                     ^^^^^^^^^^^^^^^"""),
        build.errors());
    Diagnostic<? extends JavaFileObject> error = build.compilation().errors().get(0);
    assertEquals(3, error.getLineNumber());
    assertEquals(1, error.getColumnNumber());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "double",
        "float",
        "int",
        "long",
        "boolean",
        "String",
        "BigDecimal",
        "Radical",
        "Object",
        "Double",
        "int[][]",
        "Ratio[]"
      })
  void oneMistakeGivesOneError(String type) {
    Build build =
        Build.of(
            """
            class A {
              @Ivory("1/0") static final T V = IvoryA.V;
              @Ivory("V + 1") static final double W = IvoryA.W;
              @Ivory("[V][0]") static final double CHECKED = 3;
              static final Object USE = IvoryA.V;
            }
            """
                .replace(" T ", " " + type + " "),
            "@IvoryAssert(\"X = 1\") class B { @Ivory(\"2\") static int Y; @Ivory(\"Y - 1\") static int X; }");
    assertEquals(List.of("division-by-zero"), build.tags());
    assertEquals(List.of(), build.warnings());
  }

  @Test
  void oneBuildReportsEveryBadField() {
    Build build =
        Build.of(
            """
            @IvoryAssert(value = "GOOD < 1", message = "too big")
            @IvoryAssert("GOOD")
            class A {
              @Ivory("1 +") static int A1;
              @Ivory("GOOF") static int A2;
              @Ivory("√2") static Rational A3;
              @Ivory("2") static int GOOD;
              class B { @Ivory("1/d₀") static Geometric V; }
            }
            """);
    assertEquals(
        List.of("assertion", "not-invertible", "syntax", "type", "type", "unknown-name"),
        build.tags().stream().sorted().toList());
    assertTrue(build.errors().toString().contains("did you mean GOOD?"));
    assertTrue(build.errors().toString().contains("[ivory:assertion] too big"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1/2π | (1/2)*π",
        "1/2π | 1/(2*π)",
        "√2π | √(2*π)",
        "3,14 | decimal comma",
        "3,05 | decimal comma",
        "sqrt(0,05) | decimal comma",
        "1 000 000 | group digits with _",
        "sqrt(2,5) | decimal point",
        "(1 + 2 | closing parenthesis",
        "atan2(1) | takes 2 arguments, not 1",
        "sqr(2) | did you mean sqrt?",
        "9^9^9 | -Aivory.budget"
      })
  void namesTheCause(String expression, String cause) {
    List<String> errors = Build.ofField("BigInteger", expression).errors();
    assertEquals(1, errors.size());
    assertTrue(errors.get(0).contains(cause), errors.get(0));
  }

  @Test
  void theBudgetOptionRaisesTheLimits() {
    String source = "class A { " + Build.field("int", "V", "sign(numerator(2^5000000))") + " }";
    assertEquals(List.of("limit"), Build.of(source).tags());
    assertEquals(1, Build.with(List.of("-Aivory.budget=2"), source).value());
    for (String bad : List.of("=0", "=two", "")) {
      assertEquals(
          List.of("limit"),
          Build.with(
                  List.of("-Aivory.budget" + bad),
                  "class A { @Ivory(\"1\") static int V = IvoryA.V; }")
              .tags());
    }
  }

  @Test
  void digitsRoundOnlyDecimals() {
    String source = "class A { @Ivory(value = \"%s\", digits = %d) static %s V; }";
    assertEquals(
        new BigDecimal("3.14159265358979323846264338328"),
        Build.of(source.formatted("π", 30, "BigDecimal")).value());
    assertEquals(
        new BigDecimal("0.12"), Build.of(source.formatted("1/8", 2, "BigDecimal")).value());
    assertEquals(
        new BigDecimal("0.2"),
        Build.of(source.formatted("√(2+√2)*√(2-√2)*√2/8", 1, "BigDecimal")).value());
    assertEquals(List.of("type"), Build.of(source.formatted("π", 3, "double")).tags());
    assertEquals(List.of("range"), Build.of(source.formatted("π", -3, "BigDecimal")).tags());
  }

  @Test
  void membersCannotComeFromAGeneratedClass() {
    String other = "class B { @Ivory(\"2\") int N; @Ivory(\"2\") String TEXT; }";
    assertEquals(
        List.of("syntax"), Build.of("class A { @Ivory(IvoryB.TEXT) double V; }", other).tags());
    assertEquals(
        List.of("range"),
        Build.of("class A { @Ivory(value = \"1/8\", digits = IvoryB.N) BigDecimal V; }", other)
            .tags());
  }
}
