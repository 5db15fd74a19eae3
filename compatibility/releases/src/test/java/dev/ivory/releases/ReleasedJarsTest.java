package dev.ivory.releases;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ivory.processor.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a release built is read, and replaced, by today's processor. */
class ReleasedJarsTest {
  private static final String UNITS =
      """
      @IvoryDefine("twice(n) = 2n") public class Si {
        private static final int PARTS = 10_000;
        private static final double[] PLAIN = {0.1, 3};
        @Ivory("127/PARTS") private static double HALF;
        @Ivory("twice(HALF) ; \\"|%;") public static final double INCH = IvorySi.INCH;
        @Ivory("join([√2, π], PLAIN)") public static final double[] LIST = IvorySi.LIST;
        @Ivory(value = "1/√2", ulps = 1) public static final double NEAR = 0.7071067811865475;
        @IvoryClass("Named") public interface Inner { @Ivory("1/3") double THIRD = Named.THIRD; }
      }""";
  private static final String USER =
      """
      @IvoryAssert("Si.INCH = 0.0254 && Si.LIST = [√2, π, double(0.1), 3] && Si.NEAR^2 = 1/2 && 3*Si.Inner.THIRD = 1")
      class A {}""";

  @TempDir Path folder;

  private Project project(String name) throws IOException {
    return new Project(folder.resolve(name));
  }

  @ParameterizedTest
  @CsvSource({"SECOND, javac", "SECOND, ecj", "THIRD, javac", "THIRD, ecj"})
  void storedFormulasGiveExactValues(Release release, String compiler) throws Exception {
    Project old = project("old");
    assertEquals(List.of(), release.build(old, old.write("Si", UNITS)));
    Project user = project("user").using(old);
    assertEquals(List.of(), user.build(compiler, user.write("A", USER)));
  }

  @ParameterizedTest
  @CsvSource({"SECOND", "THIRD"})
  void aReleaseReadsWhatIsStoredToday(Release release) throws Exception {
    Project units = project("units");
    assertEquals(List.of(), units.build("javac", units.write("Si", UNITS)));
    Project user = project("user").using(units);
    assertEquals(List.of(), release.build(user, user.write("A", USER)));
  }

  @Test
  void aJarOfTheFirstReleaseHasPlainConstants() throws Exception {
    Project old = project("old");
    assertEquals(
        List.of(),
        Release.FIRST.build(
            old,
            old.write(
                "Si",
                "public class Si { @Ivory(\"0.0254\") public static final double INCH = IvorySi.INCH; }")));
    Project user = project("user").using(old);
    assertEquals(
        List.of(),
        user.build(
            "javac",
            user.write(
                "A",
                "@IvoryAssert(\"Si.INCH = IvorySi.INCH = double(0.0254) != 0.0254\") class A {}")));
  }

  @ParameterizedTest
  @CsvSource({
    "FIRST, javac",
    "FIRST, ecj",
    "SECOND, javac",
    "SECOND, ecj",
    "THIRD, javac",
    "THIRD, ecj"
  })
  void itsOutputIsReplaced(Release release, String compiler) throws Exception {
    Project project = project("one");
    String source = "class A { @Ivory(\"%d\") static final int V = IvoryA.V; }";
    assertEquals(List.of(), release.build(project, project.write("A", source.formatted(1))));
    assertEquals(
        List.of(), project.using(project).build(compiler, project.write("A", source.formatted(2))));
    assertEquals(2, project.value("A", "V"));
  }
}
