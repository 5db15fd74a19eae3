package dev.ivory.builds;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** With the manual's snippet, an incremental build does what a clean one would. */
class GradleTest {
  private static final String SI =
      "public class Si { public static final int K = 2; @Ivory(\"1/3\") public static final double THIRD = IvorySi.THIRD; }";

  @TempDir static Path root;
  private static Folder folder;

  /** One build for all tests, since Gradle takes longest over a script that it has not seen. */
  @BeforeAll
  static void writeScripts() throws IOException {
    folder = new Folder(root);

    String script =
        "plugins { java }\n"
            + Folder.snippet("kotlin", "annotationProcessor")
                .replace("mavenLocal()", Folder.GRADLE_REPOSITORIES)
            + "tasks.withType<JavaCompile> { options.compilerArgs.addAll(providers.gradleProperty(\"more\").orNull?.split(\" \").orEmpty()) }\n";
    folder.write("settings.gradle.kts", "include(\"units\", \"app\")");
    folder.write(
        "gradle.properties",
        "org.gradle.jvmargs=-Xmx768m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC\norg.gradle.daemon.idletimeout=120000");
    folder.write("units/build.gradle.kts", script);
    folder.write(
        "app/build.gradle.kts", script + "dependencies { implementation(project(\":units\")) }");
  }

  @AfterAll
  static void stopDaemon() throws Exception {
    gradle("--stop");
  }

