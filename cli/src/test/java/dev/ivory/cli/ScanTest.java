package dev.ivory.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Projects as people keep them: what a scan reports, and that its patch applies and builds. */
class ScanTest {
  private static final String SOURCE =
      """
      package p;

      import java.util.List;

      class A {
      \t// Größe
      \tstatic final double SQRT_2_PI = 2.5066282746310002;
      \tstatic final double ROUGH = 1.2158542; // 12/pi^2
      \tstatic final double e = 0.25, HALF = 0.5;
      \tstatic final double GROWTH = 2.718281828459045;
      \tstatic final int[] FACTORIALS = {1, 1, 2, 6, 24, 120, 720, 5040, 40320};
      \tstatic final List<String> NAMES = List.of();
      \tenum Angle { DEGREE("deg", 0.017453292519943295); Angle(String name, double radians) {} }
      \tdouble m() {
      \t\tfinal double s = 1 / Math.sqrt(2);
      \t\treturn s * 1000;
      \t}
      }""";

  @TempDir Path folder;

  private List<String> scan(String members) throws IOException {
    Files.writeString(folder.resolve("A.java"), "class A {\n" + members + "\n}");
    return Run.in(folder, "scan", ".").output().lines().toList();
  }

  @Test
  void namesSpellPlainFormulasAndAnnotatedVariablesAreCounted() throws IOException {
    assertEquals(
        List.of(
            "A.java:2: right: SQRT_HALF may be sqrt(1/2)",
            "A.java:3: right: invSqrtTwoPi may be 1/sqrt(2*pi)",
            "1 file, formulas proposed for 2: 0 likely slips, 0 nearly right, 0 short, 2 right;"
                + " 1 already annotated and left to the build"),
        scan(
            """
            double SQRT_HALF = 0.7071067811865476;
            double invSqrtTwoPi = 0.3989422804014327;
            @IvoryCheck("π") double PI = 3.141592653589793;
            """));
  }

  @Test
  void durationsAndListsGetChecksThatBuild() throws Exception {
    assertEquals(
        3,
        checksAdded(
            """
            import java.time.Duration;
            import java.util.List;
            class A {
              static final Duration PLAIN = Duration.ofMinutes(30);
              static final Duration DAY = Duration.ofMillis(86400000);
              static final List<Duration> STEPS = List.of(Duration.ofSeconds(120), Duration.ofSeconds(7200));
              static final List<Integer> FACTORIALS = List.of(1, 1, 2, 6, 24, 120, 720, 5040, 40320);
            }"""));
  }

  @Test
  void progressShowsOnATerminalAloneAndIsWipedAfterwards() throws IOException {
    Files.writeString(folder.resolve("A.java"), "class A {}");
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    PrintStream stream = new PrintStream(err, true, UTF_8);
    Main.run(
        new Terminal(InputStream.nullInputStream(), stream, stream, UTF_8, true, folder),
        "scan",
        ".");
    assertTrue(err.toString(UTF_8).matches("(?s)\rfile 1 of 1 +\r\r +\r1 file, .*"));
    assertEquals("", Run.in(folder, "scan", ".").errors());
  }

  /** The table of CRC-32, from the JDK's own. */
  private static long[] crcTable() {
    return IntStream.range(0, 256)
        .mapToLong(
            b -> {
              CRC32 crc = new CRC32();
              crc.update(~b);
              return crc.getValue() ^ 0xFF000000L;
            })
        .toArray();
  }

  private static String hex(long[] table) {
    return Arrays.stream(table)
        .mapToObj(entry -> "0x" + Long.toHexString(entry))
        .collect(Collectors.joining(",\n", "int[] T = {", "};"));
  }

