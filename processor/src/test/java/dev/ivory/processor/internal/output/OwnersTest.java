package dev.ivory.processor.internal.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.Radical;
import dev.ivory.Rational;
import dev.ivory.processor.Build;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Types of every kind and name can own constants. */
class OwnersTest {
  private static final String FIELD = "@Ivory(\"√8\") static final dev.ivory.Radical V = %s.V;";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "class A { # } | IvoryA",
        "package p.q; public class A { # } | p.q.IvoryA",
        "interface A { # } | IvoryA",
        "@interface A { # } | IvoryA",
        "enum A { ONE; # } | IvoryA",
        "record A(int n) { # } | IvoryA",
        "class A<T extends Number> { # } | IvoryA",
        "class A { private static class B { private interface C { # } } } | IvoryA_B_C",
        "class A$B { # } | IvoryA$B",
        "class A { class $L { # } } | IvoryA_$L",
        "class A { @IvoryClass(\"Named$T\") class Größe { # } } | Named$T",
        "@IvoryClass(\"Term\") class A { # } | Term",
        "@IvoryClass(\"Radical\") class A { # } | Radical"
      })
  void generatesAClassFor(String source, String generated) {
    String simpleName = generated.substring(generated.lastIndexOf('.') + 1);
    Build build = Build.with(Build.STRICT, source.replace("#", FIELD.formatted(simpleName)));
    assertEquals(Radical.parse("2√2"), build.value(generated, "V"));
  }

  @Test
  void namesMayHaveAnyLetters() {
    Build build =
        Build.of("class Größe { @Ivory(\"2*φ$1\") static int ΔT; @Ivory(\"21\") static int φ$1; }");
    assertEquals(42, build.value("IvoryGröße", "ΔT"));
  }

  @Test
  void nestedClassesOfOneNameKeepApart() {
    Build build =
        Build.of(
            "class A { class P { class N { @Ivory(\"1\") int V; } } class Q { class N { @Ivory(\"2\") int V; } } }");
    assertEquals(1, build.value("IvoryA_P_N", "V"));
    assertEquals(2, build.value("IvoryA_Q_N", "V"));
  }

  @Test
  void theUsersOwnNamesHideNothing() {
    List<String> sources = new ArrayList<>();
    for (String name :
        List.of(
            "Rational", "String", "Term", "BigInteger", "Object", "System", "Array", "Double")) {
      sources.add("package p; class " + name + " {}");
    }
    sources.add(
        """
        package p;
        class A {
          @Ivory("1/3") static dev.ivory.Rational V;
          @Ivory("√8") static java.lang.String Radical;
          @Ivory("√2 * 10^30") static dev.ivory.Radical Term;
          @Ivory("table(k, 1, 3000, k)") static java.lang.Double[] Part1;
          }
        """);
    Build build = Build.of(sources.toArray(String[]::new));
    assertEquals(Rational.of(1, 3), build.value("p.IvoryA", "V"));
    assertEquals(Radical.parse("√2 * 10^30"), build.value("p.IvoryA", "Term"));
    assertEquals(3000.0, ((Double[]) build.value("p.IvoryA", "Part1"))[2999]);
    assertEquals(
        List.of("type"),
        Build.of("package p; class Rational { @Ivory(\"1\") static Rational V = IvoryRational.V; }")
            .tags());
  }

  @Test
  void fieldsCannotHideBothATypeAndItsPackage() {
    String source = "class A { @Ivory(\"√2\") Object %s; @Ivory(\"1\") int dev; }";
    assertEquals(1, Build.of(source.formatted("V")).value("IvoryA", "dev"));
    assertEquals(List.of("name-clash"), Build.of(source.formatted("Term")).tags());
    assertEquals(
        1,
        Build.of("class A { @Ivory(\"1 ; dev.ivory.Term.of\") int dev; }").value("IvoryA", "dev"));
  }

  @Test
  void aConstantIsPublicOnlyIfItsFieldIs() throws NoSuchFieldException {
    Class<?> type =
        Build.of(
                "public class A { @Ivory(\"1\") public static int P; @Ivory(\"√2\") private static Object Q; }")
            .load("IvoryA");
    assertEquals(Modifier.PUBLIC | Modifier.FINAL, type.getModifiers());
    assertEquals(
        Modifier.PUBLIC | Modifier.STATIC | Modifier.FINAL,
        type.getDeclaredField("P").getModifiers());
    assertEquals(Modifier.STATIC | Modifier.FINAL, type.getDeclaredField("Q").getModifiers());
    assertEquals(Radical.class, type.getDeclaredField("Q").getType());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class IvoryA_B {}",
        "class A_B { @Ivory(\"2\") int W; }",
        "@IvoryClass(\"IvoryA_B\") class Z { @Ivory(\"2\") int W; }"
      })
  void aClashPointsToTheCure(String other) {
    Build build = Build.of("class A { class B { @Ivory(\"1\") int V; } }", other);
    assertEquals(List.of("name-clash"), build.tags());
    assertTrue(build.errors().get(0).contains("@IvoryClass"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a.B", "class", "record", "1st", "A {} class B"})
  void refusesANameThatNoClassCanHave(String name) {
    assertEquals(
        List.of("syntax"),
        Build.of("class A { @IvoryClass(\"" + name + "\") class B { @Ivory(\"1\") int V; } }")
            .tags());
  }
}
