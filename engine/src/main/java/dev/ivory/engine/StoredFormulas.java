package dev.ivory.engine;

import static java.util.Objects.requireNonNull;

import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The formulas behind a generated class, with all that they use, as text in that class. From it
 * another compilation works out the exact values, with no other jar. Later releases must read it.
 *
 * <p>Lines end in a semicolon, and their cells are parted by a bar. The first line is the version,
 * 1, and the owner's qualified name. Each other is a formula, counted from 0: its {@link
 * Formula#id}, which is empty for a plain value; its name; its flags; its text; and for each name
 * that it uses, the name, the {@link Referent.Kind} and the number of a line. A percent sign and
 * four hexadecimal digits stand for a character.
 */
public final class StoredFormulas {
  /** The generated class's member class, whose constants {@code TEXT0} and on hold the text. */
  public static final String CLASS = "Ivory$Formulas";

  public static final String CONSTANT = "TEXT";

  private static final String VERSION = "1";

  private final String owner;
  private final List<String[]> lines = new ArrayList<>();
  private final Map<String, Integer> fields = new HashMap<>();
  private final Function<String, @Nullable Formula> current;

  private StoredFormulas(String[] text, Function<String, @Nullable Formula> current) {
    this.owner = unescape(text[0].substring(VERSION.length() + 1));
    this.current = current;
    for (int line = 1; line < text.length; line++) {
      String[] cells = text[line].split("\\|", -1);
      Arrays.setAll(cells, cell -> unescape(cells[cell]));
      lines.add(cells);
      if (cells[2].contains("o")) {
        fields.put(cells[1], line - 1);
      }
    }
  }

  /**
   * Null for a version that this release does not know.
   *
   * @param current gives the formula of an id if this compilation holds a newer one
   */
  public static @Nullable StoredFormulas read(
      String text, Function<String, @Nullable Formula> current) {
    return text.startsWith(VERSION + "|") ? new StoredFormulas(text.split(";", 0), current) : null;
  }

  public String owner() {
    return owner;
  }

  public @Nullable Formula field(String name) {
    Integer line = fields.get(name);
    return line == null ? null : formula(line);
  }

  /** Whether the owner's own field may differ from the generated constant. */
  public boolean isTolerant(String name) {
    return lines.get(requireNonNull(fields.get(name)))[2].contains("t");
  }

  private Formula formula(int line) {
    String[] cells = lines.get(line);
    Formula newer = current.apply(cells[0]);
    if (newer != null) {
      return newer;
    }
    Scope scope =
        new Scope() {
          @Override
          public @Nullable Referent find(String name) {
            for (int cell = 4; cell < cells.length; cell += 3) {
              if (cells[cell].equals(name)) {
                return Referent.of(
                    Referent.Kind.valueOf(cells[cell + 1]),
                    formula(Integer.parseInt(cells[cell + 2])));
              }
            }
            return null;
          }

          @Override
          public @Nullable Formula definition(String name) {
            Referent found = find(name);
            return found != null && found.kind() == Referent.Kind.DEFINITION
                ? found.formula()
                : null;
          }
        };
    return new Formula(
        cells[0].isEmpty() ? owner + "#" + line : cells[0],
        null,
        cells[1],
        cells[3],
        cells[2].contains("d"),
        cells[2].contains("r"),
        scope);
  }

  /**
   * The flags are o for the owner's own field, t if that has a tolerance, d for a definition and r
   * for rounding.
   *
   * @param uses gives the names that a formula uses
   */
  public static String write(Owner owner, Function<Formula, Map<String, Referent>> uses) {
    List<Referent> all = new ArrayList<>();
    Map<String, Integer> lines = new HashMap<>();
    for (Field field : owner.fields()) {
      line(Referent.of(Referent.Kind.FIELD, field.formula()), all, lines);
    }
    StringBuilder text = new StringBuilder(VERSION);
    cell(owner.qualifiedName(), text).append(';');
    for (int line = 0; line < all.size(); line++) {
      Formula formula = all.get(line).formula();
      if (formula == null) {
        cell(plain(requireNonNull(all.get(line).value())), text.append("||")).append(';');
        continue;
      }
      escape(formula.id().contains("#") ? "" : formula.id(), text);
      String own =
          line >= owner.fields().size() ? "" : owner.fields().get(line).ulps() > 0 ? "ot" : "o";
      cell(formula.name(), text)
          .append('|')
          .append(own)
          .append(formula.isDefinition() ? "d" : "")
          .append(formula.forRounding() ? "r" : "");
      cell(formula.text(), text);
      for (Map.Entry<String, Referent> use : uses.apply(formula).entrySet()) {
        cell(use.getKey(), text)
            .append('|')
            .append(use.getValue().kind())
            .append('|')
            .append(line(use.getValue(), all, lines));
      }
      text.append(';');
    }
    return text.toString();
  }

  private static int line(Referent referent, List<Referent> all, Map<String, Integer> lines) {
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
          .map(StoredFormulas::plain)
          .collect(Collectors.joining(", ", "[", "]"));
    }
    Quotient exact = requireNonNull(((Written.Single) value).exact(Budget.UNLIMITED));
    return exact.numerator()
        + (exact.isInteger() ? "" : "/2^" + exact.denominator().getLowestSetBit());
  }

  private static StringBuilder cell(String content, StringBuilder text) {
    return escape(content, text.append('|'));
  }

  private static StringBuilder escape(String content, StringBuilder text) {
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

  private static String unescape(String cell) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < cell.length(); at += cell.charAt(at) == '%' ? 5 : 1) {
      text.append(
          cell.charAt(at) == '%'
              ? (char) Integer.parseInt(cell, at + 1, at + 5, 16)
              : cell.charAt(at));
    }
    return text.toString();
  }
}
