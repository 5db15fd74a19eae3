package dev.ivory.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * One line of the report: Ivory's figure, that of what it is held against, and the aim for their
 * ratio.
 */
record Row(String workload, double ivory, String peerName, double peer, double aim) {
  static final String HEADER =
      "| Workload | Ivory | Against | Ratio | Aim |\n|---|---|---|---|---|";

  String markdown() {
    String against =
        Double.isNaN(peer)
            ? " is not installed | "
            : " " + digits(peer, 3) + " | " + digits(ivory / peer, 3);
    return "| "
        + workload
        + " | "
        + digits(ivory, 3)
        + " | "
        + peerName
        + against
        + " | "
        + digits(aim, 3)
        + (ivory / peer > aim ? ", missed |" : " |");
  }

  private static String digits(double value, int count) {
    return new BigDecimal(value, new MathContext(count)).stripTrailingZeros().toPlainString();
  }
}
