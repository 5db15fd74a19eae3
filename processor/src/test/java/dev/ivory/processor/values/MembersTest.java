package dev.ivory.processor.values;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.processor.Build;
import dev.ivory.processor.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a formula can read of Java's constants, and what it must not. */
class MembersTest {
  @TempDir Path folder;

  /** Each case is a nested class with an assertion, on a line of its own. */
  private List<String> outcomes(String compiler, List<String> cases) throws IOException {
    StringBuilder source =
        new StringBuilder("import java.math.*; import java.time.*; import java.util.*; class A {");
    for (int k = 0; k < cases.size(); k++) {
      String[] parts = cases.get(k).split(" # ", 2);
      source.append(
          "\n@IvoryAssert(%s) static class C%d { %s }"
              .formatted(Build.quote(parts[0]), k, parts[1].replace("SELF", "C" + k)));
    }
    Project project = new Project(folder);
    Map<Long, String> errors =
        project.build(compiler, project.write("A", source + "}")).stream()
            .filter(message -> message.kind().equals("error"))
            .collect(Collectors.toMap(Project.Message::line, Project.Message::text, (a, b) -> a));
    return IntStream.range(0, cases.size()).mapToObj(k -> errors.getOrDefault(k + 2L, "")).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"javac", "ecj"})
  void plainValuesAreRead(String compiler) throws IOException {
    List<String> cases =
        """
        P.x = 1 && P.y() = 0.5 # record R(int x, double y) {} static final R P = new R(1, 0.5f);
        P.x = 2 # record R(int x) { R { if (x < 0) throw new Error(); } } static final R P = new R(2);
        P.x = 4 && P.y = 3 # record R(int x, int y) { R(int x, int y) { this.x = y; this.y = x; } } static final R P = new R(3, 4);
        P.getSize() = 16777216 # static class R { private final float s; R(int n) { s = n; } float getSize() { return this.s; } } static final R P = new R(16777217);
        L.to.x = [3] && L[0].length = 7 # record P(int x) {} record R(P to, int length) {} static final List<R> L = List.of(new R(new P(3), 7));
        K.values().length = 2 && K.values().length() = 2 # enum K { A(5), B(6); final int length; K(int length) { this.length = length; } }
        K.values().name = ["b", "a"] && indexOf(K.values(), K.Y) = 1 # enum K { Z("b"), Y("a"); final String name; K(String name) { this.name = name; } }
        all(v, K.values(), v.code > 0) && K.values()[1].code = 2 && D = K.E && D != K.PI # enum K { E(1), PI(2) {}; final int code; K(int code) { this.code = code; } } static final K D = K.E;
        (isDistinct K.values().code) # enum K { A(1), B("b", 2); final int code; K(int code) { this.code = code; } K(String s, int code) { this.code = code; } }
        K.A.code = 1 # enum K { A(1, Math.sin(1)); final int code; final double s; K(int code, double s) { this.code = code; this.s = s; } }
        N = 1024 && S = double(sin(1)) && Q = 2 # static final int N = Math.max(1024, 10); static final double S = StrictMath.sin(1), Q = Math.floor(2.5);
        T = "ab" && U = [[1, 2]] && V = [1, 2] # static final char[] T = "ab".toCharArray(); static final List<int[]> U = Arrays.asList(new int[] {1, 2}); static final Integer[] W = {1, 2}; static final List<Integer> V = List.of(W);
        bitLength(1024) = 11 && bitLength = 3 # static final BigInteger bitLength = BigInteger.valueOf(3);
        count(2) = 6 # static final BigInteger count = BigInteger.valueOf(3);
        M.amount = 5 && M = [5] && B.wait = 2 's' # record Money(BigDecimal amount) {} @Ivory("5") static Money M; static class Retry { final Duration wait; Retry(int n, Duration d) { wait = d; } } @Ivory("[1, 2 's']") static Retry B;
        """
            .lines()
            .toList();
    assertEquals(Collections.nCopies(cases.size(), ""), outcomes(compiler, cases));
  }

  @ParameterizedTest
  @ValueSource(strings = {"javac", "ecj"})
  void anythingLessPlainIsRefused(String compiler) throws IOException {
    List<String> cases =
        """
        P.x = 1 # record R(int x) { R { x = Math.abs(x); } } static final R P = new R(1);
        P.x() = 1 # record R(int x) { public int x() { return x + 1; } } static final R P = new R(1);
        P.x = 1 # record R(int x, int y) { R(int x) { this(2 * x, 0); } } static final R P = new R(1);
        P.x = 1 # static class R { int x; R(int x) { this.x = x; } } static final R P = new R(1);
        P.x = 1 # static class R { final int x; R(int x) { x++; this.x = x; } } static final R P = new R(1);
        P.x = 1 # static class R { final int x; R(int x) { this.x = x; } R(long x) { this.x = 0; } } static final R P = new R(1L);
        P.x = [1] # static class R { final int[] x; R(int[] x) { this.x = x; x[0] = 2; } } static final R P = new R(new int[] {1});
        P.x = [1] # static class R { final int[] x; R(int[] y) { x = y; x[0] = 2; } } static final R P = new R(new int[] {1});
        P.x = 1 # static class B { final int x = 5; } static class R extends B { final int x; R(int x) { this.x = x; } } static final B P = new R(1);
        P.x = 9 # static class R { final int x; R(int x) { if (x > 5) { this.x = 5; return; } this.x = x; } } static final R P = new R(9);
        P.b.x = 1 # static class B { final int x = 5; } static class R extends B { final int x; R(int x) { this.x = x; } } record H(B b) {} static final H P = new H(new R(1));
        P.x = 1 # interface B { int x = 5; } record R(int x) implements B {} static final R Q = new R(1); static final B P = Q;
        P.x() = 1 # static class B { private int x() { return 5; } } static class R extends B { final int y; R(int y) { this.y = y; } int x() { return y; } } static final R Q = new R(1); static final B P = Q;
        K.A.code() = 1 # enum K { A(1) { int code() { return 2; } }; final int code; K(int code) { this.code = code; } int code() { return code; } }
        K.A.s > 0 # enum K { A(Math.sin(1)); final double s; K(double s) { this.s = s; } }
        X = 2 # static final long X = 2 * SELF.Y; static final long Y = Long.parseLong("1");
        X = 1 # static final long X = I.Y; static final long Z = Long.parseLong("1"); static class I { static final long Y = Z; }
        X = 1 # static final long X = SELF.X + Long.parseLong("1");
        X > 0 # static final BigInteger X = BigInteger.TEN.pow(1_000_000_000);
        X > 0 # static final BigDecimal X = new BigDecimal("1e999999999").add(BigDecimal.ONE);
        X > 0 # static final double X = Math.pow(2, 0.5);
        X # static final Integer P = Integer.valueOf(1000), Q = Integer.valueOf(1000); static final boolean X = P == Q;
        X = 1 's' # static class Duration { static Duration ofSeconds(int s) { return null; } } static final Duration X = Duration.ofSeconds(1);
        X = 1 's' # static Duration X = Duration.ofSeconds(1);
        X = 2 's' # @Ivory("1 's'") static final Duration Y = IvoryA_SELF.Y; static final Duration X = Y.multipliedBy(2);
        """
            .lines()
            .toList();
    assertEquals(
        Collections.nCopies(cases.size(), "unknown-name"),
        outcomes(compiler, cases).stream().map(Build::tag).toList());
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_25)
  void aConstructorMayDelegateAfterOtherStatements() throws IOException {
    String cases =
        """
        P.x = 1 # record R(int x) { R(int x, int y) { int sum = x + y; this(sum); } } static final R P = new R(1, 2);
        P.x = 1 # record R(int x) { R(int a, int b) { int sum = a + b; this(sum); } } static final R P = new R(1, 2);
        """;
    assertEquals(
        List.of("unknown-name", "unknown-name"),
        outcomes("javac", cases.lines().toList()).stream().map(Build::tag).toList());
  }

  @Test
  void aRepeatIsNamedByItsConstants() {
    assertTrue(
        Build.of(
                "@IvoryAssert(\"isDistinct(values().code)\") enum K { A(1), B(2), C(2); final int code; K(int code) { this.code = code; } }")
            .errors()
            .get(0)
            .contains("B.code and C.code are both 2"));
  }

  @Test
  void aChainOfConstantsMayBeOfAnyLength() {
    String chain =
        IntStream.range(1, 2000)
            .mapToObj(
                k -> "static final BigInteger N" + k + " = N" + (k - 1) + ".add(BigInteger.ONE);")
            .collect(Collectors.joining());
    assertEquals(
        1999,
        Build.of(
                "class A { static final BigInteger N0 = BigInteger.ZERO; "
                    + chain
                    + " @Ivory(\"N1999\") static int V; }")
            .value());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '¬',
      value = {
        "3 # new R(\"a\", 3, Duration.ZERO) # ",
        "[\"a\", 3, 1 's'] # new R(\"a\", 3, Duration.ofSeconds(1)) # ",
        "[\"b\", 3, 0 's'] # new R(\"a\", 3, Duration.ZERO) # error: mismatch",
        "1 'min' # Duration.ofSeconds(61) # error: mismatch",
        "60 # Duration.ofSeconds(60) # warning: unchecked",
        "1 'm' # Duration.ZERO # error: dimension",
        "10 # new MathContext(10) # ",
        "[1, Double.NaN] # new double[] {1, 0.0/0} # ",
        "Double.NaN # 1.0 # error: mismatch",
        "1 # Double.NaN # error: mismatch",
        "1 # new R(null, 1, null) # ",
        "1 # new Object() # warning: unchecked"
      })
  void checksCompareWhatTheShapeFits(String formula, String initializer, @Nullable String expected)
      throws IOException {
    for (String compiler : List.of("javac", "ecj")) {
      Project project = new Project(folder.resolve(compiler));
      Path source =
          project.write(
              "A",
              "import java.math.*; import java.time.*; class A { record R(String s, int n, Duration d) {} @IvoryCheck("
                  + Build.quote(formula)
                  + ") static final Object V = "
                  + initializer
                  + "; }");
      assertEquals(
          expected == null ? "[]" : "[" + expected + "]",
          project.build(compiler, source).toString(),
          compiler);
    }
  }

  @Test
  void theOptionMakesUncheckedAnError() {
    String source = "class A { @IvoryCheck(\"1\") double V = Math.random(); }";
    assertEquals(
        List.of("unchecked"), Build.with(List.of("-Aivory.unchecked=error"), source).tags());
    assertEquals(
        List.of("unchecked"), Build.with(List.of("-Aivory.unchecked=warn"), source).warningTags());
    assertEquals("syntax", Build.with(List.of("-Aivory.unchecked=no"), source).tags().get(0));
  }
}
