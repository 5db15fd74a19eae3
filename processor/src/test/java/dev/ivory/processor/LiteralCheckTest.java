package dev.ivory.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Final primitives and strings that keep their own initialisers. */
class LiteralCheckTest {
  private static Build build(String type, String expression, long ulps, String literal) {
    return Build.of(
        "class A { @Ivory(value = \"%s\", ulps = %d) static final %s V = %s; }"
            .formatted(expression, ulps, type, literal));
  }

  @ParameterizedTest
  @CsvSource({
    "double, 1/√2, 0, 0.7071067811865476",
    "double, 1/√2, 1, 0.7071067811865475",
    "double, π/180, 0, Math.PI / 180",
    "double, 2ln(2), 0, 2 * 0.6931471805599453",
    "double, 3, 0, 3",
    "double, 0, 0, -0.0",
    "float, exp(1), 0, 2.7182817f",
    "long, floor(2^63*(√5 - 1)/2), 0, 0x4F1BBCDCBFA53E0AL",
    "boolean, e^π > π^e, 0, true",
    "String, √8, 0, \"2√2\""
  })
  void acceptsARightLiteral(String type, String expression, long ulps, String literal) {
    Build build = build(type, expression, ulps, literal);
    assertEquals(List.of(), build.errors());
    assertEquals(List.of(), build.warnings());
  }

  @ParameterizedTest
  @CsvSource({
    "double, 1/√2, 0, 0.7071067811865475, 1 ulp off; write 0.7071067811865476",
    "double, 1/√2, 1, 0.7071067811865478, 2 ulps off; write 0.7071067811865476",
    "double, 2^-1074, 1, -Double.MIN_VALUE, 2 ulps off; write 5e-324",
    "double, π, 0, 3.1415927f, 'too large by 8.7e-8, or 2.8e-8 of the value; write 3.141592653589793. The likely cause is an f suffix'",
    "double, 1, 9, 0.0 / 0, not finite; write 1.0",
    "float, π, 0, 3.141592f, 3 ulps off; write 3.1415927f",
    "long, 2^40, 0, 1 << 40, 1099511627520 off; write 1099511627776L",
    "boolean, 1 < 2, 0, false, write true",
    "String, 2/4, 0, \"2/4\", write \"1/2\""
  })
  void givesTheDistanceAndTheLiteralToPaste(
      String type, String expression, long ulps, String literal, String advice) {
    Build build = build(type, expression, ulps, literal);
    assertEquals(List.of("mismatch"), build.tags());
    assertTrue(build.errors().get(0).contains(advice), build.errors().get(0));
  }

  @Test
  void warnsOfAnInitialiserThatCannotBeRead() {
    assertEquals(List.of(), build("double", "√2", 0, "Math.sqrt(2)").warnings());
    assertEquals(List.of("mismatch"), build("double", "√2", 0, "Math.sqrt(3)").warningTags());
    Build build = build("double", "√2", 0, "Math.random()");
    assertEquals(List.of(), build.errors());
    assertEquals(List.of("unchecked"), build.warnings().stream().map(Build::tag).toList());
  }

  @Test
  void catchesTheWrongGeneratedConstant() {
    Build build =
        Build.of(
            "class A { @Ivory(\"1\") static final int P = IvoryA.P; @Ivory(\"2\") static final int Q = IvoryA.P; }");
    assertEquals(List.of("mismatch"), build.tags());
  }
}
