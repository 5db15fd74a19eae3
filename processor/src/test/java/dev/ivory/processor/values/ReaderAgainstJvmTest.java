package dev.ivory.processor.values;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.processor.Project;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded initialisers, compiled and run: what Ivory reads must be what the JVM holds. */
class ReaderAgainstJvmTest {
  private static final int COUNT = 500;
  private static final String IMPORTS =
      "import java.math.*; import java.time.*; import java.util.*; import java.util.concurrent.TimeUnit; import static java.util.concurrent.TimeUnit.*; ";

  /**
   * The ways to write each type. A capital letter between angle brackets stands for an expression
   * of that type.
   */
  private static final Map<String, List<String>> GRAMMAR =
      Map.of(
          "N", List.of("0", "1", "2", "3", "7", "-1", "-2", "40"),
          "L",
              List.of(
                  "<N>",
                  "86400L",
                  "Long.MAX_VALUE",
                  "(<L> * <L>)",
                  "(<L> / <L>)",
                  "(<L> << <N>)",
                  "<D>.toMillis()",
                  "<D>.toNanos()",
                  "<D>.getSeconds()",
                  "<D>.toHours()",
                  "<U>.toMillis(<L>)",
                  "<U>.convert(<L>, <U>)",
                  "<I>.longValue()",
                  "<I>.intValueExact()",
                  "<B>.longValue()",
                  "Plan.PRO.size",
                  "Plan.values().length",
                  "<S>.length()"),
          "U", List.of("TimeUnit.DAYS", "SECONDS", "java.util.concurrent.TimeUnit.NANOSECONDS"),
          "R", List.of("RoundingMode.HALF_UP", "RoundingMode.FLOOR", "RoundingMode.UNNECESSARY"),
          "S", List.of("\"é\\n\"", "(<S> + <N>)", "('c' + <S>)", "<S>.substring(<N>)"),
          "D",
              List.of(
                  "Duration.ZERO",
                  "Duration.ofDays(<L>)",
                  "Duration.ofSeconds(<L>, <L>)",
                  "Duration.ofMillis(<L>)",
                  "Duration.parse(\"PT\" + <N> + \"M1.5S\")",
                  "<D>.plus(<D>)",
                  "<D>.minusHours(<L>)",
                  "<D>.multipliedBy(<L>)",
                  "<D>.dividedBy(<L>)",
                  "<D>.negated()",
                  "Plan.FREE.kept()",
                  "BASE"),
          "I",
              List.of(
                  "BigInteger.TEN",
                  "BigInteger.valueOf(<L>)",
                  "new BigInteger(\"-ff\", 16)",
                  "<I>.add(<I>)",
                  "<I>.pow(<N>)",
                  "<I>.shiftLeft(<N>)",
                  "<I>.mod(<I>)",
                  "<I>.divide(<I>)",
                  "<I>.modInverse(<I>)",
                  "<I>.sqrt()",
                  "<B>.toBigInteger()",
                  "<B>.unscaledValue()"),
          "B",
              List.of(
                  "BigDecimal.ONE",
                  "new BigDecimal(\"0.19\")",
                  "new BigDecimal(0.1)",
                  "BigDecimal.valueOf(<L>, <N>)",
                  "new BigDecimal(<I>)",
                  "<B>.movePointLeft(<N>)",
                  "<B>.setScale(<N>, <R>)",
                  "<B>.divide(<B>)",
                  "<B>.divide(<B>, <N>, <R>)",
                  "<B>.divide(<B>, CONTEXT)",
                  "<B>.multiply(<B>)",
                  "<B>.round(MathContext.DECIMAL32)"),
          "A",
              List.of(
                  "List.of(<D>, <D>)",
                  "Arrays.asList(<D>)",
                  "Collections.unmodifiableList(<A>)",
                  "List.copyOf(<A>)",
                  "Arrays.asList(new Duration[] {<D>, <D>})"));

