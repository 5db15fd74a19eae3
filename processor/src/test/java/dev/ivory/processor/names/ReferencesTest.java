package dev.ivory.processor.names;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.Polynomial;
import dev.ivory.processor.Build;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fields that use other fields. */
class ReferencesTest {
  @Test
  void aReferenceIsTheExactValueInAnyOrder() {
    Build build =
        Build.of(
            """
            class A {
              @Ivory("ROOT^2 + THIRDS[1]*3") static int V;
              @Ivory("√2") static float ROOT;
              @Ivory("table(k, 0, 2, k/3)") static double[] THIRDS;
            }
            """);
    assertEquals(3, build.value());
  }

  @Test
  void innerFieldsHideOuterOnesAndBuiltInNames() {
    Build build =
        Build.of(
            """
            class A {
              @Ivory("1") static int N;
              @Ivory("3") static int PI;
              @Ivory("N") static int OUTER;
              static class B {
                @Ivory("10") static int N;
                @Ivory("100") static int x;
                @Ivory("N + PI + OUTER + x + sum(table(N, 1000, 1000, N))") static int V;
              }
              static class C { @Ivory("x") static Polynomial V; }
            }
            """);
    assertEquals(1114, build.value("IvoryA_B", "V"));
    assertEquals(Polynomial.parse("x"), build.value("IvoryA_C", "V"));
  }

  @Test
  void onlyAFieldThatIsJustItsBuiltInNamesakeIsNoCycle() {
    assertEquals(Math.PI, Build.of("class A { @Ivory(\"PI\") double PI; }").value("IvoryA", "PI"));
    assertEquals(List.of("cycle"), Build.of("class A { @Ivory(\"2*PI\") double PI; }").tags());
  }

  @Test
  void aCycleIsReportedOnceWithItsPath() {
    Build build =
        Build.of(
            "class A {"
                + Build.field("int", "P", "Q")
                + Build.field("int", "Q", "R + 1")
                + Build.field("int", "R", "P")
                + Build.field("int", "S", "R")
                + "}");
    assertEquals(List.of("cycle"), build.tags());
    assertTrue(build.errors().get(0).contains("R -> P -> Q -> R"), build.errors()::toString);
  }

  @ParameterizedTest
  @CsvSource({"# + 1, 2000", "sqrt(# + 2), 2", "# * π/π, 1"})
  @Tag("slow")
  void aChainMayRunThroughTwoThousandFields(String step, double expected) {
    StringBuilder fields = new StringBuilder(Build.field("double", "F2000", "1"));
    for (int k = 1; k < 2000; k++) {
      fields.append(Build.field("double", "F" + k, step.replace("#", "F" + (k + 1))));
    }
    assertEquals(expected, Build.of("class A {" + fields + "}").value("IvoryA", "F1"));
  }

  @Test
  void primitivesAndStringsAreTrueConstants() {
    Build build =
        Build.of(
            """
            class A {
              @Ivory("2^4") static final int V = IvoryA.V;
              @Ivory("√8") static final String TEXT = IvoryA.TEXT;
              @SuppressWarnings(IvoryA.TEXT)
              static boolean isIt(int n) { switch (n) { case V: return true; default: return false; } }
              static final boolean FOUND = isIt(16);
            }
            """);
    assertEquals(true, build.value("A", "FOUND"));
    assertEquals("2√2", build.value("A", "TEXT"));
  }

  @Test
  void javacReadsAnnotationArgumentsBeforeAnyClassIsGenerated() {
    String owner =
        "class A { @Ivory(\"2^4\") static final int N = IvoryA.N; @interface Other { int value(); } }";
    assertEquals(List.of(), Build.of(owner, "@A.Other(IvoryA.N) class B {}").errors());
    assertTrue(
        Build.of(owner, "@A.Other(A.N) class B {}")
            .errors()
            .contains("element value must be a constant expression"));
  }

  @Test
  void aVariableNamedLikeANewFunctionStillMultiplies() {
    assertEquals(
        6,
        Build.of(
                "class A { static final int epochDay = 2; static final int in = 3; @Ivory(\"epochDay(1 + 1) + (in -1)\") static int V; }")
            .value());
  }
}
