package dev.ivory.inspector;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What a scan proposes for tables that the JDK worked out, and for numbers in their surroundings.
 */
class InventoryTest {
  private static List<String> scan(String members) throws IOException {
    return new Inventory()
        .explain(SourceFile.of("class A {\n" + members + "\n}")).lines().stream()
            .map(line -> line.line().replaceFirst("^:\\d+: ", ""))
            .toList();
  }

  private static String table(String type, int count, IntFunction<Object> entry) {
    return IntStream.range(0, count)
        .mapToObj(k -> String.valueOf(entry.apply(k)))
        .collect(Collectors.joining(", ", type + "[] T = {", "};"));
  }

  private static Arguments row(String formula, String type, int count, IntFunction<Object> entry) {
    return Arguments.of(formula, table(type, count, entry));
  }

  private static long factorial(int n) {
    return LongStream.rangeClosed(1, n).reduce(1, (a, b) -> a * b);
  }

  static Stream<Arguments> sequences() {
    return Stream.of(
        row("k!", "long", 15, k -> factorial(k) + "L"),
        row("1/(k + 1)!", "double", 12, k -> 1.0 / factorial(k + 1)),
        row(
            "fibonacci(k)",
            "int",
            20,
            k -> Math.round(Math.pow((1 + Math.sqrt(5)) / 2, k) / Math.sqrt(5))),
        row(
            "prime(k + 2)",
            "int",
            30,
            k ->
                Stream.iterate(BigInteger.valueOf(3), BigInteger::nextProbablePrime)
                    .skip(k)
                    .findFirst()
                    .orElseThrow()),
        row("2^(k + 1) - 1", "int", 16, k -> (2 << k) - 1),
        row("10^k", "double", 12, k -> "1e" + k),
        row("10^(-k)", "double", 12, k -> "1e-" + k),
        row("7*3^k", "int", 12, k -> 7 * Math.round(Math.pow(3, k))),
        row("440*(2^(1/12))^k", "double", 12, k -> 440 * Math.pow(2, k / 12.0)),
        row("sin(2*pi*k/64)", "float", 64, k -> (float) Math.sin(k * Math.PI / 32) + "f"),
        row(
            "round(32767*sin(2*pi*k/128))",
            "short",
            32,
            k -> Math.round(32767 * Math.sin(k * Math.PI / 64))),
        row("trunc(1000*sqrt(k))", "int", 40, k -> (int) (1000 * Math.sqrt(k))),
        row("k = 0 ? 0 : ln(k)", "double", 20, k -> k == 0 ? 0 : Math.log(k)),
        row("exp(1/8)^k", "double", 5, k -> Math.exp(k / 8.0)),
        row("tanh(k/16)", "double", 20, k -> Math.tanh(k / 16.0)),
        row("1/(7 + k*3)", "double", 20, k -> 1 / (7.0 + 3 * k)),
        row("k*pi/7", "double", 10, k -> k * Math.PI / 7),
        row("round(255*(k/255)^2.2)", "int", 256, k -> Math.round(255 * Math.pow(k / 255.0, 2.2))),
        row("reverseBits(k, 9)", "int", 512, k -> Integer.reverse(k) >>> 23));
  }

