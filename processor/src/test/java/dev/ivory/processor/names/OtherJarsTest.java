package dev.ivory.processor.names;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.Rational;
import dev.ivory.processor.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Exact values across jars, and across builds that do not clean. */
class OtherJarsTest {
  private static final String UNITS =
      """
      @IvoryDefine("twice(n) = 2n") public class Si {
        private static final int PARTS = 10_000;
        @Ivory("127/PARTS") private static double HALF;
        @Ivory("twice(HALF)") public static final double INCH = IvorySi.INCH;
        @Ivory("[√2, π]") public static final double[] LIST = IvorySi.LIST;
        public static final double PLAIN = 0.1;
        @IvoryClass("Named") public interface Inner { @Ivory("1/3") double THIRD = Named.THIRD; }
      }""";

  @TempDir Path folder;

  private Project project(String name) throws IOException {
    return new Project(folder.resolve(name));
  }

  @ParameterizedTest
  @CsvSource({"javac, javac", "javac, ecj", "ecj, javac", "ecj, ecj"})
  void exactValuesCrossJars(String first, String second) throws Exception {
    Project units = project("units");
    assertEquals(List.of(), units.build(first, units.write("si.Si", UNITS)));
    Project middle = project("middle").using(units);
    assertEquals(
        List.of(),
        middle.build(
            second,
            middle.write(
                "us.Us",
                """
        import static si.Si.INCH; import si.*;
        @IvoryAssert("Si.LIST = [√2, π] && IvorySi.INCH = 0.0254 && Si.PLAIN = double(0.1) && si.Si.Inner.THIRD*3 = 1")
        public class Us { @Ivory("12*INCH") public static final double FOOT = IvoryUs.FOOT; }""")));
    Project last = project("last").using(middle);
    assertEquals(
        List.of(),
        last.build(
            second, last.write("A", "class A { @Ivory(\"3*us.Us.FOOT\") static Rational V; }")));
    assertEquals(Rational.parse("0.9144"), last.value("IvoryA", "V"));
  }

  @Test
  void usersWithoutIvorySeeNoWarning() throws Exception {
    Project units = project("units");
    assertEquals(List.of(), units.build("javac", units.write("si.Si", UNITS)));
    Project user = project("user");
    Path source =
        user.writeFile(
            "A.java", "class A { static final double V = si.IvorySi.INCH + si.Si.LIST[0]; }");
    assertEquals(
        List.of(),
        user.build("javac", "-proc:none", "-Xlint:all", "-cp", units.classes().toString(), source));
  }

  @ParameterizedTest
  @ValueSource(strings = {"javac", "ecj"})
  void anEditOfTheOtherClassLeavesNothingStale(String compiler) throws Exception {
    Project project = project("one");
    project.using(project);
    String other =
        "class B { @Ivory(\"1/%d\") static final double PART = IvoryB.PART; static final int N = %<d; }";
    Path user =
        project.write(
            "p.A", "class A { @Ivory(\"B.PART + IvoryB.PART + B.N\") static Rational V; }");
    assertEquals(
        List.of(), project.build(compiler, user, project.write("p.B", other.formatted(3))));
    assertEquals(Rational.of(11, 3), project.value("p.IvoryA", "V"));
    assertTrue(project.classFiles().get("p/IvoryA.class").contains("p/IvoryB"));

    assertEquals(
        List.of(), project.build(compiler, user, project.write("p.B", other.formatted(5))));
    assertEquals(Rational.of(27, 5), project.value("p.IvoryA", "V"));

    assertEquals(List.of(), project.build(compiler, project.write("p.B", other.formatted(7))));
    assertEquals(List.of(), project.build(compiler, user));
    assertEquals(Rational.of(51, 7), project.value("p.IvoryA", "V"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"javac", "ecj"})
  void aCycleIsFoundInCleanAndIncrementalBuilds(String compiler) throws Exception {
    Project project = project("one");
    String source = "class %s { @Ivory(\"%s\") static double V; }";
    Path first = project.write("A", source.formatted("A", "B.V + 1"));
    assertEquals(
        List.of(),
        project
            .using(project)
            .build(compiler, first, project.write("B", source.formatted("B", "1"))));
    Path edited = project.write("B", source.formatted("B", "A.V"));
    assertEquals("[error: cycle]", project.build(compiler, edited).toString());
    assertEquals("[error: cycle]", project("clean").build(compiler, first, edited).toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"javac", "ecj"})
  void aHandWrittenClassIsNeverOverwritten(String compiler) throws Exception {
    Project project = project("one");
    assertEquals(
        List.of(),
        project.build(
            compiler, project.write("IvoryA", "final class IvoryA { static final int V = 7; }")));
    assertEquals(
        "[error: name-clash]",
        project
            .using(project)
            .build(compiler, project.write("A", "class A { @Ivory(\"1\") static int V; }"))
            .toString());
    assertEquals(7, project.value("IvoryA", "V"));
  }

  @Test
  void aConstantFromAGeneratedClassIsUnknownInEveryBuild() throws Exception {
    Project project = project("one");
    project.using(project);
    String source =
        "class A { @Ivory(\"8\") static final int N = IvoryA.N; static final int M = 2 * N; %s }";
    assertEquals(List.of(), project.build("javac", project.write("A", source.formatted(""))));
    for (String compiler : List.of("javac", "ecj")) {
      assertEquals(
          "[error: unknown-name]",
          project
              .build(compiler, project.write("A", source.formatted("@Ivory(\"M\") int V;")))
              .toString());
    }
  }

  @Test
  void aSourceThatJavacFindsByItselfGivesExactValues() throws Exception {
    Project project = project("one");
    Path other =
        project.write("B", "class B { @Ivory(\"1/3\") static final double THIRD = 1.0 / 3; }");
    Path user = project.write("A", "class A { @Ivory(\"3*B.THIRD\") static int V; }");
    assertEquals(
        List.of(),
        project.build(
            "javac", "-sourcepath", other.getParent().toString(), "-implicit:class", user));
    assertEquals(1, project.value("IvoryA", "V"));
  }
}
