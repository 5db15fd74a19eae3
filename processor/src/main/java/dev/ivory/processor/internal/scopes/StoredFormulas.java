package dev.ivory.processor.internal.scopes;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Field;
import dev.ivory.engine.Formula;
import dev.ivory.engine.Referent;
import dev.ivory.engine.Scope;
import dev.ivory.generator.StoredText;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The formulas behind a generated class, with all that they use, as text in that class. From it
 * another compilation works out the exact values, with no other jar. Later releases must read it.
 *
 * <p>Lines end in a semicolon, and their cells are parted by a bar. A percent sign and four
 * hexadecimal digits stand for a character. The first line of each text is the version, 1, and the
 * owner's qualified name.
 *
 * <p>Among the formulas, each other line is one, counted from 0: its {@link Formula#id}, which is
 * empty for a plain value; its name; its flags; its text; and for each name that it uses, the name,
 * the {@link Referent.Kind} and the number of a line. The flags are o for the owner's own field, t
 * if that has a tolerance, d for a definition, r for rounding, and l for a link. The text of a link
 * is the name of another generated class of the same compilation, which holds the formula.
 *
 * <p>Among the roundings, each other line is the name of a field that has digits, and those.
 * Releases before 0.4.0 wrote no roundings.
 */
public final class StoredFormulas {
  static final String VERSION = "1";

  private final StoredText text;
  private final String owner;
  private final List<Line> lines = new ArrayList<>();
  private final Map<String, Integer> fields = new HashMap<>();
  private final Map<String, Integer> digits = new HashMap<>();
  private final Others others;

  /** Finds the formulas that a text only names. */
  interface Others {
    /** The formula of an id, if this compilation holds a newer one. */
    @Nullable Formula current(String id);

    @Nullable StoredFormulas in(String generatedClass);
  }

  /** A name in a formula, and the line that it stands for. */
  private record Use(Referent.Kind kind, int line) {}

  private record Line(String id, String name, String flags, String text, Map<String, Use> uses) {
    static Line of(Iterator<String> cells, int count) {
      Line line = new Line(cells.next(), cells.next(), cells.next(), cells.next(), new HashMap<>());
      while (cells.hasNext()) {
        line.uses.put(
            cells.next(),
            new Use(
                Referent.Kind.valueOf(cells.next()),
                Objects.checkIndex(Integer.parseInt(cells.next()), count)));
      }
      return line;
    }
  }

  private StoredFormulas(StoredText text, Others others) {
    this.text = text;
    this.others = others;
    List<List<String>> rows = rows(text.byName().getOrDefault(StoredText.FORMULAS, ""));
    this.owner = rows.get(0).get(1);
    for (List<String> row : rows.subList(1, rows.size())) {
      Line line = Line.of(row.iterator(), rows.size() - 1);
      if (line.flags.contains("o")) {
        fields.put(line.name, lines.size());
      }
      lines.add(line);
    }
    String roundings = text.byName().get(StoredText.ROUNDINGS);
    if (roundings != null) {
      rows(roundings).stream()
          .skip(1)
          .forEach(row -> digits.put(row.get(0), Integer.parseInt(row.get(1))));
    }
  }

  /**
   * Text of a later version, or damaged text, is a failure whose message can follow a class's name.
   */
  static StoredFormulas read(StoredText text, Others others) {
    try {
      return new StoredFormulas(text, others);
    } catch (IllegalArgumentException
        | IndexOutOfBoundsException
        | NoSuchElementException damaged) {
      throw new Failure(Tag.UNKNOWN_NAME, "holds formulas that are damaged; build it again");
    }
  }

  private static List<List<String>> rows(String text) {
    if (!text.startsWith(VERSION + "|") && text.matches("(?s)\\d+\\|.*")) {
      throw new Failure(
          Tag.UNKNOWN_NAME, "holds formulas of a later release; build with that release of Ivory");
    }
    if (!text.startsWith(VERSION + "|") || !text.endsWith(";")) {
      throw new IllegalArgumentException();
    }
    return Arrays.stream(text.split(";", 0))
        .map(row -> Arrays.stream(row.split("\\|", -1)).map(StoredFormulas::unescape).toList())
        .toList();
  }

  public StoredText text() {
    return text;
  }

  public String owner() {
    return owner;
  }

  public @Nullable Formula field(String name) {
    Integer line = fields.get(name);
    return line == null ? null : formula(line);
  }

  /** The digits that a field was rounded to; today's if an older release did not say. */
  public int digits(Field field) {
    return text.byName().containsKey(StoredText.ROUNDINGS)
        ? digits.getOrDefault(field.name(), 0)
        : field.digits();
  }

  /** Whether the owner's own field may differ from the generated constant. */
  public boolean isTolerant(String name) {
    return lines.get(requireNonNull(fields.get(name))).flags.contains("t");
  }

  private @Nullable Formula formula(int number) {
    Line line = lines.get(number);
    Formula newer = others.current(line.id);
    if (newer != null) {
      return newer;
    }
    if (line.flags.contains("l")) {
      StoredFormulas linked = others.in(line.text);
      return linked == null ? null : linked.field(line.name);
    }
    Scope scope =
        new Scope() {
          @Override
          public @Nullable Referent find(String name) {
            Use use = line.uses.get(name);
            Formula used = use == null ? null : formula(use.line);
            return use == null
                ? null
                : used != null
                    ? Referent.of(use.kind, used)
                    : Referent.refused(
                        use.kind,
                        name,
                        "is in " + lines.get(use.line).text + ", which is not on the class path");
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
