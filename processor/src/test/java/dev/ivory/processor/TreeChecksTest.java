package dev.ivory.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The three traps that only javac's trees show. */
class TreeChecksTest {
  @ParameterizedTest
  @CsvSource({
    "static final Radical V = Rational.ONE;, unchecked",
    "static final Radical V = IvoryA.W;, unchecked",
    "static double V = 1.5;, mismatch",
    "static final Double V = 1.5;, mismatch",
    "static final Double V = 1.4142135623730951;, ''",
    "static final Radical V = IvoryA.V;, ''",
    "static final Radical V = (Radical) (IvoryA.V);, ''",
    "static Radical V;, ''"
  })
  void warnsOfAnotherInitialiser(String declaration, String warning) {
    Build build =
        Build.of("class A { @Ivory(\"√2\") " + declaration + " @Ivory(\"√3\") static Radical W; }");
    assertEquals(List.of(), build.errors());
    assertEquals(warning, String.join(",", build.warningTags()));
  }

  @Test
  void refusesAReadOfAFieldThatNothingAssigns() {
    String owner = "class A { @Ivory(\"√2\") static double V; }";
    String reader = "class B { double twice() { return A.V + A.V; } }";
    assertEquals(List.of("unset"), Build.of(owner, reader).tags());
    assertEquals(List.of("unset"), Build.of(reader, owner).tags());
    assertEquals(
        List.of(), Build.of(owner, reader, "class C { static { A.V = IvoryA.V; } }").tags());
    assertEquals(
        List.of(),
        Build.of(owner, "class B { double twice(double V) { return V + IvoryA.V; } }").tags());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "void m() { class L { @Ivory(\"1\") static final int V = 2; } }",
        "Object o = new Object() { @Ivory(\"1\") final int V = 2; };",
        "void m() { @IvoryAssert(\"1 = 2\") class L {} }",
        "Runnable r = () -> { class L { class M { @Ivory(\"1\") int V; } } };"
      })
  void refusesAnnotationsThatNoProcessorSees(String member) {
    assertEquals(List.of("placement"), Build.of("class A { " + member + " }").tags());
  }
}
