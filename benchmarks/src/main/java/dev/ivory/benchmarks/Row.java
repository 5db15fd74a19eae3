package dev.ivory.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;

/** One line of the report: Ivory's figure, and that of what it is held against. */
record Row(String workload, double ivory, String peerName, double peer) {
  static final String HEADER = "| Workload | Ivory | Against | Ratio |\n|---|---|---|---|";

  String markdown() {
    String against =
        Double.isNaN(peer)
            ? " is not installed |"
            : " " + digits(peer) + " | " + digits(ivory / peer);
    return "| " + workload + " | " + digits(ivory) + " | " + peerName + against + " |";
  }

  private static String digits(double value) {
    return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
  }
}
