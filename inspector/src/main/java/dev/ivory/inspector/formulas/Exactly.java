package dev.ivory.inspector.formulas;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Check;
import dev.ivory.engine.Formula;
import dev.ivory.engine.Settings;
import dev.ivory.engine.Site;
import dev.ivory.engine.Worksheet;
import dev.ivory.engine.Written;
import dev.ivory.engine.worksheet.DefinitionScope;
import dev.ivory.engine.worksheet.EntryComparison;
import dev.ivory.internal.integers.Budget;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The processor's own evaluator, for text that may well be no formula. */
public final class Exactly {
  /** A guess is not worth a whole budget. */
  private static final int SHARE = 200;

  private Exactly() {}

  /** A real formula's value to so many digits, or null. */
  public static @Nullable BigDecimal decimal(String text, int digits) {
    List<BigDecimal> result = new ArrayList<>();
    worksheet(SHARE)
        .evaluate(
            formula(text, List.of()),
            (value, numbers) -> {
              if (numbers.isReal(value)) {
                result.add(numbers.round(value, digits));
              }
            });
    return result.isEmpty() ? null : result.get(0);
  }

  static double value(String text) {
    return requireNonNull(decimal(text, 20)).doubleValue();
  }

  /** What a check with this formula would find, or null if the formula has an error. */
  public static @Nullable EntryComparison compare(
      String text, List<String> definitions, Written written, long ulps, double within) {
    return worksheet(1).compare(new Check(formula(text, definitions), ulps, within, 0), written);
  }

  private static Formula formula(String text, List<String> definitions) {
    return Formula.of(
        new Site("", "", Site.Kind.CHECK, ""), "", text, true, new DefinitionScope(definitions));
  }

  private static Worksheet worksheet(int share) {
    return new Worksheet(
        new Settings(
            () -> Budget.times(1).share(share), false, (site, noFormula) -> {}, new HashSet<>()));
  }
}
