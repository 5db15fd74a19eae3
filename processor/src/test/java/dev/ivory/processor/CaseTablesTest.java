package dev.ivory.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.Complex;
import dev.ivory.Geometric;
import dev.ivory.Polynomial;
import dev.ivory.Radical;
import dev.ivory.Ratio;
import dev.ivory.Rational;
import java.lang.reflect.Array;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every row of every table under {@code cases/}, through javac and the real processor. */
class CaseTablesTest {
  @TestFactory
  Stream<DynamicTest> rows() throws Exception {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of(getClass().getResource("/cases").toURI()))) {
      for (Path table : files.filter(file -> file.toString().endsWith(".tsv")).sorted().toList()) {
        for (String row : Files.readAllLines(table).stream().skip(1).toList()) {
          String[] cells = row.split("\t", -1);
          tests.add(
              DynamicTest.dynamicTest(
                  row,
                  () ->
                      check(
                          cells[0],
                          cells[1],
                          cells[2],
                          Arrays.copyOfRange(cells, 3, cells.length))));
        }
      }
    }
    assertTrue(tests.size() > 840);
    return tests.stream();
  }

  static void check(String type, String expression, String expected, String... definitions) {
    Build build =
        Build.of(
            Build.define(definitions) + "class A { " + Build.field(type, "V", expression) + " }");
    String actual =
        build.errors().isEmpty()
            ? show(build.value(), expected.contains("(/ (+"))
            : "!" + String.join(",", build.tags());
    List<String> allowed =
        Arrays.stream(expected.split(" \\| ")).map(text -> canonical(type, text)).toList();
    assertTrue(
        allowed.contains(canonical(type, actual)),
        () ->
            type
                + " "
                + expression
                + " gave "
                + actual
                + " "
                + build.errors()
                + ", not "
                + expected);
    if (build.errors().isEmpty()
        && build.value() instanceof Ratio value
        && !type.equals("Object")) {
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
