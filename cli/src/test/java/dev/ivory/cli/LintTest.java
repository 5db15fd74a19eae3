package dev.ivory.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code lint} prints, in each format. */
class LintTest {
  private static final String WRONG =
      "class A {\r\n\tdouble pi = 3.14195265; // Größe\r\n  int n = 10\r\n   ^ 6;\r\n  double west = -7312645.89, east = 7312645.98;\r\n}";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void oneLineAFindingAndNothingElse() throws IOException {
    write("src/A.java", "class A {\n\n  double p=3.14195265;\n}");
    write("src/B.java", "class B { double p = 3.14159265; }");
    Run run = Run.in(folder, "lint", "src");
    assertEquals(
        "src/A.java:3:12: 3.14195265 is likely a slip for 3.14159265, π: two digits are swapped\n",
        run.output());
    assertEquals(List.of(1, ""), List.of(run.status(), run.errors()));
    assertEquals(new Run(0, "", ""), Run.in(folder, "lint", "src/B.java"));
  }

  @Test
  void aFileThatCannotBeReadIsNamedAndNewerSyntaxIsReadPast() throws IOException {
    Files.writeString(folder.resolve("Wide.java"), WRONG, StandardCharsets.UTF_16);
    assertEquals(2, Run.in(folder, "lint", ".").status());
    assertEquals(2, Run.in(folder, "lint", "absent").status());
    write("New.java", "class New { void m() { try! it; } double p = 3.14195265; }");
    write(
        "Deep.java",
        "class Deep { int n = x"
            + " + 1".repeat(50_000)
            + "; Object huge = new java.math.BigDecimal(\"1E+999999999\"); double d = 0e999999999; }");
    Run run = Run.in(folder, "lint", ".");
    assertEquals(1, run.status());
    assertTrue(run.output().startsWith("New.java:1:46: "), run::output);
    assertTrue(
        run.errors().matches("New.java: read only in part: line 1 .*\\RWide.java: skipped: .*\\R"),
        run.errors());
  }

  @ParameterizedTest
  @ValueSource(strings = {"A.java", "a b/A.java", "a\tb\"c\n/A.java"})
  void thePatchMendsWhatItCanAndKeepsTheRest(String name) throws Exception {
    Path file = write(name, "\uFEFF" + WRONG);
    assertEquals(3, Run.in(folder, "lint", ".").output().lines().count());
    Run run = Run.in(folder, "lint", "--patch", ".");
    run.apply(folder);
    assertEquals(
        "\uFEFF" + WRONG.replace("14195", "14159").replace("10\r\n   ^ 6", "1000000"),
        Files.readString(file));
    assertTrue(
        run.errors().contains("two digits are swapped. It is left out of the patch"), run.errors());
  }

  @Test
  void sarifIsValidAndItsFixesFit() throws IOException {
    write("a \"#%b/A.java", WRONG);
    ObjectMapper json = new ObjectMapper();
    JsonNode log = json.readTree(Run.in(folder, "lint", "--format", "sarif", ".").output());
    JsonSchema schema =
        JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
            .getSchema(
                json.readTree(getClass().getResourceAsStream("/schema/sarif-schema-2.1.0.json")));
    assertEquals(Set.of(), schema.validate(log));
    JsonNode change = log.at("/runs/0/results/0/fixes/0/artifactChanges/0");
    assertEquals(
        "a \"#%b/A.java", URI.create(change.at("/artifactLocation/uri").asText()).getPath());
    JsonNode region = change.at("/replacements/0/deletedRegion");
    assertEquals(
        "3.14195265",
        WRONG
            .lines()
            .toList()
            .get(region.get("startLine").asInt() - 1)
            .substring(region.get("startColumn").asInt() - 1, region.get("endColumn").asInt() - 1));
    assertEquals("3.14159265", change.at("/replacements/0/insertedContent/text").asText());

    write("a \"#%b/A.java", "class A {}");
    assertEquals(
        Set.of(),
        schema.validate(json.readTree(Run.in(folder, "lint", "--format", "sarif", ".").output())));
  }

  @Test
  void sarifPlacesAreRightWithAnyLineEndsAndEncoding() throws IOException {
    write("A.java", "class A {\r  double p = 3.14195265;\r}");
    String japanese = "class B { /* 円周率 */ double p = 3.14195265; }";
    byte[] bytes = japanese.getBytes("Shift_JIS");
    Files.write(folder.resolve("B.java"), bytes);
    JsonNode results =
        new ObjectMapper()
            .readTree(Run.in(folder, "lint", "--format", "sarif", ".").output())
            .at("/runs/0/results");
    assertEquals(
        "{\"startLine\":1,\"startColumn\":24,\"endLine\":1,\"endColumn\":34}",
        results.at("/0/locations/0/physicalLocation/region").toString());
    JsonNode deleted = results.at("/1/fixes/0/artifactChanges/0/replacements/0/deletedRegion");
    assertEquals(
        "3.14195265",
        new String(
            bytes,
            deleted.get("byteOffset").asInt(),
            deleted.get("byteLength").asInt(),
            StandardCharsets.US_ASCII));
    write("A.java", "// A new line.\nclass A {\n double p = 3.14195265; }");
    assertEquals(
        results.at("/0/partialFingerprints"),
        new ObjectMapper()
            .readTree(Run.in(folder, "lint", "--format", "sarif", ".").output())
            .at("/runs/0/results/0/partialFingerprints"));
  }

  @Test
  void aFileThatIsPassedOverIsNamedAsText() throws IOException {
    write("A.JAVA", "class A {}");
    write(
        "B.java",
        "class B { void m() { var _ = 3.14195265; long least = -2 * 1024 * 1024 * 1024; } }");
    Files.createSymbolicLink(folder.resolve("\u001b[2J.java"), folder.resolve("absent"));
    Run run = Run.in(folder, "lint", ".");
    assertTrue(
        run.errors().contains("A.JAVA: skipped")
            && run.errors().contains("\\u001b[2J.java: skipped"),
        run.errors());
    assertEquals(
        List.of(1, 1L), List.of(run.status(), run.output().lines().count()), run::toString);
  }

  @Test
  void aFileThatTheWorkFailsOnIsCounted() throws IOException {
    write("A.java", "class A {}");
    write("B.java", "class B {}");
    PrintStream nowhere = new PrintStream(java.io.OutputStream.nullOutputStream(), true, UTF_8);
    SourceWalk<Integer> walk =
        new SourceWalk<>(
            new Terminal(InputStream.nullInputStream(), nowhere, nowhere, UTF_8, false, folder),
            file -> 1 / (file.name().charAt(0) - 'A'));
    assertEquals(
        new SourceWalk.Counts(1, 1, 1), walk.run(List.of(Path.of(".")), () -> {}, result -> {}));
  }

  @Test
  @Tag("slow")
  void aTableOfAMillionEntriesFitsTheHeap() throws IOException {
    write(
        "A.java",
        IntStream.range(0, 1_000_000)
            .mapToObj(
                k -> String.format(Locale.ROOT, "%.4f", 2000 + k / 846.0 + 1e-4 * Math.sqrt(k)))
            .collect(Collectors.joining(",", "class A { double[] t = {", "}; }"))
            .replace("2919.4487", "2991.4487"));
    Run run = Run.in(folder, "lint", ".");
    assertEquals("", run.errors());
    assertEquals(1, run.output().lines().count(), run::output);
    assertTrue(run.output().contains("2991.4487 is likely a slip for 2919.4487"), run::output);
  }
}
