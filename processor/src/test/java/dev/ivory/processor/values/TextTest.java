package dev.ivory.processor.values;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.Rational;
import dev.ivory.engine.Literals;
import dev.ivory.processor.Build;
import dev.ivory.processor.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text on its way through fields, checks, Javadoc and stored formulas. */
class TextTest {
  private static final List<String> AWKWARD =
      List.of(
          "*/ /** @deprecated {@link A} <b> &amp;",
          "$L $S $$ $> $<",
          "\\",
          "\\u000a \\\\u0041 \\é",
          "\n\r\n\t\0\u001b\u007f\u0085",
          "\u2028\u2029\u202e\ufeff\u200b\u0305",
          "\ud800",
          "x\udc00\ud800",
          "😀",
          "\ufffd",
          "%0041|;'`",
          "");

  @TempDir Path folder;

  /** A literal in ASCII, so that no encoding stands between the test and the compiler. */
  private static String literal(String text) {
    return Literals.ascii(Literals.of(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"javac", "ecj"})
  void awkwardCharactersSurviveGenerationAndStorage(String compiler) throws Exception {
    StringBuilder fields = new StringBuilder();
    StringBuilder users = new StringBuilder();
    for (int k = 0; k < AWKWARD.size(); k++) {
      fields.append(
          "static final String P%d = %s; @Ivory(%s) public static String T%1$d;\n"
              .formatted(
                  k,
                  literal(AWKWARD.get(k) + '"'),
                  literal("join(\"" + AWKWARD.get(k) + "\", P" + k + ")")));
      users.append("@Ivory(\"reverse(reverse(A.T%d))\") static String U%1$d;\n".formatted(k));
    }
    Project library = new Project(folder.resolve("library"));
    List<Object> arguments =
        new ArrayList<>(compiler.equals("javac") ? List.of("-Xdoclint:all,-missing") : List.of());
    arguments.add(library.write("A", "class A { " + fields + " }"));
    assertEquals(List.of(), library.build(compiler, arguments.toArray()));
    Project user = new Project(folder.resolve("user")).using(library);
    assertEquals(List.of(), user.build(compiler, user.write("B", "class B { " + users + " }")));
    for (int k = 0; k < AWKWARD.size(); k++) {
      assertEquals(AWKWARD.get(k).repeat(2) + '"', user.value("IvoryB", "U" + k));
    }
  }

  @Test
  void everyCodeUnitSurvives() {
    Build build =
        Build.of(
            "class A { @Ivory(\"table(k, 0, 15, text(table(c, 0, 4095, 4096k + c)))\") static String[] V; }");
    assertArrayEquals(
        IntStream.range(0, 65536).toArray(),
        String.join("", (String[]) build.value()).chars().toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '¬',
      value = {
        "String # \"abc\" # \"abd\" # the initialiser is \"abd\", which differs at index 2; write \"abc\"",
        "char[] # \"abc\" # {'a', 'c'} # the initialiser is \"ac\", which differs at index 1; write \"abc\"",
        "String[] # hex([10, 11], 2) # {\"0a\", \"0B\"} # 1 of 2 entries is off: [1] is \"0B\", which differs at index 1; write \"0b\""
      })
  void aMismatchShowsText(String type, String formula, String initializer, String message) {
    assertEquals(
        List.of("[ivory:mismatch] " + message),
        Build.of(
                "class A { @IvoryCheck("
                    + Build.quote(formula)
                    + ") static final "
                    + type
                    + " V = "
                    + initializer
                    + "; }")
            .errors());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '¬',
      value = {
        "isDistinct([OK, GONE, LOST, OK]) # : GONE and LOST are both 410",
        "isDistinct(NAME) # : NAME[2] and NAME[3] are both 108",
        "all(c, [OK, GONE], c < 300) # at c = 410, which is GONE: the left side is 410, and the right 300",
        "all(k, 0, 3, NAME[k] > NAME[k + 1]) # at k = 1: the left side is 101, and the right 108",
        "NAME = \"help\" # : the left side is \"hello\", and the right \"help\""
      })
  void aFalseAssertionNamesTheFirstItemsAtFault(String formula, String words) {
    List<String> errors =
        Build.of(
                "@IvoryAssert("
                    + Build.quote(formula)
                    + ") class A { static final int OK = 200, GONE = 410, LOST = 410; static final String NAME = \"hello\"; }")
            .errors();
    assertTrue(errors.get(0).lines().findFirst().orElseThrow().endsWith(words), errors::toString);
  }

  @Test
  void aTextTooLongForAConstantIsRefused() {
    assertEquals(List.of("limit"), Build.ofField("String", "text(table(k, 1, 33000, 0))").tags());
  }

  /**
   * The tables have the layouts of the JDK's Base64 decoder and of Commons Codec's Base16, and
   * their entries come from the JDK.
   */
  @Test
  void tablesOfCodecsCanBeStatedAsChecks() {
    int[] decode = new int[256];
    Arrays.fill(decode, -1);
    decode['='] = -2;
    StringJoiner alphabet = new StringJoiner("', '", "{'", "'}");
    for (int digit = 0; digit < 64; digit++) {
      byte letter = Base64.getEncoder().encode(new byte[] {(byte) (digit << 2)})[0];
      decode[letter] = digit;
      alphabet.add(Character.toString(letter));
    }
    int[] hex = IntStream.rangeClosed(0, 'F').map(c -> Character.digit(c, 16)).toArray();
    Build build =
        Build.of(
            Build.define("span(a, b) = text(table(c, a, b, c))")
                + "class A { @IvoryCheck(%s) static final char[] TO = %s; @IvoryCheck(%s) static final int[] FROM = {%s}; @IvoryCheck(%s) static final byte[] HEX = {%s}; }"
                    .formatted(
                        Build.quote("join(span(`A`, `Z`), span(`a`, `z`), span(`0`, `9`), \"+/\")"),
                            alphabet,
                        Build.quote("table(c, 0, 255, c = `=` ? -2 : indexOf(TO, c))"),
                            Arrays.toString(decode).replaceAll("[\\[\\]]", ""),
                        Build.quote("table(c, 0, `F`, indexOf(\"0123456789ABCDEF\", c))"),
                            Arrays.toString(hex).replaceAll("[\\[\\]]", "")));
    assertEquals(List.of(), build.errors());
    assertEquals(List.of(), build.warnings());
  }

  @Test
  void parseRefusesTextsAndCharacters() {
    assertThrows(IllegalArgumentException.class, () -> Rational.parse("`a`"));
    assertThrows(IllegalArgumentException.class, () -> Rational.parse("\"a\""));
  }
}