  /** A verdict other than a slip means that the engine has held each entry to the formula. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("sequences")
  void aSequenceGetsItsFormula(String formula, String table) throws IOException {
    List<String> lines = scan(table);
    assertEquals(1, lines.size(), lines::toString);
    assertEquals(
        formula,
        lines
            .get(0)
            .replaceFirst(
                "^(right|nearly right|short): T may be table\\(k, 0, \\d+, (.*?)\\)(;.*)?$", "$2"));
  }

  static Stream<Named<IntToDoubleFunction>> curves() {
    return Stream.of(
        Named.of("sine", k -> Math.sin(k * Math.PI / 16)),
        Named.of("cosine", k -> Math.cos(k * Math.PI / 4)),
        Named.of("root", k -> Math.sqrt(k + 1)),
        Named.of("semitone", k -> Math.pow(2, k / 12.0)));
  }

  @ParameterizedTest
  @MethodSource("curves")
  void aBrokenTableGetsNoCheck(IntToDoubleFunction curve) throws IOException {
    List<BiConsumer<List<Double>, Integer>> faults =
        List.of(
            (entries, k) -> entries.set(k, -entries.get(k)),
            (entries, k) -> entries.set(k, entries.get(k - 1)),
            (entries, k) -> entries.remove((int) k),
            (entries, k) -> Collections.swap(entries, k, k + 1),
            (entries, k) -> entries.subList(k, k + 3).replaceAll(entry -> -entry));
    for (int count : new int[] {7, 9}) {
      List<Double> right = IntStream.range(0, count).mapToObj(curve::applyAsDouble).toList();
      assertTrue(getsACheck(right));
      for (BiConsumer<List<Double>, Integer> fault : faults) {
        for (int place : new int[] {1, 3}) {
          List<Double> entries = new ArrayList<>(right);
          fault.accept(entries, place);
          assertFalse(getsACheck(entries), entries::toString);
        }
      }
    }
  }

  private static boolean getsACheck(List<Double> entries) throws IOException {
    return new Inventory()
            .explain(
                SourceFile.of("class A { " + table("double", entries.size(), entries::get) + " }"))
            .lines()
            .stream()
            .anyMatch(line -> line.annotation() != null);
  }

  private static long crc32(int index) {
    CRC32 crc = new CRC32();
    crc.update(~index);
    return crc.getValue() ^ 0xFF000000L;
  }

  /** Each power of the generator 3 is the inverse of the one as far from the end. */
  private static int[] substitutionBox() {
    int[] powers = IntStream.iterate(1, a -> a ^ a << 1 ^ (a >> 7) * 0x11B).limit(256).toArray();
    int[] box = new int[256];
    box[0] = 0x63;
    for (int k = 0; k < 255; k++) {
      int twice = powers[255 - k] * 0x101;
      box[powers[k]] = (twice ^ twice >> 4 ^ twice >> 5 ^ twice >> 6 ^ twice >> 7 ^ 0x63) & 255;
    }
    return box;
  }