  @Test
  void theWrongOnesComeFirst() throws IOException {
    List<String> lines =
        scan(
            "double RIGHT = 0.7071067811865476;\ndouble PLAIN = 0.5; int N = 1000;\ndouble WRONG = 3.141592652589793;");
    assertEquals(3, lines.size(), lines::toString);
    assertTrue(lines.get(0).startsWith("A.java:4: likely slip: WRONG may be pi;"), lines::toString);
    assertTrue(lines.get(1).startsWith("A.java:2: right: RIGHT"), lines::toString);
    assertEquals(1, Run.in(folder, "scan", "A.java").status());
    Run patch = Run.in(folder, "scan", "--patch", ".");
    assertTrue(
        patch.errors().contains("WRONG") && !patch.output().contains("Math.PI"), patch::toString);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, '', false",
    "UTF-8, '', true",
    "ISO-8859-1, '', true",
    "UTF-8, '\uFEFF', true"
  })
  void thePatchAppliesKeepsTheFilesWaysAndBuilds(Charset charset, String mark, boolean crlf)
      throws Exception {
    String text =
        SOURCE
            .replace("\tenum", "\t" + hex(crcTable()) + "\n\tenum")
            .replace("\n", crlf ? "\r\n" : "\n");
    Path file = Files.createDirectories(folder.resolve("my src/p")).resolve("A.java");
    Files.writeString(file, text, charset);
    Map<String, String> before = compile(file, charset);
    Files.writeString(file, mark + text, charset);
    Run patch = Run.in(folder, "scan", "--patch", "my src");
    patch.apply(folder);

    String patched = Files.readString(file, charset);
    assertEquals(7, patched.split("@IvoryCheck", -1).length - 1, patched);
    assertEquals(
        mark + text,
        patched.replaceAll(
            "import dev.ivory.\\w+;\r?\n|@Ivory\\w+\\((value = )?\"[^\"]*\"[^)]*\\)\\s+", ""));
    assertEquals(crlf, !patched.replace("\r\n", "").contains("\n"));
    assertTrue(patched.indexOf("import dev.ivory.IvoryCheck") < patched.indexOf("import java"));
    assertEquals("", Run.in(folder, "scan", "--patch", ".").output());
    Files.writeString(file, patched.substring(mark.length()), charset);
    assertEquals(before, compile(file, charset));
  }

  /** The class files without line numbers, from a build with Ivory's checks that says nothing. */
  private Map<String, String> compile(Path file, Charset charset) throws IOException {
    Path classes = Files.createTempDirectory(folder, "classes");
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    ToolProvider.getSystemJavaCompiler()
        .run(
            null,
            said,
            said,
            "-g:none",
            "-encoding",
            charset.name(),
            "-processorpath",
            System.getProperty("java.class.path"),
            "-processor",
            "dev.ivory.processor.IvoryProcessor",
            "-d",
            classes.toString(),
            file.toString());
    assertEquals("", said.toString(UTF_8));
    Map<String, String> files = new TreeMap<>();
    for (File compiled :
        classes.resolve(Files.exists(classes.resolve("p")) ? "p" : "").toFile().listFiles()) {
      files.put(compiled.getName(), Files.readString(compiled.toPath(), ISO_8859_1));
    }
    return files;
  }

  @Test
  void oddFilesAreNamedAndSkipped() throws IOException {
    Files.writeString(folder.resolve("Empty.java"), "");
    Files.writeString(folder.resolve("Broken.java"), "class {");
    Files.writeString(
        folder.resolve("Wide.java"), "class Wide {}", java.nio.charset.StandardCharsets.UTF_16);
    Files.writeString(
        folder.resolve("Good.java"), "class Good { double ROOT = 1.4142135623730951; }");
    Files.createSymbolicLink(folder.resolve("loop"), folder);
    Run run = Run.in(folder, "scan", ".");
    assertEquals(0, run.status());
    assertTrue(
        run.errors().contains("Broken.java: skipped: line 1")
            && run.errors().contains("Wide.java: skipped"),
        run.errors());
    assertTrue(
        run.output().contains("\n2 files (2 skipped), formulas proposed for 1:"), run.output());
    assertEquals(
        new Run(2, "", "absent: no such file or folder" + System.lineSeparator()),
        Run.in(folder, "scan", "absent"));
  }

  @Test
  void statementsAreListedButNeitherPatchedNorHeldAgainstTheStatus() throws IOException {
    List<String> lines =
        scan(
            "double m(double x) { return x * 1609.344 + 2.5066282746310002 * x; }\ndouble CHARGE = 1.60217653e-19;");
    assertEquals("A.java:2: right: 1609.344 may be 'mi' in 'm'", lines.get(1));
    assertTrue(
        lines.get(0).startsWith("A.java:2: nearly right: 2.5066282746310002 may be sqrt(2*pi)"),
        lines::toString);
    assertTrue(
        lines
            .get(2)
            .endsWith(
                "'elementary_charge_2002' in 'C', which is superseded by 'elementary_charge'"),
        lines::toString);
    assertEquals(0, Run.in(folder, "scan", ".").status());
    assertEquals(
        1, Run.in(folder, "scan", "--patch", ".").output().split("@IvoryCheck", -1).length - 1);
  }

  @Test
  void anInitialiserIsNoEvidenceForItself() throws IOException {
    assertEquals(
        1,
        scan("double a = Math.PI / 180.8; Object huge = new java.math.BigDecimal(\"1E+999999999\");")
            .size());
    Run run = Run.in(folder, "scan", "--patch", ".");
    assertTrue(run.output().isEmpty() && run.errors().contains("--allow-empty"), run::toString);
    assertTrue(scan("double a = Math.PI / 180;").get(0).endsWith("a may be pi/180"));
  }

  @Test
  void skippingEveryFileIsStatusTwo() throws IOException {
    Files.writeString(folder.resolve("Broken.java"), "class {");
    assertEquals(2, Run.in(folder, "scan", ".").status());
  }

  /** Gives how many checks the patch adds, after which the source builds to the same classes. */
  private int checksAdded(String source) throws Exception {
    Path file =
        Files.writeString(
            Files.createDirectories(folder.resolve("a\tb")).resolve("A.java"),
            "package p;\n" + source);
    Map<String, String> before = compile(file, UTF_8);
    Run patch = Run.in(folder, "scan", "--patch", ".");
    if (!patch.bytes().isEmpty()) {
      patch.apply(folder);
    }
    assertEquals(before, compile(file, UTF_8));
    return Files.readString(file).split("@IvoryCheck", -1).length - 1;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "class A { static final double PI = 3.141592653589793; static final double TWO = 6.283185307179586; static final float E = 2.7182817f; } # 3",
        "class A { static final double PI = 3; static final double HALF = 1.5707963267948966; static final double sqrt = 1.4142135623730951; } # 2",
        "class A { static final double GoldenRatio = 1.618033988749895; static final double PART = 0.6180339887498949; } # 2",
        "class A { static final double EulerGamma = 0.5772156649015329; } # 0",
        "class A { static final long[] fibonacci = {0, 1, 1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144, 233}; } # 1",
        "enum A { X(1.4142135623730951, 2); A(double a, java.io.Serializable b) {} } # 0",
        "enum A { X(1.4142135623730951, 2); <Value> A(double a, Value b) {} } # 0",
        "enum A { X(1.4142135623730951, 2); A(double... all) {} } # 0",
        "enum A { X(1.4142135623730951); A(double... all) {} } # 0",
        "class A { void m() { var a = 1.4142135623730951; for (double b = 1.7320508075688772; b < a; b++) {} } } # -1"
      })
  void thePatchBuildsWhateverTheClassDeclares(String source, int checks) throws Exception {
    int added = checksAdded(source);
    assertTrue(checks < 0 ? added > 0 : added == checks, "" + added);
  }

  @Test
  void theTablesOfCrcsAesAndShaGetTheirLaws() throws Exception {
    long[] crc = crcTable();
    long[] sliced = new long[8 * 256];
    Arrays.setAll(
        sliced, k -> k < 256 ? crc[k] : sliced[k - 256] >>> 8 ^ crc[(int) sliced[k - 256] & 255]);
    // Each power of the generator 3 is the inverse of the one as far from the end.
    int[] powers = IntStream.iterate(1, a -> a ^ a << 1 ^ (a >> 7) * 0x11B).limit(256).toArray();
    long[] box = new long[256];
    box[0] = 0x63;
    for (int k = 0; k < 255; k++) {
      int twice = powers[255 - k] * 0x101;
      box[powers[k]] = (twice ^ twice >> 4 ^ twice >> 5 ^ twice >> 6 ^ twice >> 7 ^ 0x63) & 255;
    }
    assertEquals(List.of(0x7CL, 0x16L), List.of(box[1], box[255]));
    long[] columns =
        Arrays.stream(box)
            .map(s -> (s << 1 ^ (s >> 7) * 0x11B) * 0x01000001 ^ s * 0x00010101)
            .toArray();
    long[] sines =
        IntStream.rangeClosed(1, 64)
            .mapToLong(k -> (long) (0x1p32 * Math.abs(StrictMath.sin(k))))
            .toArray();
    List<long[]> tables = List.of(sliced, box, columns, sines);
    assertEquals(
        4,
        checksAdded(
            IntStream.range(0, 4)
                .mapToObj(k -> "static " + hex(tables.get(k)).replace(" T ", " T" + k + " "))
                .collect(Collectors.joining("\n", "class A {\n", "\n}"))));
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_25)
  void aCompactSourceFileGetsWhatItCanTake() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("Script.java"),
            "import module java.base;\ndouble ROOT = 1.4142135623730951;\n"
                + hex(crcTable())
                + "\nvoid main() {}\n");
    Run patch = Run.in(folder, "scan", "--patch", ".");
    patch.apply(folder);
    assertTrue(
        patch.errors().contains("compact") && Files.readString(file).contains("@IvoryCheck"),
        patch::toString);
    assertEquals(Set.of("Script.class"), compile(file, UTF_8).keySet());
  }
}
