package dev.ivory.inspector.inventory;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Written;
import dev.ivory.inspector.formulas.Expr;
import dev.ivory.inspector.laws.CatalogueLaw;
import dev.ivory.inspector.laws.Entries;
import dev.ivory.inspector.laws.Law;
import dev.ivory.inspector.laws.ProposedFormula;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the formula of an array or of a constructor's arguments: a law, or one for each entry.
 */
final class TableExplainer {
  /** A table with more entries is explained by a law or not at all. */
  static final int MOST_LISTED = 150;

  /** The search for a list gives up once so many more entries have no formula than have one. */
  private static final int MOST_BEHIND = 3;

  private final Function<Written.Single, @Nullable ProposedFormula> singles;
  private final Set<ProposedFormula.Definition> definitions = new LinkedHashSet<>();
  private int explained;
  private int unexplained;
  private boolean isMathematical = true;

  TableExplainer(Function<Written.Single, @Nullable ProposedFormula> singles) {
    this.singles = singles;
  }

  private static boolean isFlat(Written.Items table) {
    return table.items().stream().allMatch(Written.Single.class::isInstance);
  }

  /** The laws that it may follow as a whole. */
  static Stream<ProposedFormula> laws(Written.Items table) {
    Entries entries = Entries.of(table.singles());
    // Only a list of the catalogue has rows.
    return Law.ALL.stream()
        .filter(law -> entries != null && (isFlat(table) || law instanceof CatalogueLaw))
        .flatMap(law -> law.fit(requireNonNull(entries)).formulas().get());
  }

  /**
   * A list of formulas, if most entries that need one have one. The others stand for themselves.
   */
  @Nullable ProposedFormula entryByEntry(Written.Items table) {
    Expr list = items(table);
    return list != null && explained > 0 && explained >= unexplained
        ? new ProposedFormula(list, List.copyOf(definitions), isMathematical, "")
        : null;
  }

  private @Nullable Expr items(Written.Items table) {
    if (table.items().size() > MOST_LISTED) {
      return null;
    }
    // No law fits it as it stands, so a list would certify what is likely a broken table.
    if (isFlat(table)
        && EvenSteps.give(
            table.singles().stream()
                .mapToDouble(
                    entry -> entry.value() instanceof Number number ? number.doubleValue() : 0)
                .toArray())) {
      return null;
    }
    List<Expr> items = new ArrayList<>();
    for (Written item : table.items()) {
      boolean isTooLong = item instanceof Written.Single && explained + unexplained > MOST_LISTED;
      Expr term = isTooLong || unexplained > explained + MOST_BEHIND ? null : item(item);
      if (term == null) {
        return null;
      }
      items.add(term);
    }
    return items.isEmpty() ? Expr.name("[]") : Expr.list(items);
  }

  private @Nullable Expr item(Written item) {
    if (item instanceof Written.Single single) {
      return entry(single);
    }
    Written.Items row = (Written.Items) item;
    Optional<ProposedFormula> law =
        isFlat(row) && !row.items().isEmpty() ? laws(row).findFirst() : Optional.empty();
    return law.isPresent() ? count(law.get(), row.items().size()) : items(row);
  }

  private Expr count(ProposedFormula suggestion, int entries) {
    explained += entries;
    isMathematical &= suggestion.isMathematical();
    definitions.addAll(suggestion.definitions());
    return suggestion.formula();
  }

  private @Nullable Expr entry(Written.Single single) {
    ProposedFormula suggestion = singles.apply(single);
    if (suggestion != null) {
      return count(suggestion, 1);
    }
    double size = single.value() instanceof Number number ? Math.abs(number.doubleValue()) : 0;
    if (!Double.isFinite(size)) {
      return null;
    }
    unexplained +=
        size != 0 && new BigDecimal(size, new MathContext(7)).stripTrailingZeros().precision() >= 4
            ? 1
            : 0;
    boolean isPlain =
        !single.isBitPattern()
            && single.meant().matches("-?[\\d.e-]+(/[\\d.]+)?")
            && Set.of(Written.Mark.ARITHMETIC).containsAll(single.marks());
    if (isPlain) {
      return Expr.quoted(single.meant());
    }
    if (single.value() instanceof Double || single.value() instanceof Float) {
      return Expr.quoted(Double.toHexString(((Number) single.value()).doubleValue()));
    }
    return Expr.quoted(
        single.value() instanceof Character letter
            ? Integer.toString(letter)
            : single.value().toString());
  }
}
