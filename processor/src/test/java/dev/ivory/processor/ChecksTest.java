package dev.ivory.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code @IvoryCheck} says, and that it leaves no trace. */
class ChecksTest {
  @TempDir Path folder;

  private static Build check(String members, String declaration) {
    return Build.of("class A { @IvoryCheck(" + members + ") static final " + declaration + "; }");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "\"12/π²\" # double V = 1.21585420 # right to all 9 digits written; within = 1e-8 allows it",
        "\"1/3\" # double V = 0.326 # 2.2% too small; write 0.3333333333333333",
        "\"-1/3\" # double V = -0.326 # 2.2% too small in size; write -0.3333333333333333",
        "\"1/3\" # double V = 1 / 3 # integer division",
        "\"10^12\" # long V = 1000 * 1000 * 1000 * 1000 # int overflow",
        "\"2^10\" # int V = 2 ^ 10 # in Java is xor",
        "\"0.1\" # double V = 0.1f # an f suffix",
        "\"-√2\" # double V = 1.4142135623730951 # a flipped sign",
        "\"2^32 - 2\" # int V = 0xFFFFFFFF # wrong in the bits 0x1; write 0xFFFFFFFE",
        "\"5\" # int V = 0b100 # write 0b101",
        "\"200\" # byte V = (byte) 201 # write (byte) 200",
        "\"[[1, 2], [3, 4]]\" # int[][] V = {{1, 3}, {3, 40}} # 2 of 4 entries are off, from [0][1] on; the worst, [1][1], is 36 off; write 4",
        "\"[1, 2, 3]\" # int[] V = {1, 2} # has 2 entries, but the formula gives 3",
        "value = \"[1, 2]\", within = 1e300, ulps = Long.MAX_VALUE # double[] V = {1, Double.NaN} # [1] is not finite",
        "value = \"[1]\", ulps = Long.MAX_VALUE # float[] V = {1 / 0f} # [0] is not finite",
        "\"π\" # double V = Double.longBitsToDouble(0x400921FB54442D19L) # write Double.longBitsToDouble(0x400921FB54442D18L)",
        "\"π\" # BigDecimal V = new BigDecimal(\"3.1415\") # write \"3.1416\"",
        "\"2^70\" # BigInteger V = new BigInteger(\"400000000000000001\", 16) # write \"400000000000000000\""
      })
  void aMismatchSaysHowAndWhy(String members, String declaration, String advice) {
    Build build = check(members, declaration);
    assertEquals(List.of("mismatch"), build.tags());
    assertTrue(build.errors().get(0).contains(advice), build.errors().get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "value = \"1\", within = -1 # double V = 1 # range",
        "value = \"1\", within = Double.NaN # double V = 1 # range",
        "value = \"1\", ulps = -1 # double V = 1 # range",
        "\"1\" # double V; static { V = 1; } # placement",
        "\"[1]\" # double V = 1 # type",
        "\"1\" # double[] V = {1} # type",
        "\"1 +\" # double V = 1 # syntax",
        "\"2^32 - 1\" # int V = -1 # range",
        "\"1\" # int V = 1, W = 2 # mismatch",
        "value = \"1\", within = 0.1 # BigDecimal V = new BigDecimal(\"1.1\") # ''",
        "value = \"1\", within = 0.1 # BigDecimal V = new BigDecimal(\"1.1001\") # mismatch",
        "value = \"10\", ulps = 2 # Long V = 12L # ''",
        "value = \"10\", ulps = 2 # Long V = 13L # mismatch"
      })
  void eachMistakeHasItsTag(String members, String declaration, String tags) {
    assertEquals(tags, String.join(",", check(members, declaration).tags()));
  }

  @Test
  void aTableGivesOneErrorAtItsFirstBadEntry() {
    Build build = check("\"[1, 2, 3]\"", "int[] V = {1,\n0,\n0}");
    assertEquals(
        List.of(2L),
        build.compilation().errors().stream().map(error -> error.getLineNumber()).toList());
  }

  @Test
  void aPlainConstantInAMismatchIsPointedOut() {
    Build build =
        Build.of(
            "class A { static final double INCH = 0.0254; @IvoryCheck(\"12*INCH\") static final double FOOT = 0.3048; }");
    assertTrue(
        build.errors().get(0).contains("@Ivory on it makes it exact"), build.errors()::toString);
  }

  @Test
  void theClassFilesAreTheSameWithoutTheChecks() throws IOException {
    String source = Files.readString(Path.of("src/test/resources/programs/Checks.java.txt"));
    String bare =
        Pattern.compile("@Ivory(Check|Define|Assert)\\((\"[^\"]*\"|[^\")])*\\)")
            .matcher(source)
            .replaceAll(found -> found.group().replaceAll("[^\n]", ""));
    Project with = new Project(folder.resolve("with"));
    Project without = new Project(folder.resolve("without"));
    assertFalse(bare.contains("@IvoryCheck"));
    assertEquals(List.of(), with.build("javac", "-g", with.writeFile("Checks.java", source)));
    assertEquals(List.of(), without.build("javac", "-g", without.writeFile("Checks.java", bare)));
    assertEquals(without.classFiles(), with.classFiles());
    assertEquals(List.of(), Arrays.asList(with.generated().toFile().list()));
  }

  @Test
  @Tag("slow")
  void aLongTableAndManyChecksFitTheHeap() {
    String literals =
        IntStream.range(0, 8000)
            .mapToObj(k -> "" + StrictMath.sqrt(k))
            .collect(Collectors.joining(",", "{", "}"));
    assertEquals(
        List.of(), check("\"table(k, 0, 7999, √k)\"", "double[] V = " + literals).errors());
    String checks =
        IntStream.range(0, 2000)
            .mapToObj(
                k ->
                    "@IvoryCheck(\"√%d\") static final double F%<d = %s;"
                        .formatted(k, k == 1999 ? 1 : StrictMath.sqrt(k)))
            .collect(Collectors.joining());
    assertEquals(List.of("mismatch"), Build.of("class A {" + checks + "}").tags());
  }
}
