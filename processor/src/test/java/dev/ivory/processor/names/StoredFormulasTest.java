package dev.ivory.processor.names;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.processor.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Generated classes as other builds find them: of a later release, damaged, stale, or in a long
 * chain.
 */
class StoredFormulasTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "\"1|Si;, \"2|Si;, a later release",
    "|or|, |or;, damaged",
    "1/3;, 1/3%0;, damaged",
    "1/3;, 1/3|X|FIELD|7;, damaged"
  })
  void textThatCannotBeReadIsAnError(String part, String replacement, String cause)
      throws IOException {
    Project units = new Project(folder.resolve("units"));
    Path source =
        units.write(
            "Si",
            "public class Si { @Ivory(\"1/3\") public static final double THIRD = IvorySi.THIRD; public static final int PLAIN = 2; }");
    units.build("javac", source);
    Path generated = units.generated().resolve("IvorySi.java");
    assertTrue(Files.readString(generated).contains(part));
    units.build(
        "javac",
        "-proc:none",
        Files.writeString(generated, Files.readString(generated).replace(part, replacement)));
    Project user = new Project(folder.resolve("user")).using(units);
    List<Project.Message> said =
        user.build(
            "javac",
            user.write(
                "A",
                "@IvoryAssert(\"Si.THIRD < 1\") @IvoryAssert(\"IvorySi.THIRD < 1\") @IvoryAssert(\"Si.PLAIN = 2\") class A {}"));
    assertEquals(
        List.of(true, true),
        said.stream()
            .map(message -> message.kind().equals("error") && message.text().contains(cause))
            .toList(),
        said::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "@Ivory(value = \"π\", digits = 5) static java.math.BigDecimal V; # digits = 5 # digits = 6",
        "@Ivory(value = \"1/8\") static java.math.BigDecimal V; # /8\" # /8\", digits = 2",
        "@Ivory(\"π\") static float V; # float # double",
        "@Ivory(\"[1, 2]\") static int[] V; # int # long"
      })
  void withNoProcessorAnEditOfTheDeclarationIsRefused(String field, String part, String replacement)
      throws IOException {
    Project project = new Project(folder);
    assertEquals(
        List.of(), project.build("javac", project.write("A", "class A { " + field + " }")));
    assertEquals(
        List.of(),
        project
            .using(project)
            .build("javac", "-proc:none", project.write("A", "class A { " + field + " }")));
    assertEquals(
        "[error: mismatch]",
        project
            .build(
                "javac",
                "-proc:none",
                project.write("A", "class A { " + field.replace(part, replacement) + " }"))
            .toString());
  }

  @Test
  void aChainOfClassesStoresABoundedTextInEachAndStaysExact() throws IOException {
    Project chain = new Project(folder.resolve("chain"));
    List<Object> sources = new ArrayList<>();
    for (int k = 0; k < 150; k++) {
      sources.add(
          chain.write(
              "C" + k,
              "public class C%d { @Ivory(\"%s + 1/3\") public static final double V = IvoryC%1$d.V; }"
                  .formatted(k, k == 0 ? "0" : "C" + (k - 1) + ".V")));
    }
    assertEquals(List.of(), chain.build("javac", sources.toArray()));
    assertTrue(
        Files.size(chain.generated().resolve("IvoryC149.java"))
            < 1.1 * (double) Files.size(chain.generated().resolve("IvoryC50.java")));
    Project user = new Project(folder.resolve("user")).using(chain);
    assertEquals(
        List.of(),
        user.build("javac", user.write("A", "@IvoryAssert(\"C148.V = 149/3\") class A {}")));
  }
}
