package dev.ivory.cli;

import dev.ivory.engine.Calculator;
import dev.ivory.engine.Field;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.Result;
import dev.ivory.generator.PastedInitializer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Works out one formula, as a build would. */
@Command(
    name = "eval",
    description =
        "Prints a formula's normal form if it has one, a decimal, and the nearest double.")
final class EvalCommand implements Callable<Integer> {

  private final Terminal terminal;

  @Parameters(
      paramLabel = "FORMULA",
      description = "The formula, or - to read it from standard input.")
  String text = "";

  @Option(
      names = "--digits",
      paramLabel = "N",
      description = "Significant digits of the decimal (default 30), or of a BigDecimal.")
  @Nullable Integer digits;

  @Option(
      names = "--type",
      paramLabel = "TYPE",
      description = "Prints only the Java initialiser for a type, such as 'int[]'.")
  @Nullable String type;

  @Option(
      names = "--define",
      paramLabel = "DEFINITION",
      description = "Adds a definition, such as 'f(n) = n^2'.")
  List<String> definitions = new ArrayList<>();

  EvalCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (digits != null && digits < 1) {
      terminal.tell("--digits must be at least 1");
      return Main.BAD_INPUT;
    }
    Calculator calculator = new Calculator(definitions, new JdkConstants()::valueOf);
    List<String> lines =
        lines(text.equals("-") ? terminal.read() : text, digits == null ? 0 : digits, calculator);
    calculator.warnings().forEach(warning -> terminal.tell(warning.report()));
    if (!calculator.failures().isEmpty()) {
      calculator.failures().forEach(failure -> terminal.tell(failure.report()));
      return Main.BAD_INPUT;
    }
    lines.forEach(terminal::print);
    return 0;
  }

  private List<String> lines(String formula, int precision, Calculator calculator) {
    if (type == null) {
      return calculator.describe(formula, precision).stream()
          .map(
              view ->
                  view.label().isEmpty()
                      ? view.text()
                      : String.format("%-9s%s", view.label(), view.text()))
          .toList();
    }
    Result result =
        calculator.fit(
            formula,
            fieldType(type.replaceAll("\\s", "")),
            new Field.Rounding(precision, null, null));
    return result.constant() == null
        ? List.of()
        : List.of(PastedInitializer.of(result.constant(), result.type()));
  }

  private static FieldType fieldType(String text) {
    String name = text.replaceAll("(\\[])+$", "");
    int dimensions = (text.length() - name.length()) / 2;
    Matcher list = Pattern.compile("(?:java\\.util\\.)?List<(.+)>").matcher(name);
    FieldType item = list.matches() ? fieldType(list.group(1)) : null;
    if (item != null && (item.dimensions() > 0 || !item.isPrimitive())) {
      return FieldType.listOf(item).withDimensions(dimensions);
    }
    return Stream.of("", "java.lang.", "java.math.", "java.time.", "dev.ivory.")
        .map(prefix -> FieldType.of(prefix + name, dimensions))
        .filter(type -> type.isSupported() && !name.isEmpty())
        .findFirst()
        .orElse(FieldType.of(name, dimensions));
  }
}