  @BeforeEach
  void startAfresh() throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file :
          files
              .filter(
                  path ->
                      root.relativize(path)
                          .toString()
                          .matches("(app|units).(src|build).*\\.(java|class|bin|txt)"))
              .toList()) {
        Files.delete(file);
      }
    }
  }

  private static Folder.Outcome gradle(String... arguments) throws Exception {
    return folder.gradle("gradle", List.of(arguments));
  }

  private static Folder.Outcome build(String... more) throws Exception {
    return gradle(
        Stream.concat(
                Stream.of("--offline", "--configuration-cache", "--info", "jar"), Stream.of(more))
            .toArray(String[]::new));
  }

  private static String write(String project, String name, String source) throws IOException {
    String file = project + "/src/main/java/p/" + name + ".java";
    folder.write(file, "package p; import dev.ivory.*; " + source);
    return file;
  }

  static Stream<Arguments> users() {
    return Stream.of("app", "units")
        .flatMap(
            project ->
                Stream.of(
                    Arguments.of(
                        project,
                        "class A { @IvoryCheck(\"Si.K\") static final int V = 2; }",
                        "K = 2",
                        "mismatch"),
                    Arguments.of(
                        project,
                        "class A { void m() { @IvoryCheck(\"Si.K\") int v = 2; } }",
                        "K = 2",
                        "mismatch"),
                    Arguments.of(
                        project,
                        "@IvoryDefine(\"N = Si.K\") @IvoryAssert(\"N = 2\") class A {}",
                        "K = 2",
                        "assertion"),
                    Arguments.of(
                        project,
                        "class A { @Ivory(\"3*Si.THIRD\") static final int V = IvoryA.V; }",
                        "1/3",
                        "type")));
  }

  /** The second edit changes the exact value alone, and not its double. */
  @ParameterizedTest
  @MethodSource("users")
  void anEditOfAClassThatAFormulaUsesFailsTheBuild(
      String project, String user, String part, String tag) throws Exception {
    String si = write(project, "Si", SI);
    write("app", "Other", "class Other {}");
    build().assertPasses();
    write("app", "A", user);
    build().assertPasses();
    write("app", "Other", "class Other { int unrelated; }");
    build().assertPasses();
    folder.edit(si, part, part.equals("1/3") ? "1/3 + 1e-30" : "K = 3");
    build().assertFails(tag);
    write(project, "Si", SI);
    build().assertPasses();
    String jar = Files.readString(root.resolve("app/build/libs/app.jar"), ISO_8859_1);
    assertFalse(jar.contains("ivory-uses"));
    assertEquals(project.equals("units"), jar.contains("p/A$Ivory$Uses1.class"));
    if (project.equals("units")) {
      try (URLClassLoader loader =
          new URLClassLoader(new URL[] {root.resolve("app/build/libs/app.jar").toUri().toURL()})) {
        assertTrue(Class.forName("p.A$Ivory$Uses1", true, loader).isSynthetic());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"app", "units"})
  void aPlainConstantThatGainsAFormulaIsSeen(String project) throws Exception {
    String si = write(project, "Si", "public class Si { public static final double TENTH = 0.1; }");
    write("app", "A", "@IvoryAssert(\"10*Si.TENTH != 1\") class A {}");
    build().assertPasses();
    folder.edit(si, "public static", "@Ivory(\"0.1\") public static");
    folder.edit(si, "public class", "@IvoryClass(\"Exact\") public class");
    build().assertFails("assertion");
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {root.resolve("units/build/libs/units.jar").toUri().toURL()})) {
      assertTrue(
          project.equals("app")
              || Class.forName("p.Si$Ivory$Literals", true, loader)
                      .getAnnotation(Retention.class)
                      .value()
                  == RetentionPolicy.SOURCE);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"app", "units"})
  void aNameThatAStarredImportGainsIsSeen(String project) throws Exception {
    String si = write(project, "Si", "public class Si { }");
    write("app", "A", "import static p.Si.*; @IvoryAssert(\"e < 3\") class A {}");
    build().assertPasses();
    folder.edit(si, "{ }", "{ public static final int e = 5; }");
    build().assertFails("ambiguous");
  }

  @ParameterizedTest
  @ValueSource(strings = {"app", "units"})
  void eachEditOfASharedClassIsSeen(String project) throws Exception {
    String source =
        "@IvoryShared @IvoryDefine(\"f(n) = 2n\") public class Si { public static final int[] T = {1}; }";
    write("app", "A", "@IvoryAssert(\"Si.f(Si.T[0]) = 2\") class A {}");
    for (List<String> edit :
        List.of(
            List.of("{1}", "{2}", "assertion"),
            List.of("2n", "3n", "assertion"),
            List.of("@IvoryShared", "", "unknown-name"))) {
      String si = write(project, "Si", source);
      build().assertPasses();
      folder.edit(si, edit.get(0), edit.get(1));
      build().assertFails(edit.get(2));
    }
  }

  @Test
  void aProjectWithNoFormulaAcrossClassesStaysIncremental() throws Exception {
    String si =
        write("app", "Si", SI.replace("{", "{ @Ivory(\"1/2\") static final double HALF = 0.5;"));
    String user =
        write("app", "A", "class A { @IvoryCheck(\"Integer.SIZE\") static final int V = 32; }");
    build().assertPasses();
    Path untouched = root.resolve("app/build/classes/java/main/p/A.class");
    Object written = Files.getLastModifiedTime(untouched);
    folder.edit(si, "1/3", "1/4");
    Folder.Outcome outcome = build();
    outcome.assertPasses();
    assertTrue(
        outcome.output().contains("Incremental compilation of")
            && outcome.output().contains("Reusing configuration cache"),
        outcome::output);
    assertEquals(written, Files.getLastModifiedTime(untouched));
    Path generated =
        root.resolve("app/build/generated/sources/annotationProcessor/java/main/p/IvorySi.java");
    assertTrue(Files.readString(generated).contains("THIRD = 0.25;"));

    folder.edit(user, "32", "31");
    build().assertFails("mismatch");
    Files.delete(root.resolve(user));
    write("app", "Si", "class Si {}");
    build().assertPasses();
    assertFalse(Files.exists(generated));
  }

  @Test
  void aBuildAfterACacheHitStillSeesAnEdit() throws Exception {
    String si = write("app", "Si", SI);
    write("app", "A", "class A { @IvoryCheck(\"Si.K\") static final int V = 2; }");
    build("--build-cache").assertPasses();
    gradle("--offline", "clean").assertPasses();
    assertTrue(build("--build-cache").output().contains(":app:compileJava FROM-CACHE"));
    folder.edit(si, "K = 2", "K = 3");
    build("--build-cache").assertFails("mismatch");
  }

  @Test
  void optionsReachTheChecksAndEachErrorComesOnce() throws Exception {
    write(
        "app",
        "A",
        "class A { void m() { @IvoryCheck(\"sign(numerator(2^5000000))\") int v = 2; } }");
    Folder.Outcome outcome = build("-Pmore=-Aivory.budget=2 -Aivory.incremental=false");
    outcome.assertFails("mismatch");
    assertTrue(outcome.output().contains("1 error"), outcome::output);
  }

  @Test
  void theLinterRunsInAModuleWithNoAnnotationAndWarnsOfNothingElse() throws Exception {
    String file = write("app", "A", "class A { double p = 3.14159265; }");
    build("-Pmore=-Aivory.lint=error -Xlint:all -Werror").assertPasses();
    folder.edit(file, "14159", "14195");
    build("-Pmore=-Aivory.lint=error -Xlint:all -Werror").assertFails("slip");
  }
}
