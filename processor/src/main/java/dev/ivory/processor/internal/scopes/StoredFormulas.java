package dev.ivory.processor.internal.scopes;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Field;
import dev.ivory.engine.Formula;
import dev.ivory.engine.Referent;
import dev.ivory.engine.Scope;
import dev.ivory.engine.Written;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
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

  private static final String VERSION = "1";

  private final String text;
  private final String owner;
  private final List<Line> lines = new ArrayList<>();
  private final Map<String, Integer> fields = new HashMap<>();
  private final Function<String, @Nullable Formula> current;

  /** A name in a formula, and the line that it stands for. */
  private record Use(Referent.Kind kind, int line) {}

  private record Line(String id, String name, String flags, String text, Map<String, Use> uses) {
    static Line of(String escaped) {
      Iterator<String> cells =
          Arrays.stream(escaped.split("\\|", -1)).map(StoredFormulas::unescape).iterator();
      Line line = new Line(cells.next(), cells.next(), cells.next(), cells.next(), new HashMap<>());
      while (cells.hasNext()) {
        line.uses.put(
            cells.next(),
            new Use(Referent.Kind.valueOf(cells.next()), Integer.parseInt(cells.next())));
      }
      return line;
    }
  }

  private StoredFormulas(String text, Function<String, @Nullable Formula> current) {
    String[] rows = text.split(";", 0);
    this.text = text;
    this.owner = unescape(rows[0].substring(VERSION.length() + 1));
    this.current = current;
    for (int k = 1; k < rows.length; k++) {
      Line line = Line.of(rows[k]);
      if (line.flags.contains("o")) {
        fields.put(line.name, lines.size());
      }
      lines.add(line);
    }
  }

  /**
   * Null for a version that this release does not know.
   *
   * @param current gives the formula of an id if this compilation holds a newer one
   */
  public static @Nullable StoredFormulas read(
      String text, Function<String, @Nullable Formula> current) {
    return text.startsWith(VERSION + "|") ? new StoredFormulas(text, current) : null;
  }

  public String text() {
    return text;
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
    return lines.get(requireNonNull(fields.get(name))).flags.contains("t");
  }

  private Formula formula(int number) {
    Line line = lines.get(number);
    Formula newer = current.apply(line.id);
    if (newer != null) {
      return newer;
    }
    Scope scope =
        new Scope() {
          @Override
          public @Nullable Referent find(String name) {
            Use use = line.uses.get(name);
            return use == null ? null : Referent.of(use.kind, formula(use.line));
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
        line.id.isEmpty() ? owner + "#" + number : line.id,
        null,
        line.name,
        line.text,
        line.flags.contains("d"),
        line.flags.contains("r"),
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
      boolean isOwn = line < owner.fields().size();
      cell(formula.name(), text)
          .append('|')
          .append(isOwn ? "o" : "")
          .append(isOwn && owner.fields().get(line).ulps() > 0 ? "t" : "")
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
    String key = formula == null ? plain(requireNonNull(referent.value())) : key(formula);
    if (lines.putIfAbsent(key, all.size()) == null) {
      all.add(referent);
    }
    return requireNonNull(lines.get(key));
  }

  /** A formula that no annotation holds is known by its text. */
  private static String key(Formula formula) {
    return formula.id().contains("#") ? formula.text() : formula.id();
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
