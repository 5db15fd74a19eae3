package dev.ivory.processor.internal.scopes;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Field;
import dev.ivory.engine.Formula;
import dev.ivory.engine.Referent;
import dev.ivory.engine.Written;
import dev.ivory.generator.StoredText;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  private final StringBuilder text = new StringBuilder();

  private StoredFormulaWriter(Owner owner) {
    text.append(StoredFormulas.VERSION);
    cell(owner.qualifiedName()).append(';');
  }

  /**
   * The texts of an owner's generated class.
   *
   * @param uses gives the names that a formula uses
   * @param holders gives the generated class of a field of this compilation
   */
  public static StoredText write(
      Owner owner,
      Function<Formula, Map<String, Referent>> uses,
      Function<Formula, @Nullable String> holders) {
    SortedMap<String, String> texts = new TreeMap<>();
    texts.put(StoredText.FORMULAS, new StoredFormulaWriter(owner).formulas(owner, uses, holders));
    if (owner.fields().stream().anyMatch(field -> field.type().takesDigits())) {
      texts.put(StoredText.ROUNDINGS, new StoredFormulaWriter(owner).roundings(owner));
    }
    return new StoredText(texts);
  }

  private String roundings(Owner owner) {
    for (Field field : owner.fields()) {
      if (field.digits() != 0) {
        escape(field.name()).append('|').append(field.digits()).append(';');
      }
    }
    return text.toString();
  }

  private String formulas(
      Owner owner,
      Function<Formula, Map<String, Referent>> uses,
      Function<Formula, @Nullable String> holders) {
    int own = owner.fields().size();
    for (Field field : owner.fields()) {
      line(Referent.of(Referent.Kind.FIELD, field.formula()));
    }
    for (int line = 0; line < all.size(); line++) {
      Formula formula = all.get(line).formula();
      if (formula == null) {
        text.append("||");
        cell(plain(requireNonNull(all.get(line).value()))).append(';');
        continue;
      }
      escape(formula.id().contains("#") ? "" : formula.id());
      cell(formula.name()).append('|');
      String holder = line < own + MOST_COPIED ? null : holders.apply(formula);
      if (holder != null) {
        text.append('l');
        cell(holder).append(';');
        continue;
      }
      text.append(line < own ? "o" : "")
          .append(line < own && owner.fields().get(line).ulps() > 0 ? "t" : "")
          .append(formula.isDefinition() ? "d" : "")
          .append(formula.forRounding() ? "r" : "");
      cell(formula.text());
      for (Map.Entry<String, Referent> use : uses.apply(formula).entrySet()) {
        cell(use.getKey())
            .append('|')
            .append(use.getValue().kind())
            .append('|')
            .append(line(use.getValue()));
      }
      text.append(';');
    }
    return text.toString();
  }

  /** A formula that no annotation holds is known by its text. */
  private int line(Referent referent) {
    Formula formula = referent.formula();
    String key =
        formula == null
            ? plain(requireNonNull(referent.value()))
            : formula.id().contains("#") ? formula.text() : formula.id();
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

  private StringBuilder cell(String content) {
    text.append('|');
    return escape(content);
  }

  private StringBuilder escape(String content) {
    for (int at = 0; at < content.length(); at++) {
      char c = content.charAt(at);
      if (c < ' ' || c > '~' || "%|;\"\\$".indexOf(c) >= 0) {
        text.append('%').append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        text.append(c);
      }
    }
    return text;
  }
}
