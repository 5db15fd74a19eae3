package dev.ivory.processor.internal.scopes;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Field;
import dev.ivory.engine.Formula;
import dev.ivory.engine.Referent;
import dev.ivory.engine.Worksheet;
import dev.ivory.engine.Written;
import dev.ivory.generator.StoredText;
import dev.ivory.inspector.Layout;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the text that {@link StoredFormulas} describes and reads. */
public final class StoredFormulaWriter {
  /**
   * After so many lines of other formulas, a field of this compilation is only linked to. Copies of
   * all would make a chain of classes quadratic, and a link is one that releases before 0.4.0
   * refuse.
   */
  private static final int MOST_COPIED = 32;

  private final List<Referent> all = new ArrayList<>();
  private final Map<String, Integer> lines = new HashMap<>();
  private final Owner owner;
  private final Function<Formula, Map<String, Referent>> uses;
  private final Function<Formula, @Nullable String> holders;

  private StoredFormulaWriter(Owner owner, Worksheet worksheet, Declarations declarations) {
    this.owner = owner;
    this.uses = worksheet::uses;
    this.holders = declarations::generatedClassOf;
  }

  /**
   * The texts of an owner's generated class.
   *
   * @param offers what it shares
   */
  public static StoredText write(
      Owner owner, Collection<Formula> offers, Worksheet worksheet, Declarations declarations) {
    SortedMap<String, String> texts = new TreeMap<>();
    List<Formula> fields = new ArrayList<>();
    StoredRows roundings = new StoredRows(owner.qualifiedName());
    boolean mayRound = false;
    for (Field field : owner.fields()) {
      fields.add(field.formula());
      Field.Rounding rounding = field.rounding();
      mayRound |= rounding.given() != null || field.type().takesDigits();
      if (rounding.isDecimal() || rounding.given() != null) {
        roundings
            .cell(field.name())
            .cell(Integer.toString(rounding.digits()))
            .cell(Objects.toString(rounding.scale(), ""))
            .cell(Objects.toString(rounding.given(), ""))
            .endLine();
      }
    }
    texts.put(
        StoredText.FORMULAS,
        new StoredFormulaWriter(owner, worksheet, declarations).formulas(fields, true));
    if (mayRound) {
      texts.put(StoredText.ROUNDINGS, roundings.toString());
    }
    if (owner.sharing() != Owner.Sharing.NONE) {
      texts.put(
          StoredText.SHARED,
          new StoredFormulaWriter(owner, worksheet, declarations).formulas(offers, false));
      Layout layout = declarations.layouts.ofSource(declarations.type(owner));
      Layout shown = new Layout(layout == null ? List.of() : layout.constructors());
      if (shown.constructors().stream()
          .anyMatch(constructor -> !constructor.parameters().isEmpty())) {
        texts.put(StoredText.LAYOUT, StoredLayout.write(shown, owner.qualifiedName()));
      }
    }
    return new StoredText(texts);
  }

  private String formulas(Collection<Formula> own, boolean areFields) {
    StoredRows rows = new StoredRows(owner.qualifiedName());
    for (Formula formula : own) {
      lines.putIfAbsent(key(formula), all.size());
      all.add(Referent.of(Referent.Kind.FIELD, formula));
    }
    for (int line = 0; line < all.size(); line++) {
      Formula formula = all.get(line).formula();
      if (formula == null) {
        rows.cell("")
            .cell("")
            .cell("")
            .cell(plain(requireNonNull(all.get(line).value())))
            .endLine();
        continue;
      }
      rows.cell(formula.id().contains("#") ? "" : formula.id()).cell(formula.name());
      String holder = line < own.size() + MOST_COPIED ? null : holders.apply(formula);
      if (holder != null) {
        rows.cell("l").cell(holder).endLine();
        continue;
      }
      boolean isOwn = line < own.size();
      rows.cell(flags(formula, isOwn, isOwn && areFields && owner.fields().get(line).ulps() > 0))
          .cell(formula.text());
      for (Map.Entry<String, Referent> use : uses.apply(formula).entrySet()) {
        rows.cell(use.getKey())
            .cell(use.getValue().kind().name())
            .cell(Integer.toString(line(use.getValue())));
      }
      rows.endLine();
    }
    return rows.toString();
  }

  private static String flags(Formula formula, boolean isOwn, boolean isTolerant) {
    return (isOwn ? "o" : "")
        + (isTolerant ? "t" : "")
        + (formula.isDefinition() ? "d" : "")
        + (formula.target() == Formula.Target.ROUNDED
            ? "r"
            : formula.target() == Formula.Target.TIMED ? "q" : "");
  }

  /** A formula that no annotation holds is known by its text. */
  private static String key(Formula formula) {
    return formula.id().contains("#") ? formula.text() : formula.id();
  }

  private int line(Referent referent) {
    Formula formula = referent.formula();
    String key = formula == null ? plain(requireNonNull(referent.value())) : key(formula);
    if (lines.putIfAbsent(key, all.size()) == null) {
      all.add(referent);
    }
    return requireNonNull(lines.get(key));
  }

  private static String plain(Written value) {
    if (value instanceof Written.Items list) {
      return list.items().stream()
          .map(StoredFormulaWriter::plain)
          .collect(Collectors.joining(", ", "[", "]"));
    }
    Quotient exact = requireNonNull(((Written.Single) value).exact(Budget.UNLIMITED));
    return exact.numerator()
        + (exact.isInteger() ? "" : "/2^" + exact.denominator().getLowestSetBit());
  }
}
