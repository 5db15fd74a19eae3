package dev.ivory.inspector.inventory;

import dev.ivory.engine.Written;
import dev.ivory.inspector.formulas.Term;
import dev.ivory.inspector.laws.Entries;
import dev.ivory.inspector.laws.Law;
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

  private final Function<Written.Single, @Nullable Suggestion> singles;
  private final Set<Law.Definition> definitions = new LinkedHashSet<>();
  private int explained;
  private int unexplained;
  private boolean isMathematical = true;

  TableExplainer(Function<Written.Single, @Nullable Suggestion> singles) {
    this.singles = singles;
  }

  private static boolean isFlat(Written.Items table) {
    return table.items().stream().allMatch(Written.Single.class::isInstance);
  }

  /** The laws that it may follow as a whole. */
  static Stream<Suggestion> laws(Written.Items table) {
    Entries entries = new Entries(table.singles());
    Stream<Suggestion> ofBits =
        Law.ofBits(entries)
            .filter(law -> isFlat(table) || law.definitions().isEmpty())
            .map(law -> new Suggestion(law, "", false));
    return Stream.concat(
        ofBits,
        Stream.of(entries)
            .filter(all -> isFlat(table))
            .flatMap(all -> Law.ofNumbers(all).stream())
            .map(law -> new Suggestion(law, "", true)));
  }

  /**
   * A list of formulas, if most entries that need one have one. The others stand for themselves.
   */
  @Nullable Suggestion entryByEntry(Written.Items table) {
    Term list = items(table);
    return list != null && explained > 0 && explained >= unexplained
        ? new Suggestion(new Law(list, List.copyOf(definitions)), "", isMathematical)
        : null;
  }

  private @Nullable Term items(Written.Items table) {
    List<Term> items = new ArrayList<>();
    for (Written item : table.items()) {
      boolean isTooLong =
          table.items().size() > MOST_LISTED
              || (item instanceof Written.Single && explained + unexplained > MOST_LISTED);
      Term term = isTooLong || unexplained > explained + MOST_BEHIND ? null : item(item);
      if (term == null) {
        return null;
      }
      items.add(term);
    }
    return items.isEmpty() ? Term.name("[]") : Term.list(items);
  }

  private @Nullable Term item(Written item) {
    if (item instanceof Written.Single single) {
      return entry(single);
    }
    Written.Items row = (Written.Items) item;
    Optional<Suggestion> law =
        isFlat(row) && !row.items().isEmpty() ? laws(row).findFirst() : Optional.empty();
    return law.isPresent() ? count(law.get(), row.items().size()) : items(row);
  }

  private Term count(Suggestion suggestion, int entries) {
    explained += entries;
    isMathematical &= suggestion.isMathematical();
    definitions.addAll(suggestion.law().definitions());
    return suggestion.law().formula();
  }

  private @Nullable Term entry(Written.Single single) {
    Suggestion suggestion = singles.apply(single);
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
      return Term.quoted(single.meant());
    }
    if (single.value() instanceof Double || single.value() instanceof Float) {
      return Term.quoted(Double.toHexString(((Number) single.value()).doubleValue()));
    }
    return Term.quoted(
        single.value() instanceof Character letter
            ? Integer.toString(letter)
            : single.value().toString());
  }
}