  private static final Map<String, String> TYPES =
      new TreeMap<>(
          Map.of(
              "L",
              "long",
              "D",
              "Duration",
              "I",
              "BigInteger",
              "B",
              "BigDecimal",
              "S",
              "String",
              "A",
              "List<Duration>"));

  private static final String HELPERS =
      "static final Duration BASE = Duration.ofMinutes(5); static final MathContext CONTEXT = new MathContext(5, RoundingMode.UP);"
          + " enum Plan { FREE(1, Duration.ofDays(1)), PRO(1 << 30, BASE); final long size; private final Duration kept; Plan(int size, Duration kept) { this.size = size; this.kept = kept; } Duration kept() { return kept; } }\n";

  private final Random random = new Random(35);

  @TempDir Path folder;

  private String expression(String symbol, int depth) {
    List<String> ways = requireNonNull(GRAMMAR.get(symbol));
    String way = ways.get(depth == 0 ? 0 : random.nextInt(ways.size()));
    return Pattern.compile("<([A-Z])>")
        .matcher(way)
        .replaceAll(
            part -> Matcher.quoteReplacement(expression(part.group(1), Math.max(0, depth - 1))));
  }

  @Test
  void aFormulaSeesWhatTheJvmHoldsOrNothing() throws Exception {
    assertReadAsHeld("javac");
  }

  @Test
  @Tag("slow")
  void soItDoesUnderEcj() throws Exception {
    assertReadAsHeld("ecj");
  }

  private void assertReadAsHeld(String compiler) throws Exception {
    List<String> symbols = List.copyOf(TYPES.keySet());
    List<String> classes = new ArrayList<>();
    for (int k = 0; k < COUNT; k++) {
      String symbol = symbols.get(k % symbols.size());
      classes.add(
          "static class C%d { static final %s HELD = %s; /*@Ivory(\"HELD\") static %2$s READ;*/ }"
              .formatted(k, TYPES.get(symbol), expression(symbol, 3)));
    }
    Project plain = new Project(folder.resolve("plain"));
    assertTrue(
        build(plain, "javac", classes, k -> false).stream()
            .noneMatch(message -> message.kind().equals("error")));
    Set<Integer> refused = new HashSet<>();
    for (Project.Message message :
        build(new Project(folder.resolve("all")), compiler, classes, k -> true)) {
      if (message.kind().equals("error")) {
        assertEquals("error: unknown-name", message.toString(), message::text);
        refused.add((int) message.line() - 2);
      }
    }
    Project read = new Project(folder.resolve("read"));
    build(read, compiler, classes, k -> !refused.contains(k));
    for (int k = 0; k < COUNT; k++) {
      Object held = held(plain, k);
      assertEquals(held == null, refused.contains(k), classes.get(k));
      if (held != null) {
        assertEquals(
            comparable(held), comparable(read.value("IvoryA_C" + k, "READ")), classes.get(k));
      }
    }
    assertTrue(
        refused.size() > COUNT / 20 && refused.size() < COUNT / 2, () -> refused.size() + " throw");
  }

  private static List<Project.Message> build(
      Project project, String compiler, List<String> classes, IntPredicate isRead)
      throws IOException {
    String body =
        IntStream.range(0, classes.size())
            .mapToObj(
                k ->
                    isRead.test(k)
                        ? classes.get(k).replace("/*", "").replace("*/", "")
                        : classes.get(k))
            .collect(Collectors.joining("\n"));
    Path source = project.write("A", IMPORTS + "class A { " + HELPERS + body + "}");
    return compiler.equals("ecj")
        ? project.build(compiler, "-maxProblems", "9999", source)
        : project.build(compiler, "-Xmaxerrs", "9999", source);
  }

  private static @Nullable Object held(Project project, int k) throws Exception {
    try {
      return project.value("A$C" + k, "HELD");
    } catch (ExceptionInInitializerError thrown) {
      return null;
    }
  }

  private static Object comparable(Object value) {
    return value instanceof BigDecimal decimal ? decimal.stripTrailingZeros() : value;
  }
}
