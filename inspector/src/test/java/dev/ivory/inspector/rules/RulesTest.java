package dev.ivory.inspector.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.engine.Calculator;
import dev.ivory.inspector.Finding;
import dev.ivory.inspector.Linter;
import dev.ivory.inspector.SourceFile;
import dev.ivory.inspector.SourceParser;
import dev.ivory.inspector.detection.Detector;
import dev.ivory.inspector.known.KnownValue;
import dev.ivory.inspector.known.KnownValues;
import dev.ivory.inspector.reading.FolderSurroundings;
import dev.ivory.inspector.reading.Numerals;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Cases that must and must not fire, for each rule. */
class RulesTest {
  private static final String HEAD = "class A { ";

  /**
   * Another published value, and a known one plus a round number. Right code has too many of both.
   */
  private static final List<String> GIVEN_UP = List.of("298.257222101", "5.6734E-8f");

  static List<Finding> lint(String members) throws IOException {
    return Linter.lint(SourceFile.of(HEAD + members + "\n}"));
  }

  private static Stream<Arguments> rows(String table) throws IOException {
    return Files.readAllLines(Path.of("src/test/resources", table)).stream()
        .skip(1)
        .map(row -> Arguments.of((Object[]) row.split("\t", -1)));
  }

  static Stream<Arguments> rules() throws IOException {
    return rows("rules.tsv");
  }

  static Stream<Arguments> typos() throws IOException {
    return Stream.concat(rows("typos.tsv"), rows("amounts.tsv"));
  }

  static Stream<Arguments> innocent() throws IOException {
    return rows("innocent.tsv");
  }

  @ParameterizedTest
  @MethodSource("rules")
  void aRuleFiresJustWhereItShouldAndItsMendIsClean(String rule, String mended, String members)
      throws IOException {
    List<Finding> findings = lint(members);
    assertEquals(
        rule.equals("none") ? List.of() : List.of(rule + " " + mended),
        findings.stream()
            .map(
                finding -> finding.rule().id() + " " + Objects.toString(finding.replacement(), "-"))
            .toList(),
        findings::toString);
    if (!mended.equals("-")) {
      assertEquals(
          List.of(),
          lint(
              members.substring(0, findings.get(0).start() - HEAD.length())
                  + mended
                  + members.substring(findings.get(0).end() - HEAD.length())));
    }
  }

  @ParameterizedTest
  @MethodSource("typos")
  void aReportedSlipIsFoundAndItsCorrectionIsNot(String kind, String wrong, String corrected)
      throws IOException {
    assertEquals(GIVEN_UP.stream().anyMatch(wrong::contains), lint(wrong).isEmpty(), kind);
    assertEquals(List.of(), lint(corrected), kind);
  }

  @ParameterizedTest
  @MethodSource("innocent")
  void rightCodeGetsNothing(String why, String members) throws IOException {
    assertEquals(List.of(), lint(members), why);
  }

  @Test
  void noKnownValueIsASlipForAnotherAtAnyLength() throws IOException {
    List<KnownValue> all = KnownValues.all().between(0, Double.MAX_VALUE);

    for (int length = 4; length <= 17; length++) {
      for (RoundingMode mode : List.of(RoundingMode.DOWN, RoundingMode.HALF_EVEN)) {
        MathContext digits = new MathContext(length, mode);
        List<SourceParser.Text> texts =
            all.stream()
                .map(known -> known.value().round(digits))
                .distinct()
                .map(
                    value ->
                        new SourceParser.Text(
                            "",
                            HEAD + "double x = " + value + "d; }",
                            false,
                            UTF_8,
                            FolderSurroundings.NONE))
                .toList();
        assertEquals(
            List.of(),
            SourceParser.parse(texts).stream()
                .flatMap(file -> Linter.lint(file).stream())
                .map(Finding::message)
                .toList());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("rules")
  void theOrderOfTheDetectorsDoesNotMatter(String rule, String mended, String members)
      throws IOException {
    Numerals numerals = new Numerals(SourceFile.of(HEAD + members + "\n}"));
    List<Detector> reversed = new ArrayList<>(Detectors.ALL);
    Collections.reverse(reversed);
    assertEquals(Detectors.run(numerals), Detectors.run(numerals, reversed));
  }

  @Test
  void eachKnownValueIsThatOfItsFormula() {
    for (KnownValue known : KnownValues.all().between(0, Double.MAX_VALUE)) {
      assertEquals(
          1,
          Calculator.decimal(known.formula(), 20).doubleValue() / known.size(),
          1e-14,
          known.formula());
    }
  }

  @Test
  void randomNumbersAreLeftAlone() throws IOException {
    Random random = new Random(5);
    int found = 0;
    for (int file = 0; file < 1000; file++) {
      found +=
          lint(IntStream.range(0, 10)
                  .mapToObj(
                      k ->
                          "double x"
                              + k
                              + " = "
                              + new BigDecimal(
                                  Math.pow(10, 12 * random.nextDouble() - 4),
                                  new MathContext(3 + random.nextInt(12)))
                              + "d;")
                  .collect(Collectors.joining()))
              .size();
    }
    assertTrue(found <= 3, "" + found);
  }

  @Test
  void aTableOfZerosMayHaveAnException() throws IOException {
    assertEquals(List.of(), lint("short[] index = {0, 0, 0, 0, 0, 1" + ", 0".repeat(250) + "};"));
  }

  @Test
  void anyCrcShowsOneBadEntry() throws IOException {
    Random random = new Random(6);
    long polynomial = random.nextLong() | Long.MIN_VALUE;
    List<Long> table = new ArrayList<>();
    for (int entry = 0; entry < 256; entry++) {
      table.add(
          LongStream.iterate(entry, c -> c >>> 1 ^ (c & 1) * polynomial)
              .skip(8)
              .findFirst()
              .orElseThrow());
    }
    String right = "0x" + Long.toHexString(table.get(128)) + "L";
    String source =
        table.stream()
            .map(entry -> "0x" + Long.toHexString(entry) + "L")
            .collect(Collectors.joining(", ", "long[] t = {", "};"));
    assertEquals(List.of(), lint(source));
    assertEquals(
        List.of(right),
        lint(source.replace(right, "0x" + Long.toHexString(table.get(128) ^ 0x5000) + "L")).stream()
            .map(Finding::replacement)
            .toList());
  }
}
