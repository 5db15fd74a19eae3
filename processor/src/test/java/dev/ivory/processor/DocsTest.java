package dev.ivory.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.Ratio;
import dev.ivory.engine.Evaluated;
import dev.ivory.engine.functions.FullLanguage;
import dev.ivory.inspector.Finding;
import dev.ivory.internal.failure.Tag;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the README and the manual. A Java block is compiled, and a text block after it is the start
 * of its first error, or else all that its {@code main} prints. Tables are read by their headings.
 */
class DocsTest {
  /** Spellings that only the reader gives, to what brackets and infix signs mean. */
  private static final Set<String> SIGNS =
      Set.of("()", "[]", "[k]", ".length", "∧", "÷", "¬", "?:", "!", ">>>", "×'", "/'", "in'");

  private static final Path ROOT = Path.of("..");
  private static final Pattern FENCE = Pattern.compile("```(\\w+)\n(.*?)```", Pattern.DOTALL);
  private static final Pattern LINK = Pattern.compile("]\\(([^)#]*)(?:#([^)]+))?\\)");
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");

  static List<Path> pages() throws IOException {
    try (Stream<Path> manual = Files.walk(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md")), manual.filter(Files::isRegularFile).sorted())
          .toList();
    }
  }

  /** Each row of each table, as its cells by heading. */
  private static List<Map<String, String>> rowsWith(String heading) throws IOException {
    List<Map<String, String>> rows = new ArrayList<>();
    for (Path page : pages()) {
      List<String> headings = List.of();
      for (String line : Files.readAllLines(page)) {
        List<String> cells =
            Arrays.stream(line.split("(?<!\\\\)\\|", -1))
                .map(cell -> cell.strip().replace("\\|", "|"))
                .toList();
        if (!line.startsWith("|") || headings.isEmpty()) {
          headings = line.startsWith("|") ? cells : List.of();
        } else if (headings.contains(heading) && !line.startsWith("|-")) {
          Map<String, String> row = new HashMap<>();
          for (int k = 0; k < headings.size(); k++) {
            row.put(headings.get(k), cells.get(k));
          }
          rows.add(row);
        }
      }
    }
    assertFalse(rows.isEmpty(), heading);
    return rows;
  }

  private static List<String> code(String cell) {
    return CODE.matcher(cell).results().map(match -> match.group(1)).toList();
  }

  private static List<String> codeUnder(String heading) throws IOException {
    return rowsWith(heading).stream().flatMap(row -> code(row.get(heading)).stream()).toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesRunAndLinksLead(Path page) throws Exception {
    String text = Files.readString(page);
    List<MatchResult> blocks = FENCE.matcher(text).results().toList();
    for (int k = 0; k < blocks.size(); k++) {
      String source = blocks.get(k).group(2);
      if (blocks.get(k).group(1).equals("java") && !isGenerated(source)) {
        boolean last = k + 1 == blocks.size();
        check(
            source, last ? "" : blocks.get(k + 1).group(1), last ? "" : blocks.get(k + 1).group(2));
      }
    }
    for (MatchResult link : LINK.matcher(text).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertTrue(Files.exists(target), link.group());
      assertTrue(link.group(2) == null || anchors(target).contains(link.group(2)), link.group());
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
        .toList();
  }

  private static boolean isGenerated(String source) {
    return source.startsWith("// Generated");
  }

  private static void check(String source, String nextKind, String next) throws Exception {
    Build build = Build.with(List.of("-cp", System.getProperty("java.class.path")), source);
    Matcher name =
        Pattern.compile("(?:class|enum) (\\w+)").matcher(isGenerated(next) ? next : source);
    assertTrue(name.find());
    if (next.startsWith("[ivory:")) {
      assertTrue(build.errors().get(0).startsWith(next.strip()), build.errors()::toString);
    } else if (nextKind.equals("text")) {
      assertEquals(next, output(build.load(name.group(1))));
    } else if (isGenerated(next)) {
      String generated = build.generated(name.group(1));
      next.lines()
          .forEach(
              line ->
                  assertTrue(generated.contains(line.replaceAll("//.*", "").strip()), generated));
    } else {
      assertEquals(List.of(), build.errors());
    }
  }

  private static String output(Class<?> program) throws ReflectiveOperationException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PrintStream before = System.out;
    System.setOut(new PrintStream(bytes, true, UTF_8));
    try {
      Method main = program.getMethod("main", String[].class);
      main.setAccessible(true);
      main.invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(before);
    }
    return bytes.toString(UTF_8).replace(System.lineSeparator(), "\n");
  }

  @Test
  void theReferenceListsExactlyTheTableOfOperations() throws IOException {
    assertEquals(
        FullLanguage.INSTANCE.spellings().stream()
            .filter(spelling -> !SIGNS.contains(spelling))
            .toList(),
        codeUnder("Operation").stream().sorted().toList());
  }

  @Test
  void examplesAreTrue() throws IOException {
    List<String> notTrue =
        codeUnder("Example").stream()
            .filter(text -> !Evaluated.of("boolean", text).outcome().equals(true))
            .toList();
    assertEquals(List.of(), notTrue);
  }

  @Test
  void eachRuleOfTheLinterFindsItsExamples() throws IOException {
    assertEquals(
        Arrays.stream(Finding.Rule.values()).map(Finding.Rule::id).toList(),
        codeUnder("Rule").stream().filter(id -> id.matches("[a-z-]{4,}")).toList());
    for (String member : codeUnder("Finding")) {
      assertEquals(
          List.of("slip"),
          Build.with(List.of("-Aivory.lint=error"), "class A { " + member + " }").tags(),
          member);
    }
  }

  @Test
  void ambiguousTextIsRefused() throws IOException {
    for (String text : codeUnder("Ambiguous")) {
      assertEquals(Tag.AMBIGUOUS, Evaluated.of("double", text).outcome(), text);
    }
  }

  @Test
  void valuesPrintAsShown() throws IOException {
    for (Map<String, String> row : rowsWith("`toString()`")) {
      Ratio value = Ratio.parse(code(row.get("Value")).get(0));
      assertEquals(code(row.get("`toString()`")), List.of(value.toString()));
      assertEquals(code(row.get("`toSExpression()`")), List.of(value.toSExpression()));
    }
  }

  @Test
  void everyTagHasAnExampleThatGivesIt() throws IOException {
    assertEquals(
        Arrays.stream(Tag.values()).map(tag -> Build.tag(tag.label())).toList(), codeUnder("Tag"));
    for (Map<String, String> row : rowsWith("Tag")) {
      List<String> options = code(row.get("In a class `A`")).stream().skip(1).toList();
      Build build =
          Build.with(options, "class A { " + code(row.get("In a class `A`")).get(0) + " }");
      List<String> messages =
          Stream.concat(build.errors().stream(), build.warnings().stream()).toList();
      String expected =
          "[ivory:" + code(row.get("Tag")).get(0) + "] " + row.get("Says").replace("\\", "");
      assertTrue(messages.size() == 1 && messages.get(0).startsWith(expected), messages::toString);
    }
  }

  @Test
  void theConsumerProjectsUseTheReadmesSnippet() throws IOException {
    String snippet =
        FENCE
            .matcher(Files.readString(ROOT.resolve("README.md")))
            .results()
            .filter(block -> block.group(1).equals("xml"))
            .findFirst()
            .orElseThrow()
            .group(2);
    String pom = Files.readString(Path.of("src/it/consumers/pom.xml"));
    assertTrue(pom.replaceAll("\\s", "").contains(snippet.replaceAll("\\s", "")));
    String version =
        Files.readString(ROOT.resolve("pom.xml"))
            .replaceFirst("(?s).*?(<version>.*?</version>).*", "$1");
    assertTrue(snippet.contains(version), version);
  }
}
