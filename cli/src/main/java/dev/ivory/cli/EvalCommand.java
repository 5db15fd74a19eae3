package dev.ivory.cli;

import dev.ivory.engine.Field;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.Formula;
import dev.ivory.engine.Literals;
import dev.ivory.engine.Owner;
import dev.ivory.engine.Result;
import dev.ivory.engine.Settings;
import dev.ivory.engine.Site;
import dev.ivory.engine.Worksheet;
import dev.ivory.engine.reals.ComplexParts;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.engine.series.CurveNumbers;
import dev.ivory.engine.worksheet.DefinitionScope;
import dev.ivory.engine.worksheet.Fitter;
import dev.ivory.engine.worksheet.Summaries;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.normal.Printer;
import dev.ivory.processor.internal.output.GeneratedClass;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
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
  private static final int DEFAULT_DIGITS = 30;

  private final Terminal terminal;
  private final List<Failure> failures = new ArrayList<>();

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
    DefinitionScope scope = new DefinitionScope(definitions);
    FieldType declared = type == null ? null : fieldType(type.replaceAll("\\s", ""));
    Formula formula =
        Formula.of(
            new Site("", "", Site.Kind.FIELD, ""),
            "",
            text.equals("-") ? terminal.read() : text,
            declared != null && declared.isPrimitiveNumber(),
            scope);
    Worksheet worksheet =
        new Worksheet(Settings.of(1, false, (site, failure) -> failures.add(failure)));
    List<String> lines = new ArrayList<>();
    if (declared == null) {
      worksheet.define(scope.all());
      worksheet.evaluate(formula, (value, numbers) -> describe(value, numbers, lines));
    } else {
      Field field =
          new Field(formula, declared, false, false, false, digits == null ? 0 : digits, 0);
      Result result =
          worksheet
              .generate(
                  List.of(
                      new Owner("", "", List.of(""), null, List.of(field), List.of(), scope.all())))
              .get(0)
              .results()
              .get(0);
      if (result.constant() != null) {
        lines.add(GeneratedClass.initializer(result.constant(), result.type()));
      }
    }
    failures.forEach(failure -> terminal.tell(failure.report()));
    (failures.isEmpty() ? lines : List.<String>of()).forEach(terminal::print);
    return failures.isEmpty() ? 0 : Main.BAD_INPUT;
  }

  private static FieldType fieldType(String text) {
    String name = text.replaceAll("(\\[])+$", "");
    int dimensions = (text.length() - name.length()) / 2;
    return Stream.of("", "java.lang.", "java.math.", "dev.ivory.")
        .map(prefix -> FieldType.of(prefix + name, dimensions))
        .filter(type -> type.element() != null && !name.isEmpty())
        .findFirst()
        .orElse(new FieldType(name, null, dimensions));
  }

  /** A view that the value does not have is left out; if it has none, that is its error. */
  private void describe(Value value, CurveNumbers numbers, List<String> lines) {
    Map<String, BiFunction<Value, RealNumbers, String>> views = new LinkedHashMap<>();
    views.put(
        "exact    ",
        (item, share) ->
            item instanceof Value.Truth
                ? String.valueOf(item == Value.Truth.TRUE)
                : Printer.infix(share.exact(item), share.budget()));
    views.put(
        "decimal  ",
        (item, share) ->
            Summaries.decimal(parts(item, share), digits == null ? DEFAULT_DIGITS : digits, share));
    views.put(
        "double   ",
        (item, share) ->
            Literals.primitive(Fitter.nearestDouble(item, share), FieldType.of("double", 0)));
    Deque<Failure> refusals = new ArrayDeque<>();
    views.forEach(
        (label, view) -> {
          try {
            RealNumbers share = numbers.onShare(lines.isEmpty() && refusals.isEmpty() ? 3 : 1);
            lines.add(
                (value instanceof Value.Truth ? "" : label)
                    + each(value, item -> view.apply(item, share)));
          } catch (Failure refusal) {
            refusals.push(refusal);
          }
        });
    if (lines.isEmpty()) {
      throw refusals.element();
    }
    boolean unaffordable =
        digits != null
            && refusals.stream().anyMatch(refusal -> refusal.tag() == Tag.LIMIT)
            && lines.stream().noneMatch(line -> line.startsWith("decimal"));
    if (unaffordable) {
      throw refusals.stream()
          .filter(refusal -> refusal.tag() == Tag.LIMIT)
          .findFirst()
          .orElseThrow();
    }
  }

  private static ComplexParts parts(Value value, RealNumbers numbers) {
    ComplexParts parts = value instanceof Value.Truth ? null : ComplexParts.of(value, numbers);
    if (parts == null) {
      throw new Failure(Tag.TYPE, "only a real or complex number has a decimal");
    }
    return parts;
  }

  private static String each(Value value, Function<Value, String> view) {
    return value instanceof Value.Items list
        ? list.values().stream()
            .map(item -> each(item, view))
            .collect(Collectors.joining(", ", "[", "]"))
        : view.apply(value);
  }
}