  static Stream<Arguments> bitPatterns() {
    int[] box = substitutionBox();
    return Stream.of(
        row("crc_EDB88320(b, 8)", "int", 256, k -> (int) crc32(k)),
        row(
            "crc_EDB88320_slice",
            "int",
            512,
            k ->
                "0x"
                    + Long.toHexString(
                        k < 256
                            ? crc32(k)
                            : crc32(k - 256) >>> 8 ^ crc32((int) crc32(k - 256) & 255))),
        row(
            "crc16_1021(b << 8, 8)",
            "char",
            256,
            k -> ((k ^ k >> 4) << 12 ^ (k ^ k >> 4) << 5 ^ k ^ k >> 4) & 0xFFFF),
        row("aes_sub(k)", "int", 256, k -> box[k]),
        row(
            "aes_times(aes_sub(k), 2) << 8",
            "int",
            256,
            k -> (box[k] << 1 ^ (box[k] >> 7) * 0x11B) << 8 | box[k]),
        row(
            "'md5_",
            "int",
            64,
            k -> "0x" + Long.toHexString((long) (0x1p32 * Math.abs(StrictMath.sin(k + 1))))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("bitPatterns")
  void aTableOfBitsGetsItsFormula(String part, String table) throws IOException {
    List<String> lines = scan(table);
    assertTrue(
        lines.size() == 1 && lines.get(0).startsWith("right") && lines.get(0).contains(part),
        lines::toString);
  }

  @Test
  void theScanAndTheLinterNameTheSameWrongEntry() throws IOException {
    int[] box = substitutionBox();
    for (String table :
        List.of(
            table("int", 256, k -> "0x" + Long.toHexString(crc32(k) ^ (k == 9 ? 0x10 : 0))),
            table("int", 256, k -> box[k] + (k == 9 ? 10 : 0)),
            table("long", 15, k -> (k == 9 ? 368280 : factorial(k)) + "L"),
            table(
                "double",
                32,
                k -> k == 9 ? "0.7730104533267370" : StrictMath.sin(k * Math.PI / 32)))) {
      assertTrue(scan(table).get(0).matches("likely slip: T may be .*\\[9].*"), table);
      SourceFile file = SourceFile.of("class A {" + table + "}");
      assertEquals(
          List.of(9L),
          Linter.lint(file).stream()
              .map(
                  finding ->
                      file.text()
                          .substring(0, finding.start())
                          .chars()
                          .filter(c -> c == ',')
                          .count())
              .toList());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {9, 17, 33, 64})
  void aTableThatBreaksItsLawGetsNoCheck(int count) throws IOException {
    for (int wrong = 1; wrong < count; wrong += count / 8) {
      int at = wrong;
      String table =
          table(
              "double",
              count,
              k -> (k == at ? -1 : 1) * StrictMath.sin(k * Math.PI / 2 / (count - count % 2)));
      List<Explained> lines =
          new Inventory().explain(SourceFile.of("class A {" + table + "}")).lines();
      assertTrue(lines.stream().allMatch(line -> line.annotation() == null), table);
      assertTrue(wrong == count - 1 || lines.get(0).verdict() == Verdict.SLIP, lines::toString);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      value = {
        "double[] P = {0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9}; # \"\"",
        "int[] steps = {100, 200, 300, 400, 500}; # \"\"",
        "int[] steps = {1237, 2474, 3711, 4948, 6185, 7422}; # \"\"",
        "double A = 0.7401627331924155; /* nothing */ # \"\"",
        "double A = 2.8879548731364195; # \"\"",
        "int[] noise = {812, 77, 4031, 5, 993, 18, 2764, 301}; # \"\"",
        "double[][] M = {{0.7071067811865476, 0.5}, {1.7320508075688772, 2.0 / 3}, {}}; # right: M may be [[sqrt(1/2), 0.5], [sqrt(3), 2.0/3], []]",
        "/** 12/&pi;<sup>2</sup> */ double A = 1.2158542; # short: A may be 12/π^(2)",
        "double HALF_LOG_2_PI = 0.9189385332046728; # right: HALF_LOG_2_PI may be (1/2)*ln(2*pi)",
        "double A = Math.sqrt(2); # right: A may be sqrt(2)",
        "double A = 2.5066282746310002; # nearly right: A may be sqrt(2*pi)",
        "int A = 0x9E3779B9; # right: A may be floor(2^32/GoldenRatio)",
        "long A = 86_400_000L; # right: A may be 'day' in 'ms'",
        "long A = -2208988800L; # right: A may be epochDay(1900, 1, 1) 'day' in 's'",
        "int A = 1594323; /* 3^13 */ # right: A may be 3^13",
        "enum U { MILE(1609.344); U(double metres) {} } # right: MILE may be 'mi' in 'm'",
        "double m(double x) { return -0.45359237 * x; } # right: 0.45359237 may be 'lb' in 'kg'"
      })
  void aNumberGetsItsVerdictAndFormula(String members, String line) throws IOException {
    assertEquals(line, String.join("\n", scan(members)).replaceAll("; .*", ""));
  }

  @Test
  void aClassOfTheSameFolderHidesTheJdks(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("A.java"), "\uFEFFclass A extends Thread { double A = Math.sqrt(2); }");
    for (int lines : new int[] {1, 0}) {
      SourceFile parsed =
          SourceParser.parse(List.of(SourceParser.read("A.java", file, new ConcurrentHashMap<>())))
              .get(0);
      assertEquals(lines, new Inventory().explain(parsed).lines().size());
      Files.writeString(folder.resolve("Other.java"), "final class Math {}");
    }
  }
}
