package dev.ivory.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Eclipse compiler, and sources read in the wrong encoding. */
class CompilersTest {
  private static final String SOURCE =
      """
      import dev.ivory.*;
      @IvoryAssert("Z > 0") @IvoryAssert("B < 1")
      public class A {
        @Ivory("2e23") public static final double Z = IvoryA.Z;
        @Ivory("1/(1 + √2)") static final Radical B = IvoryA.B;
        @Ivory("table(k, 1, 3000, k*B)") static float[] M;
        @Ivory("1/√2") static final double CHECKED = 0.7071067811865476;
        enum E { ONE; @Ivory("x/B") static final Object V = IvoryA_E.V; }
      }
      """;

  @TempDir Path directory;

  /** Compiles into a directory of the compiler's name, and gives the messages. */
  private String compile(String compiler, String encoding, String source) throws IOException {
    Path file = Files.writeString(directory.resolve("A.java"), source);
    String out = Files.createDirectories(directory.resolve(compiler)).toString();
    String path = System.getProperty("java.class.path");
    String[] arguments = {
      "-source",
      "17",
      "-target",
      "17",
      "-nowarn",
      "-encoding",
      encoding,
      "-cp",
      path,
      "-processorpath",
      path,
      "-processor",
      IvoryProcessor.class.getName(),
      "-d",
      out,
      "-s",
      out,
      file.toString()
    };
    StringWriter messages = new StringWriter();
    PrintWriter writer = new PrintWriter(messages);
    if (compiler.equals("ecj")) {
      BatchCompiler.compile(arguments, writer, writer, null);
    } else {
      java.util.spi.ToolProvider.findFirst("javac").orElseThrow().run(writer, writer, arguments);
    }
    return messages.toString();
  }

  @Test
  void eclipseGeneratesTheSameBytes() throws IOException {
    assertEquals("", compile("javac", "UTF-8", SOURCE));
    assertEquals("", compile("ecj", "UTF-8", SOURCE));
    for (String name : List.of("IvoryA.java", "IvoryA_E.java")) {
      assertEquals(
          Files.readString(directory.resolve("javac/" + name)),
          Files.readString(directory.resolve("ecj/" + name)));
    }
  }

  @Test
  void eclipseChecksLiteralsAndAssertions() throws IOException {
    String messages =
        compile("ecj", "UTF-8", SOURCE.replace("476;", "475;").replace("B < 1", "B > 1"));
    assertTrue(
        messages.contains("[ivory:mismatch]")
            && messages.contains("[ivory:assertion]")
            && messages.contains("2 problems"),
        messages);
  }

  @Test
  void checksRunWithProcessingTurnedOff() throws IOException {
    Project project = new Project(directory);
    Path source = project.write("A", "class A { @IvoryCheck(\"[1, 2]\") int[] t = {1, 3}; }");
    assertEquals("[error: mismatch]", project.build("javac", "-proc:none", source).toString());
  }

  @Test
  void eclipseRefusesEachMisreading() throws Exception {
    List<String[]> rows =
        Files.readAllLines(Path.of(getClass().getResource("/cases/misreads.tsv").toURI())).stream()
            .map(row -> row.split("\t", -1))
            .filter(cells -> cells[2].equals("!ambiguous"))
            .toList();
    String fields =
        IntStream.range(0, rows.size())
            .mapToObj(k -> Build.field(rows.get(k)[0], "V" + k, rows.get(k)[1]))
            .collect(Collectors.joining());
    Project project = new Project(directory);
    assertEquals(
        Collections.nCopies(rows.size(), "error: ambiguous").toString(),
        project.build("ecj", project.write("A", "class A {" + fields + "}")).toString());
  }

  @Test
  void classesThatEclipseWritesAfterAnErrorHoldNoWrongValue() throws IOException {
    String source = "import dev.ivory.*; class A { @Ivory(\"%s\") static final %s V = IvoryA.V; }";
    for (String type : List.of("double", "int")) {
      assertEquals("", compile("ecj", "UTF-8", source.formatted("7", type)));
      assertTrue(
          compile("ecj", "UTF-8", source.formatted("7/0", type))
              .contains("[ivory:division-by-zero]"));
      try (URLClassLoader loader =
          new URLClassLoader(new URL[] {directory.resolve("ecj").toUri().toURL()})) {
        for (String name : List.of("A", "IvoryA")) {
          Object value;
          try {
            value = Build.value(loader.loadClass(name), "V");
          } catch (ClassNotFoundException | Error refused) {
            value = Double.NaN;
          }
          assertEquals(Double.NaN, value, type + " in " + name);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "javac, Cp1252",
    "javac, ISO-8859-1",
    "ecj, Cp1252",
    "ecj, ISO-8859-1",
    "ecj, US-ASCII"
  })
  void aWrongEncodingNamesTheSetting(String compiler, String encoding) throws IOException {
    for (String expression : List.of("√2", "2π", "3²", "2 × 3", "½")) {
      String messages =
          compile(
              compiler, encoding, "class A { @dev.ivory.Ivory(\"" + expression + "\") double V; }");
      assertTrue(
          messages.contains("[ivory:encoding]") && messages.contains("-encoding UTF-8"), messages);
    }
  }
}
