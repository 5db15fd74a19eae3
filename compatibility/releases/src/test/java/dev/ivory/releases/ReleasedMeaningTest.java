package dev.ivory.releases;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.Ratio;
import dev.ivory.processor.Build;
import dev.ivory.processor.Project;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Text that the released jars gave a value keeps that value, and {@code parse} answers alike. */
class ReleasedMeaningTest {
  private static final List<String> TYPES =
      List.of("double", "String", "Object", "boolean", "long");

  private static final Path CASES = Path.of("../../processor/src/test/resources/cases");

  @TempDir Path folder;

  /** The rows of the tables that the release had, and seeded text in its own words. */
  private static List<String[]> fields(Release release) throws IOException {
    List<String[]> fields = new ArrayList<>();
    String tables =
        "radicals tower notation constants edges"
            + (release == Release.FIRST ? "" : " misreads tables calculus identities")
            + (release == Release.THIRD ? " measures functions" : "");
    for (String table : tables.split(" ", -1)) {
      Files.readAllLines(CASES.resolve(table + ".tsv")).stream()
          .skip(1)
          .map(row -> row.split("\t", -1))
          .filter(
              cells ->
                  cells.length == 3
                      && !cells[2].contains("!limit")
                      && !cells[2].contains("!undecided")
                      && !cells[2].contains("!ambiguous"))
          .forEach(fields::add);
    }
    Random random = new Random(1);
    for (int k = 0; k < 1500; k++) {
      fields.add(
          new String[] {
            TYPES.get(k % TYPES.size()),
            text(random, 1 + k % 3)
                + (k % TYPES.size() == 3 ? pick(random, "< != =") + text(random, 1) : "")
          });
    }
    return fields;
  }

  private static String text(Random random, int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(7)) {
      case 0 ->
          pick(random, "0 1 2 3 5 12 1/2 0.1 -3 √2 ∛3 √6 ½ 2² x y φ γ ζ i h₀ d₁ π e 30° 0x1F");
      case 1, 2 -> text(random, depth - 1) + pick(random, "+ - * /") + text(random, depth - 1);
      case 3 -> "(" + text(random, depth - 1) + ")^" + pick(random, "2 -1 3 (1/2) (2/3)");
      case 4 -> pick(random, "2 3.5 x √2") + "(" + text(random, depth - 1) + " + 1)";
      case 5 ->
          pick(random, "min max gcd atan2 pow")
              + "("
              + text(random, depth - 1)
              + ", "
              + text(random, 0)
              + ")";
      default ->
          pick(
                  random,
                  "sqrt cbrt abs sign floor round rint numerator float exp ln log2 sin cos tan asin atan sinh tanh acosh")
              + "("
              + text(random, depth - 1)
              + ")";
    };
  }

  private static String pick(Random random, String choices) {
    return choices.split(" ", -1)[random.nextInt(choices.split(" ", -1).length)];
  }

  private static String source(List<String[]> fields) {
    return IntStream.range(0, fields.size())
        .mapToObj(k -> Build.field(fields.get(k)[0], "V" + k, fields.get(k)[1]))
        .collect(Collectors.joining("", "import java.math.*; class A {\n", "}"));
  }

  @Tag("slow")
  @ParameterizedTest
  @EnumSource(Release.class)
  void everyValueIsTheSame(Release release) throws Exception {
    List<String[]> fields = fields(release);
    Project before = new Project(folder.resolve("before"));
    Set<Long> refused =
        release.build(before, "-Xmaxerrs", "9999", before.write("A", source(fields))).stream()
            .map(Project.Message::line)
            .collect(Collectors.toSet());
    List<String[]> built =
        IntStream.range(0, fields.size())
            .filter(k -> !refused.contains(k + 2L))
            .mapToObj(fields::get)
            .toList();
    assertTrue(built.size() > 1000, "" + built.size());
    assertEquals(List.of(), release.build(before, before.write("A", source(built))));
    Build today = Build.of(source(built));

    Class<?> now = today.load("IvoryA");
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {before.classes().toUri().toURL()}, getClass().getClassLoader())) {
      Class<?> then = loader.loadClass("IvoryA");
      for (int k = 0; k < built.size(); k++) {
        assertArrayEquals(
            new Object[] {Build.value(then, "V" + k), then.getDeclaredField("V" + k).getType()},
            new Object[] {Build.value(now, "V" + k), now.getDeclaredField("V" + k).getType()},
            built.get(k)[1]);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Release.class)
  void parseGivesTheSameValueOrTag(Release release) throws Exception {
    try (URLClassLoader loader = release.loader()) {
      Class<?> released = loader.loadClass(Ratio.class.getName());
      List<String> texts =
          new ArrayList<>(fields(Release.FIRST).stream().map(cells -> cells[1]).toList());
      Files.readAllLines(CASES.resolve("tables.tsv")).stream()
          .filter(row -> !row.contains("!limit"))
          .forEach(row -> texts.add(row.split("\t", -1)[1]));
      // These two are rounded in an annotation, but take parse its whole budget.
      texts.removeIf(text -> text.endsWith("√53)") || text.endsWith("(2^107 - 1))"));
      assertEquals(
          List.of(),
          texts.stream()
              .filter(text -> !parsed(released, text).equals(parsed(Ratio.class, text)))
              .toList());
    }
  }

  private static String parsed(Class<?> type, String text) {
    try {
      return type.getMethod("parse", String.class).invoke(null, text).toString();
    } catch (InvocationTargetException refusal) {
      return refusal.getCause().getClass() + Build.tag(refusal.getCause().getMessage());
    } catch (ReflectiveOperationException cause) {
      throw new LinkageError(text, cause);
    }
  }
}
