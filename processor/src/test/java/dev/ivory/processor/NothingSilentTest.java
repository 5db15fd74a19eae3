package dev.ivory.processor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A compilation that sees an annotation judges it, or says that it could not. */
class NothingSilentTest {
  @TempDir Path folder;

  /** In each, the number is right as 2 and wrong as 3. */
  enum Annotation {
    LITERAL("class B { @Ivory(\"2\") static final int V = %d; }", "error: mismatch"),
    VARIABLE("class B { @Ivory(\"2\") static int V = %d; }", "warning: mismatch"),
    FIELD("class B { @IvoryCheck(\"2\") static final int V = %d; }", "error: mismatch"),
    TABLE("class B { @IvoryCheck(\"[1, 2]\") static final int[] V = {1, %d}; }", "error: mismatch"),
    LOCAL("class B { void m() { @IvoryCheck(\"2\") int v = %d; } }", "error: mismatch"),
    ASSERTION("@IvoryAssert(\"2 = %d\") class B {}", "error: assertion");

    final String source;
    final String verdict;

    Annotation(String source, String verdict) {
      this.source = source;
      this.verdict = verdict;
    }
  }

  enum Way {
    PROCESSOR,
    PLUGIN_ALONE,
    ANOTHER_CLAIMS_ALL,
    PROCESSING_ONLY,
    IMPLICIT_FIRST,
    IMPLICIT_LAST,
    IMPLICIT_PLUGIN,
    ECJ
  }

