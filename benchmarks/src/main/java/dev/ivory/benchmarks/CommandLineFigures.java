package dev.ivory.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Calculator;
import dev.ivory.engine.Literals;
import dev.ivory.inspector.Identification;
import dev.ivory.inspector.Proposal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** How often the command line finds a formula, finds one where there is none, and sees a slip. */
final class CommandLineFigures {
  private static final List<String> WELL_KNOWN =
      List.of(
          "π e √2 √3 1/√2 ln(2) ln(10) 1/ln(2) 2π π/2 π/180 180/π √π √(2π) 1/π GoldenRatio EulerGamma log10(e) π^2/6 √3/2"
              .split(" "));

  private final Path root;

  CommandLineFigures(Path root) {
    this.root = root;
  }

  Map<String, Supplier<List<Row>>> byName() {
    Map<String, Supplier<List<Row>>> all = new LinkedHashMap<>();
    all.put("identifyConstants", this::constants);
    all.put("identifyRandom", this::random);
    all.put("identifySlips", this::slips);

    return all;
  }

  private List<Proposal> propose(String number) {
    return requireNonNull(Identification.of(number));
  }

  /** The best proposal is right if it has 40 digits of the true formula. */
  private List<Row> constants() {
    Map<Double, String> formulas = new TreeMap<>();
    try {
      Files.readAllLines(root.resolve("processor/src/test/resources/cases/constants.tsv")).stream()
          .map(row -> row.split("\t", -1))
          .filter(cells -> cells[0].equals("double") && cells[2].contains("0x"))
          .forEach(cells -> formulas.put(Double.parseDouble(cells[2]), cells[1]));
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
    int missed = 0;
    double missedByPeer = 0;
    for (Map.Entry<Double, String> constant : formulas.entrySet()) {
      String digits = Literals.of(constant.getKey());
      BigDecimal found =
          propose(digits).stream()
              .findFirst()
              .map(best -> Calculator.decimal(best.formula(), 40))
              .orElse(null);
      missed +=
          found != null
                  && found.compareTo(requireNonNull(Calculator.decimal(constant.getValue(), 40)))
                      == 0
              ? 0
              : 1;
      missedByPeer += riesMisses(digits);
    }
    return List.of(
        new Row(
            "identifyConstants (missed of " + formulas.size() + ")",
            missed,
            "ries -l2",
            missedByPeer));
  }

  /** Any equation that ries calls a match counts, right or not. */
  private static double riesMisses(String digits) {
    try {
      return Processes.run(
                  List.of(
                      "sh",
                      "-c",
                      "command -v ries > /dev/null || exit 1; ries -l2 " + digits + " || true"))
              .output()
              .contains("'exact' match")
          ? 0
          : 1;
    } catch (UncheckedIOException | IllegalStateException notInstalled) {
      return Double.NaN;
    }
  }

  private List<Row> random() {
    Random random = new Random(1);
    long explained =
        IntStream.range(0, 1000)
            .mapToObj(
                k ->
                    new BigDecimal(
                            StrictMath.pow(10, 4 * random.nextDouble() - 2),
                            new MathContext(5 + k % 12))
                        .toString())
            .filter(number -> !propose(number).isEmpty())
            .count();
    return List.of(new Row("identifyRandom (with a formula)", (double) explained, "numbers", 1000));
  }

  /** One of the 8th to 14th digits of 16 is changed, or swapped with the next. */
  private List<Row> slips() {
    Random random = new Random(2);
    int missed = 0;
    for (int made = 0; made < 400; ) {
      BigDecimal right =
          requireNonNull(Calculator.decimal(WELL_KNOWN.get(made % WELL_KNOWN.size()), 16));
      char[] digits = right.unscaledValue().toString().toCharArray();
      int at = 7 + random.nextInt(7);
      char old = digits[at];
      boolean swap = random.nextBoolean();
      digits[at] = swap ? digits[at + 1] : (char) ('0' + random.nextInt(10));
      digits[at + 1] = swap ? old : digits[at + 1];
      if (digits[at] != old) {
        made++;
        missed +=
            propose(new BigDecimal(new BigInteger(new String(digits)), right.scale()).toString())
                    .stream()
                    .limit(1)
                    .anyMatch(Proposal::isSlip)
                ? 0
                : 1;
      }
    }
    return List.of(new Row("identifySlips (missed)", missed, "slips", 400));
  }
}
