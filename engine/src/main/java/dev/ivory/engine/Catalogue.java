package dev.ivory.engine;

import dev.ivory.engine.functions.FullLanguage;
import dev.ivory.engine.measures.Quantity;
import dev.ivory.engine.measures.Shelf;
import dev.ivory.engine.series.FullNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The units and named constants, with their values. One instance works each entry out once. */
public final class Catalogue {
  private static final int DIGITS = 25;

  private final FullNumbers numbers = FullNumbers.alone(Budget.times(1), false);

  /**
   * A value, or the entries of a list, rounded to 25 digits unless they are integers.
   *
   * @param unit in SI's base units, or nothing
   * @param columns 0 unless it is a matrix
   */
  public record Amount(List<BigDecimal> values, String unit, int columns) {
    /** What picks one of the values out of the list or the matrix. */
    public String index(int position) {
      return columns == 0
          ? "[" + position + "]"
          : "[" + position / columns + "][" + position % columns + "]";
    }
  }

  public static List<CatalogueEntry> entries() {
    return Shelf.all();
  }

  /** The value of a formula of measures, which must have no error. */
  public Amount amount(String formula) {
    Value value = FullLanguage.evaluate(formula, numbers);
    List<BigDecimal> values = new ArrayList<>();
    add(value, values);
    return new Amount(
        values,
        Quantity.unit(value),
        value instanceof Value.Items list && list.depth() > 1
            ? values.size() / list.values().size()
            : 0);
  }

  /** The size of an entry; for a scale of temperature, that of its degree. */
  public Amount amount(CatalogueEntry entry) {
    int origin = entry.definition().indexOf(" from ");
    return amount(origin < 0 ? "'" + entry.name() + "'" : entry.definition().substring(0, origin));
  }

  private void add(Value value, List<BigDecimal> values) {
    if (value instanceof Value.Items list) {
      list.values().forEach(item -> add(item, values));
      return;
    }
    Quotient rational = Value.Exact.rational(Quantity.magnitude(value));
    values.add(
        rational != null && rational.isInteger()
            ? new BigDecimal(rational.numerator())
            : numbers.round(Quantity.magnitude(value), DIGITS).stripTrailingZeros());
  }
}
