package dev.ivory.inspector;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;

/**
 * Jazzer's target for the linter and the scan. No source makes them throw, not even one that does
 * not parse; the findings are in order and the same each time; and a mended file still parses.
 */
public final class LinterFuzzer {
  /** In these, # is a number, @ a name, and ~ a list of numbers. */
  private static final List<String> MEMBERS =
      List.of(
          "static final double @ = #;",
          "final int @ = #;",
          "long @ = # * # * #;",
          "double @ = # / #, @ = -#;",
          "int @ = # ^ #;",
          "double[] @ = {~};",
          "long[] @ = {~};",
          "int[][] @ = {{~}, {~}};",
          "double @(double @) { return @ * # + (int) #; }",
          "/** @ @ */ float @ = # << #; // @\n",
          "enum E { @(#, #), @(~) }",
          "void f() { put(\"@\", #); @(~); }",
          "Object @ = new BigDecimal(\"#\");",
          "double @ = Math.PI / #;");

  private static final List<String> NAMES =
      List.of(
          "x",
          "PI",
          "SQRT_2",
          "MILLIS_PER_DAY",
          "hours",
          "ftToM",
          "WGS84_FLATTENING",
          "primes",
          "weights",
          "daysInMonth",
          "crcTable",
          "FNV_PRIME",
          "BYTES_IN_KB",
          "é");

  private static final List<String> NUMBERS =
      List.of(
          ("0 1 2 3 10 31 60 1000 0.0 -0.0 .5f 4096 86_400_000L 604800 3.14159265 2.718281828459045 0.3048 298.257223563 6.02214076e23 1e308 4.9e-324"
                  + " 2147483647 -9223372036854775808L 0xEDB88320 0x9e3779b97f4a7c15L 0x1.921fb54442d18p1 0b1010 0777 'a' 1E+999999999")
              .split(" "));

  private LinterFuzzer() {}

  /** Called by Jazzer. */
  public static void fuzzerTestOneInput(FuzzedDataProvider data) throws IOException {
    StringBuilder source = new StringBuilder("class A {\n");
    do {
      for (char c : data.pickValue(MEMBERS).toCharArray()) {
        source.append(
            switch (c) {
              case '#' -> number(data);
              case '@' -> data.pickValue(NAMES);
              case '~' -> table(data);
              default -> String.valueOf(c);
            });
      }
    } while (data.remainingBytes() > 0);
    try {
      check(source + "\n}");
    } catch (RuntimeException | Error finding) {
      throw new IllegalStateException(source.toString(), finding);
    }
  }

  private static String number(FuzzedDataProvider data) {
    return mistyped(data.pickValue(NUMBERS), data);
  }

  private static String mistyped(String number, FuzzedDataProvider data) {
    StringBuilder text = new StringBuilder(number);
    int choice = data.consumeInt(0, 7);
    int at = choice < 5 ? 0 : data.consumeInt(0, text.length() - 1);
    return switch (choice) {
      case 5 -> text.deleteCharAt(at).toString();
      case 6 -> text.replace(at, at + 1, "" + data.consumeInt(0, 99)).toString();
      case 7 -> text.deleteCharAt(at).insert(Math.max(0, at - 1), number.charAt(at)).toString();
      default -> number;
    };
  }

  /** A linear recurrence, since the rules look only at tables that have some structure. */
  private static String table(FuzzedDataProvider data) {
    long first = data.consumeInt(-2, 3);
    long second = data.consumeInt(-1, 1);
    long step = data.consumeInt(0, 9);
    String ending = data.pickValue(List.of("", "L", ".0", "e-3f"));
    int size = data.consumeInt(0, 40);
    int odd = data.consumeInt(0, 40);
    StringJoiner entries = new StringJoiner(", ");
    for (long k = 0, before = 0, entry = 1; k < size; k++) {
      entries.add(k == odd ? number(data) : entry + ending);
      long next = first * entry + second * before + step;
      before = entry;
      entry = next;
    }
    return entries.toString();
  }

  private static void check(String source) throws IOException {
    SourceFile file = SourceFile.of(source);
    List<Finding> findings = Linter.lint(file);
    assertEquals(findings, Linter.lint(file));
    int start = 0;
    for (Finding finding : findings) {
      assertTrue(
          start <= finding.start()
              && finding.start() < finding.end()
              && finding.end() <= source.length(),
          finding::toString);
      start = finding.start();
      if (finding.replacement() != null && file.problem() == null) {
        String mended =
            source.substring(0, finding.start())
                + finding.replacement()
                + source.substring(finding.end());
        assertNull(SourceFile.of(mended).problem(), mended);
      }
    }
    if (source.length() % 8 == 0) { // The search for formulas is far slower than the rules.
      assertEquals(0, new Inventory().explain(file).annotated());
    }
  }
}
