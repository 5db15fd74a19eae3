package dev.ivory.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.Complex;
import dev.ivory.Geometric;
import dev.ivory.Polynomial;
import dev.ivory.Radical;
import dev.ivory.Ratio;
import dev.ivory.Rational;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/**
 * Every row of every table under {@code cases/}, through javac and the real processor. Each row is
 * a class of its own, so that rows share a compilation and nothing else.
 */
class CaseTablesTest {
  private static final Path CASES = Path.of("src/test/resources/cases");

  /** The rows of these take whole budgets. */
  private static final List<String> SLOW = List.of("limits.tsv", "round-trip.tsv");

  private record Row(String type, String expression, String expected, List<String> definitions) {
    static Row of(String line) {
      List<String> cells = List.of(line.split("\t", -1));
      return new Row(cells.get(0), cells.get(1), cells.get(2), cells.subList(3, cells.size()));
    }

    String source(int number) {
      return Build.define(definitions.toArray(String[]::new))
          + "class A"
          + number
          + " { "
          + Build.field(type, "V", expression)
          + " }";
    }

    boolean isSlow() {
      return expected.contains("!limit") || expected.contains("!undecided");
    }
  }

  private static List<Row> rows(boolean slow) throws IOException {
    List<Row> rows = new ArrayList<>();
    try (Stream<Path> files = Files.list(CASES)) {
      for (Path table : files.filter(file -> file.toString().endsWith(".tsv")).sorted().toList()) {
        boolean isSlowTable = SLOW.contains(table.getFileName().toString());
        Files.readAllLines(table).stream()
            .skip(1)
            .map(Row::of)
            .filter(row -> slow == (isSlowTable || row.isSlow()))
            .forEach(rows::add);
      }
    }
    return rows;
  }

  @TestFactory
  Stream<DynamicTest> usualRows() throws IOException {
    assertTrue(rows(false).size() > 900);
    return tests(rows(false));
  }

  @Tag("slow")
  @TestFactory
  Stream<DynamicTest> rowsThatExhaustTheBudget() throws IOException {
    assertTrue(rows(true).size() > 20);
    return tests(rows(true));
  }

  /** An error keeps javac from writing any class, so the rows that must fail are compiled apart. */
  private static Stream<DynamicTest> tests(List<Row> rows) {
    List<Integer> all = IntStream.range(0, rows.size()).boxed().toList();
    Map<Integer, List<String>> errors =
        errorsByRow(
            build(rows, all.stream().filter(k -> rows.get(k).expected.contains("!")).toList()));
    List<Integer> valued = new ArrayList<>(all);
    valued.removeAll(errors.keySet());
    Build build = build(rows, valued);
    Map<Integer, List<String>> unexpected = errorsByRow(build);
    assertEquals(
        List.of(),
        unexpected.keySet().stream().map(k -> rows.get(k).expression + unexpected.get(k)).toList());
    return all.stream()
        .map(
            k ->
                DynamicTest.dynamicTest(
                    rows.get(k).type + " " + rows.get(k).expression,
                    () ->
                        check(
                            rows.get(k),
                            errors.getOrDefault(k, List.of()),
                            errors.containsKey(k) ? null : build.value("IvoryA" + k, "V"))));
  }

  private static Build build(List<Row> rows, List<Integer> chosen) {
    return Build.of(chosen.stream().map(k -> rows.get(k).source(k)).toArray(String[]::new));
  }

  private static Map<Integer, List<String>> errorsByRow(Build build) {
    return build.compilation().errors().stream()
        .collect(
            Collectors.groupingBy(
                error -> Integer.parseInt(error.getSource().getName().replaceAll("\\D", "")),
                Collectors.mapping(error -> error.getMessage(Locale.ROOT), Collectors.toList())));
  }

  private static void check(Row row, List<String> errors, Object result) {
    String type = row.type;
    String expected = row.expected;
    String actual =
        errors.isEmpty()
            ? show(result, expected.contains("(/ (+"))
            : errors.stream().map(Build::tag).collect(Collectors.joining(",", "!", ""));
    List<String> allowed =
        Arrays.stream(expected.split(" \\| ")).map(text -> canonical(type, text)).toList();
    assertTrue(
        allowed.contains(canonical(type, actual)),
        () -> "gave " + actual + " " + errors + ", not " + expected);
    if (result instanceof Ratio value && !type.equals("Object")) {
      assertEquals(type, narrowestType(value));
    }
  }

  private static String narrowestType(Ratio value) {
    return Stream.of(
            Rational.class,
            Radical.class,
            Complex.class,
            Geometric.class,
            Polynomial.class,
            Ratio.class)
        .filter(type -> type.isInstance(value))
        .findFirst()
        .orElseThrow()
        .getSimpleName();
  }

  private static String show(Object value, boolean asNormalForm) {
    if (value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value))
          .mapToObj(k -> Array.get(value, k))
          .map(item -> show(item, false))
          .collect(Collectors.joining(",", "[", "]"));
    }
    return asNormalForm && value instanceof Ratio exact ? exact.toSExpression() : value.toString();
  }

  /** Hexadecimal for floating point, and normal forms with their terms and factors sorted. */
  private static String canonical(String type, String text) {
    if (text.startsWith("(/ (+")) {
      int split = text.lastIndexOf(" (+");
      return sortedTerms(text.substring(3, split))
          + "/"
          + sortedTerms(text.substring(split + 1, text.length() - 1));
    }
    if (text.startsWith("!")) {
      return text;
    }
    if (text.startsWith("[") && text.contains("0x")) {
      return Pattern.compile("[^\\[\\],]+")
          .matcher(text)
          .replaceAll(
              item ->
                  type.startsWith("float")
                      ? "" + Float.parseFloat(item.group())
                      : "" + Double.parseDouble(item.group()));
    }
    return switch (type) {
      case "double" -> Double.toHexString(Double.parseDouble(text));
      case "float" -> Float.toHexString(Float.parseFloat(text));
      default -> text;
    };
  }

  private static List<String> sortedTerms(String sum) {
    Pattern factor = Pattern.compile("\\(\\^[^)]*\\)|[^ ()]+");
    return Pattern.compile("\\(×((?: \\(\\^[^)]*\\)| [^ ()]+)*)\\)")
        .matcher(sum)
        .results()
        .map(term -> factor.matcher(term.group(1)).results().map(MatchResult::group))
        // Units keep their order, which carries a sign.
        .map(
            factors ->
                factors.sorted(Comparator.comparing(f -> f.matches("i|[ihd][₀-₉]+") ? "" : f)))
        .map(factors -> factors.toList().toString())
        .sorted()
        .toList();
  }
}
