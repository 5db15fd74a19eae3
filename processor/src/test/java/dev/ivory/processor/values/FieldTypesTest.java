package dev.ivory.processor.values;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.ivory.processor.Build;
import dev.ivory.processor.Project;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists, objects and packed tables, as the generated class makes them. */
class FieldTypesTest {
  private static final String IMPORTS = "import java.time.*; import java.util.*; ";

  @TempDir Path folder;

  private static String shown(Object value) {
    if (value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value))
          .mapToObj(k -> shown(Array.get(value, k)))
          .toList()
          .toString();
    }
    return value instanceof List<?> list
        ? list.stream().map(FieldTypesTest::shown).toList().toString()
        : value instanceof Character letter ? Integer.toString(letter) : value.toString();
  }

  @ParameterizedTest
  @CsvSource({"javac, 3", "javac, 1200", "ecj, 1200"})
  void arraysAndListsNestAtAnySize(String compiler, int rows) throws Exception {
    List<String> types =
        List.of(
            "byte[][]",
            "short[][]",
            "char[][]",
            "int[][]",
            "long[][]",
            "Integer[][]",
            "List<int[]>",
            "List<List<Byte>>",
            "List<Character>[]",
            "List<Long[]>");
    StringBuilder fields = new StringBuilder();
    for (int k = 0; k < types.size(); k++) {
      fields.append(
          Build.field(
              types.get(k),
              "V" + k,
              "table(r, 1, " + rows + ", table(c, 1, mod(r, 3), mod(r*c, 128)))"));
    }
    fields.append(
        Build.field(
            "List<List<boolean[]>>[]", "DEEP", "table(r, 1, " + rows + ", [[[isPrime(r)], []]])"));
    Project project = new Project(folder);
    List<Object> arguments =
        new ArrayList<>(
            compiler.equals("javac")
                ? List.of(
                    "--release",
                    "8",
                    "-Xlint:all,-options,-processing,-classfile",
                    "-Xdoclint:all,-missing")
                : List.of());
    arguments.add(project.write("A", IMPORTS + "class A { " + fields + " }"));
    assertEquals(List.of(), project.build(compiler, arguments.toArray()));
    String expected =
        IntStream.rangeClosed(1, rows)
            .mapToObj(r -> IntStream.rangeClosed(1, r % 3).mapToObj(c -> r * c % 128).toList())
            .toList()
            .toString();
    for (int k = 0; k < types.size(); k++) {
      assertEquals(expected, shown(project.value("IvoryA", "V" + k)), types.get(k));
    }
    assertEquals(
        IntStream.rangeClosed(1, rows)
            .mapToObj(r -> "[[[" + BigInteger.valueOf(r).isProbablePrime(50) + "], []]]")
            .toList()
            .toString(),
        shown(project.value("IvoryA", "DEEP")));
    List<?> list = (List<?>) project.value("IvoryA", "V7");
    assertThrows(UnsupportedOperationException.class, () -> Collections.reverse(list));
    assertThrows(
        UnsupportedOperationException.class, () -> Collections.reverse((List<?>) list.get(1)));
  }

  private static Object called(Build build, String name) throws ReflectiveOperationException {
    Method method = build.load("IvoryA").getDeclaredMethod(name);
    method.setAccessible(true);
    return method.invoke(null);
  }

  @Test
  void tenThousandObjectsFitAClassFile() throws ReflectiveOperationException {
    Build build =
        Build.with(
            Build.STRICT,
            IMPORTS
                + "class A { record P(double x, Duration d, BigInteger n) {} @Ivory(\"table(k, 1, 10000, [k + 0.5, k 's', 2^64*k])\") static final List<P> V = IvoryA.V(); }");
    List<?> made = (List<?>) called(build, "V");
    assertEquals(
        "P[x=10000.5, d=PT2H46M40S, n=184467440737095516160000]", made.get(9999).toString());
    assertNotSame(made, called(build, "V"));
  }

  @Test
  void argumentsHaveJustTheTypesOfTheOneUsableConstructor() throws ReflectiveOperationException {
    Build build =
        Build.with(
            Build.STRICT,
            IMPORTS
                + """
        class A {
          static class T {
            final String text;
            T(byte b, char c, Long l, Radical r, List<Short> s, float... f) { text = "" + b + c + l + r + s + f[0]; }
            @Deprecated T(int b, int c, long l, Rational r, List<Short> s, float[] f) { text = "wrong"; }
            @Override public String toString() { return text; }
          }
          record Tree(int value, List<Tree> children) {}
          record Cents(long count) {}
          record Price(Cents cents) {}
          @Ivory("[-1, `c`, -2, 1/2, [3], [Float.NaN]]") static final T V = IvoryA.V();
          @Ivory("[1, [[2, []]]]") static final Tree W = IvoryA.W();
          @Ivory("[5, [6], [[7]]]") static final Price[] sources = IvoryA.sources();
        }""");
    assertEquals("-1c-21/2[3]NaN", called(build, "V").toString());
    assertEquals(
        "Tree[value=1, children=[Tree[value=2, children=[]]]]", called(build, "W").toString());
    assertEquals(
        "[Price[cents=Cents[count=5]], Price[cents=Cents[count=6]], Price[cents=Cents[count=7]]]",
        shown(called(build, "sources")));
  }

  @Test
  void whatCannotBeMadeIsOneTypeError() {
    List<String> types =
        List.of(
            "Hidden",
            "Inner",
            "Abstract",
            "Generic<Integer>",
            "Throwing",
            "Two",
            "Named",
            "Loop",
            "List",
            "List<? extends Number>",
            "BitSet",
            "StringBuilder",
            "HashMap<Integer, Integer>",
            "Thread.State");
    StringBuilder fields = new StringBuilder();
    for (String type : types) {
      fields.append(Build.field(type, "V" + fields.length(), "1"));
    }
    assertEquals(
        Collections.nCopies(types.size(), "type"),
        Build.of(
                IMPORTS
                    + "class A { private record Hidden(int n) {} class Inner { Inner(int n) {} } abstract static class Abstract { Abstract(int n) {} } record Generic<T>(int n) {}"
                    + " static class Throwing { Throwing(int n) throws Exception {} } static class Two { Two(int n) {} Two(long n) {} } record Named(String s) {} record Loop(Back b) {} record Back(Loop l) {} "
                    + fields
                    + " }")
            .tags());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "scale = 2) static double",
        "rounding = RoundingMode.HALF_EVEN) static int",
        "rounding = RoundingMode.UP) static BigDecimal",
        "scale = 0, digits = 1) static BigDecimal"
      })
  void roundingWithoutAMeaningIsRefused(String rest) {
    assertEquals(
        List.of("type"), Build.of("class A { @Ivory(value = \"1\", " + rest + " V; }").tags());
  }

  @Test
  void aWrongInitialiserOfItsOwnFailsTheBuild() {
    assertEquals(
        List.of(
            "[ivory:mismatch] the initialiser is PT18M where the value is PT30M; write Duration.ofMinutes(30)"),
        Build.of(
                IMPORTS
                    + "class A { @Ivory(\"30 'min'\") static final Duration V = Duration.ofSeconds(1080); }")
            .errors());
  }

  @Test
  void constructorsRunOnlyWhenAskedFor() {
    Build build =
        Build.of(
            "class A { record P(int x) { P { if (x > 0) throw new IllegalArgumentException(); } } @Ivory(\"1\") static P BAD; @Ivory(\"[2]\") static int[] V; }");
    assertArrayEquals(new int[] {2}, (int[]) build.value());
  }
}
