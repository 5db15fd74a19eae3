package dev.ivory.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The tables that builds are timed on. In each text, # is the size. */
enum Tables {
  COSINES(4096, "double[] table(k, 0, # - 1, cos(2π*k/#))"),
  LOGARITHMS(4096, "double[] table(k, 1, #, ln(k))"),
  POWERS(4096, "double[] table(k, 0, # - 1, (k/(# - 1))^2.2)"),
  CRCS(
      8,
      "int[][] int(table(s, 0, # - 1, table(b, 0, 255, slice(s, b))))\ncrc(c, n) = n = 0 ? c : crc(xor(c >> 1, (c & 1)*0xEDB88320), n - 1)\nslice(s, b) = s = 0 ? crc(b, 8) : xor(slice(s - 1, b) >> 8, crc(slice(s - 1, b) & 255, 8))"),
  GAUSS(
      64,
      "double[][] [X, 2/((1 - X^2)*substitute(diff(P(#), x), x, X)^2)]\nX = realRoots(P(#))\nP(n) = n < 2 ? x^n : ((2n - 1)*x*P(n - 1) - (n - 1)*P(n - 2))/n");

  private final int size;

  /** The field's type and formula, and then a definition on each line. */
  private final String text;

  Tables(int size, String text) {
    this.size = size;
    this.text = text;
  }

  String workload() {
    return name().toLowerCase(Locale.ROOT);
  }

  SampleProject project(Path scratch, int multiple) {
    List<String> lines = text.replace("#", Integer.toString(size * multiple)).lines().toList();
    String[] field = lines.get(0).split(" ", 2);
    SampleProject project = new SampleProject(scratch.resolve(workload() + multiple));
    project.add(
        "Table",
        lines.stream()
                .skip(1)
                .map(line -> "@IvoryDefine(\"" + line + "\")\n")
                .collect(Collectors.joining("", "import dev.ivory.*;\n", ""))
            + "class Table {\n  @Ivory(\"%s\")\n  static final %s V = IvoryTable.V;\n}\n"
                .formatted(field[1], field[0]));
    return project;
  }
}