  @SupportedAnnotationTypes("*")
  static final class Greedy extends AbstractProcessor {
    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations")
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      return true;
    }
  }

  static Stream<Arguments> matrix() {
    return Arrays.stream(Way.values())
        .flatMap(
            way ->
                Arrays.stream(Annotation.values())
                    .map(annotation -> Arguments.of(way, annotation)));
  }

  private String build(Way way, String source) throws IOException {
    Project project = new Project(Files.createTempDirectory(folder, "project"));
    Path file = project.write("B", source);
    Path user = project.writeFile("User.java", "class User { Object make() { return new B(); } }");
    Path other = project.writeFile("Other.java", "class Other {}");
    String path = file.getParent().toString();
    return (switch (way) {
          case PROCESSOR -> project.build("javac", file);
          case PLUGIN_ALONE -> project.build("javac", "-proc:none", file);
          case ANOTHER_CLAIMS_ALL -> project.javac(new Greedy(), file);
          case PROCESSING_ONLY -> project.build("javac", "-proc:only", file);
          case IMPLICIT_FIRST ->
              project.build("javac", "-implicit:class", "-sourcepath", path, user, other);
          case IMPLICIT_LAST ->
              project.build("javac", "-implicit:class", "-sourcepath", path, other, user);
          case IMPLICIT_PLUGIN ->
              project.build("javac", "-proc:none", "-sourcepath", path, other, user);
          case ECJ -> project.build("ecj", file);
        })
        .toString();
  }

  @ParameterizedTest
  @MethodSource("matrix")
  void wrongCodeIsNamedAndRightCodeIsLeftAlone(Way way, Annotation annotation) throws IOException {
    String unseen =
        annotation == Annotation.LOCAL && (way == Way.ECJ || way == Way.PROCESSING_ONLY)
            ? "note: unchecked"
            : "";
    assertEquals("[" + unseen + "]", build(way, annotation.source.formatted(2)));
    assertEquals(
        "[" + (unseen.isEmpty() ? annotation.verdict : unseen) + "]",
        build(way, annotation.source.formatted(3)));
  }

  @Test
  void whereTheSourceCannotBeParsedEcjSaysSo() throws IOException {
    Project project = new Project(folder);
    Path file = project.write("B", "");
    Files.writeString(
        file,
        "import dev.ivory.*; @IvoryShared class B { static final String S = \"é\"; static final int[] SHARED = {1}; @IvoryCheck(\"[2]\") private static final int[] V = {1}; }",
        ISO_8859_1);
    assertEquals(
        List.of("error: unknown-name", "warning: unchecked"),
        project.build("ecj", file).stream().map(Object::toString).sorted().toList());
  }

  @Test
  void withoutItsOptionsAHeavyFormulaGetsANote() throws IOException {
    assertEquals(
        "[note: limit]",
        build(
            Way.PLUGIN_ALONE,
            "class B { @Ivory(\"sign(numerator(2^5000000))\") static final int V = 1; }"));
  }

  @Test
  void aClassGeneratedFromAnotherFormulaIsRefused() throws IOException {
    Project project = new Project(folder);
    String source = "class A { @Ivory(\"%s\") static final Radical V = IvoryA.V; }";
    assertEquals(List.of(), project.build("javac", project.write("A", source.formatted("√8"))));
    Path generated = project.generated().resolve("IvoryA.java");
    assertEquals(
        List.of(),
        project.build(
            "javac", "-proc:none", generated, project.write("A", source.formatted("2√2"))));
    assertEquals(
        "[error: mismatch]",
        project
            .build("javac", "-proc:none", generated, project.write("A", source.formatted("√7")))
            .toString());
  }

  @ParameterizedTest
  @CsvSource({
    "double, (int), mismatch",
    "double, (float), mismatch",
    "double, (double), ''",
    "Double, (double), ''",
    "float, (float) (double), ''"
  })
  void aCastOfTheGeneratedConstantMustKeepItsValue(String type, String cast, String warning) {
    Build build = Build.of("class K { @Ivory(\"π\") " + type + " A = " + cast + " IvoryK.A; }");
    assertEquals(List.of(), build.errors());
    assertEquals(warning, String.join(",", build.warningTags()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "class A { static double PI = 3; static final double[] T = {PI}; @ }  # class Other {}",
        "class A extends Other { static final double[] T = {E}; @ } # class Other { static double E = 3; }",
        "class A { static double abs(int x) { return 3; } static final double[] T = {abs(1)}; @ } # class Other {}",
        "class A { static final double[] T = {Math.PI}; @ } # class Math { static double PI = 3; }",
        "class A { interface Double { double MAX_VALUE = random(); } static final double[] T = {Double.MAX_VALUE}; @ } # class Other {}"
      })
  void aHiddenNameIsNotTheJdks(String user, String other) {
    String source =
        "import static java.lang.Math.*; "
            + user.replace("@", "@Ivory(\"sum(T)\") static double V;");
    assertEquals(List.of("unknown-name"), Build.of(source, other).tags());
  }

  @Test
  void tasksOnOneThreadKeepApartAndLeaveNothingBehind() throws IOException {
    Set<String> properties = System.getProperties().stringPropertyNames();
    Project project = new Project(folder);
    Path file = project.write("B", Annotation.FIELD.source.formatted(3));
    List<DiagnosticCollector<JavaFileObject>> said = new ArrayList<>();
    List<JavacTask> tasks = new ArrayList<>();
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    for (int k = 0; k < 3; k++) {
      said.add(new DiagnosticCollector<>());
      List<String> options =
          List.of(
              "-d",
              project.classes().toString(),
              "-processorpath",
              Project.location(IvoryProcessor.class));
      tasks.add(
          (JavacTask)
              javac.getTask(
                  null,
                  null,
                  said.get(k),
                  options,
                  null,
                  javac.getStandardFileManager(null, null, null).getJavaFileObjects(file)));
      tasks.get(k).parse();
    }
    tasks.get(0).analyze();
    tasks.get(1).analyze();
    assertEquals(
        List.of(1, 1, 0), said.stream().map(messages -> messages.getDiagnostics().size()).toList());
    assertEquals(
        List.of(),
        System.getProperties().stringPropertyNames().stream()
            .filter(name -> name.contains("ivory") && !properties.contains(name))
            .toList());
  }
}
