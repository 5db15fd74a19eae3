package dev.ivory.cli;

import dev.ivory.engine.Catalogue;
import dev.ivory.engine.CatalogueEntry;
import dev.ivory.engine.Literals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Lists the units and named constants. */
@Command(
    name = "catalogue",
    description = "Lists the units and named constants that a formula can use in single quotes.")
final class CatalogueCommand implements Callable<Integer> {
  /** Enough for a double. */
  private static final MathContext SHOWN = new MathContext(17);

  private final Terminal terminal;

  @Parameters(
      paramLabel = "WORD",
      arity = "0..1",
      description =
          "Lists only the entries that have this in a name, a description, a source or their shelf.")
  String word = "";

  CatalogueCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Catalogue catalogue = new Catalogue();
    List<CatalogueEntry> entries = Catalogue.entries().stream().filter(this::matches).toList();
    for (CatalogueEntry entry : entries) {
      Catalogue.Amount amount = catalogue.amount(entry);
      String values =
          amount.values().stream()
              .map(value -> shown(value, entry))
              .collect(Collectors.joining(", "));
      String definition = entry.definition().equals("base") ? "a base unit" : entry.definition();
      terminal.print(
          entry.name()
              + " = "
              + (amount.values().size() == 1 ? values : "[" + values + "]")
              + (amount.unit().isEmpty() ? "" : " '" + amount.unit() + "'"));
      List<String> others = entry.spellings().subList(1, entry.spellings().size());
      terminal.print(
          "    "
              + (others.isEmpty() ? "" : "also " + String.join(", ", others) + "; ")
              + (entry.prefixes().isEmpty() ? "" : "prefixes: " + entry.prefixes() + "; ")
              + "defined as "
              + definition
              + "; source: "
              + entry.source());
    }
    if (entries.isEmpty()) {
      terminal.tell("no entry has " + word + "; a unit with a prefix is listed without it");
    }
    return 0;
  }

  private boolean matches(CatalogueEntry entry) {
    String text =
        String.join(" ", entry.spellings())
            + " "
            + String.join(" ", entry.phrases())
            + " "
            + entry.shelf()
            + " "
            + entry.source();
    return text.toLowerCase(Locale.ROOT).contains(word.toLowerCase(Locale.ROOT));
  }

  private static String shown(BigDecimal value, CatalogueEntry entry) {
    return entry.shelf().equals("algorithms")
        ? value.toPlainString()
        : Literals.decimal(value.round(SHOWN).stripTrailingZeros());
  }
}
