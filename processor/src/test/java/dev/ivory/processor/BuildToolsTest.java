package dev.ivory.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.Ivory;
import dev.ivory.IvoryAssert;
import dev.ivory.IvoryCheck;
import dev.ivory.IvoryClass;
import dev.ivory.IvoryDefine;
import dev.ivory.IvoryGenerated;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.data.ExecutionDataStore;
import org.jacoco.core.instr.Instrumenter;
import org.jacoco.core.runtime.OfflineInstrumentationAccessGenerator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

/** Modules, newer Java, wrappers, and the tools that read generated classes. */
class BuildToolsTest {
  @TempDir Path folder;

  private static String runtimeModule() {
    return Project.location(Ivory.class);
  }

  @Test
  void classesOfOneNameInTwoModulesKeepApart() throws Exception {
    Project project = new Project(folder);
    for (String second : List.of("2", "2/0")) {
      List<Object> arguments =
          new ArrayList<>(
              List.of(
                  "--module-path",
                  runtimeModule(),
                  "--module-source-path",
                  folder.resolve("src").toString()));
      for (String module : List.of("one", "two")) {
        arguments.add(
            project.writeFile(
                module + "/module-info.java",
                "module " + module + " { requires static dev.ivory; }"));
        arguments.add(
            project.writeFile(
                module + "/p/A.java",
                "package p; class A { @dev.ivory.Ivory(\"%s\") static final int V = IvoryA.V; }"
                    .formatted(module.equals("one") ? "1" : second)));
      }
      assertEquals(
          second.equals("2") ? "[]" : "[error: division-by-zero]",
          project.build("javac", arguments.toArray()).toString());
      assertTrue(
          Files.readString(project.generated().resolve("one/p/IvoryA.java")).contains("V = 1;"));
    }
  }

  @Test
  void aStaticRequirementIsCleanUnderEveryLint() throws Exception {
    Project project = new Project(folder);
    String recipe =
        Files.readString(Path.of("../docs/reference/build-tools.md"))
            .replaceFirst("(?s).*`(@SuppressWarnings[^`]*)`.*", "$1");
    assertEquals(
        List.of(),
        project.build(
            "javac",
            "--module-path",
            runtimeModule(),
            "-Xlint:all,-processing",
            "-Werror",
            project.writeFile(
                "module-info.java", "module m { requires static dev.ivory; exports p; }"),
            project.write(
                "p.A",
                recipe
                    + " public final class A { private A() {} @Deprecated @Ivory(\"√2\") public static final double V = IvoryA.V; @IvoryCheck(\"1\") public static final int W = 1; }")));
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_25)
  void anImplicitClassOwnsConstants() throws Exception {
    Project project = new Project(folder);
    Path source =
        project.write(
            "Script",
            "import module java.sql; @Ivory(\"Types.INTEGER + 1\") static final int V = IvoryScript.V; void main() { @IvoryCheck(\"V\") int five = 5; }");
    for (int build = 0; build < 2; build++) {
      assertEquals(List.of(), project.build("javac", source));
      project.using(project);
    }
    assertEquals(5, project.value("IvoryScript", "V"));
  }

  @Test
  void underWrappersTheTrapsAreWarnings() {
    String source =
        "class A { @Ivory(\"1\") static int V; int read = V; void m() { class L { @Ivory(\"1\") int W; } } }";
    Build build = Build.with(Wrappers.proxied(new IvoryProcessor(), false), List.of(), source);
    assertEquals(List.of(), build.errors());
    assertEquals(List.of("placement", "unset"), build.warningTags());
  }

  @Test
  void eclipsePlacesTheErrorOfAnEnumConstant() throws IOException {
    Project project = new Project(folder);
    Project.Message error =
        project
            .build("ecj", project.write("A", "\nenum A { @IvoryCheck(\"2\") B(1); A(int n) {} }"))
            .get(0);
    assertEquals(2, error.line());
    assertTrue(error.text().startsWith("[ivory:mismatch] at B, "), error.text());
  }

  @Test
  void eclipseChecksConstantsAndSaysWhatItCannotSee() throws IOException {
    Project project = new Project(folder);
    assertEquals(
        "[error: mismatch, warning: unchecked]",
        project
            .build(
                "ecj",
                project.write(
                    "A",
                    "class A { @IvoryCheck(\"2\") static final int BAD = 1;\n@IvoryCheck(\"2^32 - 1\") static final int MASK = 0xFFFFFFFF;\n@IvoryCheck(\"[1]\") static final int[] TABLE = new int[1]; }"))
            .toString());
  }

  @Test
  void aLocalIsCheckedWhereNoProcessorStarts() throws IOException {
    Project project = new Project(folder);
    assertEquals(
        "[error: mismatch]",
        project
            .build(
                "javac",
                project.write("A", "class A { void m() { @IvoryCheck(\"2\") int n = 1; } }"))
            .toString());
  }

  @Test
  void deprecationCarriesOverWithoutAWarning() throws Exception {
    Build build =
        Build.with(
            Build.STRICT,
            "class A { @Deprecated(forRemoval = true) @Ivory(\"1\") static final int V = IvoryA.V; @Ivory(\"V\") static final int W = IvoryA.W; }",
            "record R(@Ivory(\"1\") double part) {}");
    assertTrue(build.load("IvoryA").getDeclaredField("V").isAnnotationPresent(Deprecated.class));
    assertEquals(List.of(), build.warnings());
  }

  @Test
  @Tag("slow")
  void jacocoInstrumentsTheLargestClassAndCountsNoneOfIt() throws IOException {
    Project project = new Project(folder);
    String fields =
        IntStream.range(0, 5000)
            .mapToObj(k -> Build.field("Rational", "F" + k, k + "/7"))
            .collect(Collectors.joining());
    assertEquals(List.of(), project.build("javac", project.write("A", "class A {" + fields + "}")));
    CoverageBuilder coverage = new CoverageBuilder();
    for (String name : project.classFiles().keySet()) {
      byte[] bytes = Files.readAllBytes(project.classes().resolve(name));
      if (name.startsWith("Ivory")) {
        new Instrumenter(new OfflineInstrumentationAccessGenerator()).instrument(bytes, name);
        new Analyzer(new ExecutionDataStore(), coverage).analyzeClass(bytes, name);
      }
    }
    assertFalse(coverage.getClasses().isEmpty());
    assertEquals(0, coverage.getBundle("").getInstructionCounter().getTotalCount());
  }

  @Test
  void theAnnotationsAreJavaEightClassFiles() throws IOException {
    for (Class<?> type :
        List.of(
            Ivory.class,
            IvoryCheck.class,
            IvoryDefine.class,
            IvoryDefine.List.class,
            IvoryAssert.class,
            IvoryAssert.List.class,
            IvoryClass.class,
            IvoryGenerated.class)) {
      try (InputStream in =
          type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
        assertEquals(52, in.readNBytes(8)[7], type::getName);
      }
    }
  }
}
