package dev.ivory.processor.internal.scopes;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Field;
import dev.ivory.engine.Formula;
import dev.ivory.engine.Referent;
import dev.ivory.engine.Scope;
import dev.ivory.generator.StoredText;
import dev.ivory.inspector.Layout;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The formulas behind a generated class, with all that they use, as {@link StoredRows} in that
 * class. From them another compilation works out the exact values, with no other jar. Later
 * releases must read them.
 *
 * <p>Among the formulas, each line after the first is one, counted from 0: its {@link Formula#id},
 * which is empty for a plain value; its name; its flags; its text; and for each name that it uses,
 * the name, the {@link Referent.Kind} and the number of a line. The flags are o for the owner's own
 * field, t if that has a tolerance, d for a definition, r for rounding, q if it may hold durations,
 * and l for a link. The text of a link is the name of another generated class of the same
 * compilation, which holds the formula.
 *
 * <p>What a type shares is a second such text, in which o marks its definitions and constants, and
 * a {@link StoredLayout}. Among the roundings, each line after the first is the name of a field,
 * its digits, its scale and its mode. Releases before 0.4.0 wrote only the formulas.
 */
public final class StoredFormulas {
  private final StoredText text;
  private final Others others;
  private final String owner;
  private final Table fields;
  private final @Nullable Table shared;
  private final @Nullable Layout layout;
  private final Map<String, Field.Rounding> roundings = new HashMap<>();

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
    Map<String, String> texts = text.byName();
    List<List<String>> rows = StoredRows.read(texts.getOrDefault(StoredText.FORMULAS, ""));
    this.owner = rows.get(0).get(1);
    this.fields = new Table(StoredText.FORMULAS, rows);
    this.shared =
        texts.containsKey(StoredText.SHARED)
            ? new Table(StoredText.SHARED, StoredRows.read(texts.get(StoredText.SHARED)))
            : null;
    this.layout =
        texts.containsKey(StoredText.LAYOUT)
            ? StoredLayout.read(texts.get(StoredText.LAYOUT))
            : null;
    if (texts.containsKey(StoredText.ROUNDINGS)) {
      StoredRows.read(texts.get(StoredText.ROUNDINGS)).stream()
          .skip(1)
          .forEach(
              row ->
                  roundings.put(
                      row.get(0),
                      new Field.Rounding(
                          Integer.parseInt(row.get(1)),
                          row.get(2).isEmpty() ? null : Integer.valueOf(row.get(2)),
                          row.get(3).isEmpty() ? null : RoundingMode.valueOf(row.get(3)))));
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

  public StoredText text() {
    return text;
  }

  public String owner() {
    return owner;
  }

  public @Nullable Formula field(String name) {
    return fields.own(name);
  }

  @Nullable Formula shared(String name) {
    return shared == null ? null : shared.own(name);
  }

  @Nullable Layout layout() {
    return layout;
  }

  /**
   * How a field was rounded. An older release did not store its digits, so they count as today's.
   */
  public Field.Rounding rounding(Field field) {
    return text.byName().containsKey(StoredText.ROUNDINGS)
        ? roundings.getOrDefault(field.name(), Field.Rounding.NONE)
        : new Field.Rounding(field.rounding().digits(), null, null);
  }

  /** Whether the owner's own field may differ from the generated constant. */
  boolean isTolerant(String name) {
    return fields.lines.get(requireNonNull(fields.byName.get(name))).flags.contains("t");
  }

  /** One text of formulas. */
  private final class Table {
    final String title;
    final List<Line> lines = new ArrayList<>();
    final Map<String, Integer> byName = new HashMap<>();

    Table(String title, List<List<String>> rows) {
      this.title = title;
      for (List<String> row : rows.subList(1, rows.size())) {
        Line line = Line.of(row.iterator(), rows.size() - 1);
        if (line.flags.contains("d") && !Formula.hasHead(line.text)) {
          throw new IllegalArgumentException();
        }
        if (line.flags.contains("o")) {
          byName.put(line.name, lines.size());
        }
        lines.add(line);
      }
    }

    @Nullable Formula own(String name) {
      Integer line = byName.get(name);
      return line == null ? null : formula(line);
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
      return new Formula(
          line.id.isEmpty() ? owner + "#" + title + number : line.id,
          null,
          line.name,
          line.text,
          line.flags.contains("d"),
          line.flags.contains("r")
              ? Formula.Target.ROUNDED
              : line.flags.contains("q") ? Formula.Target.TIMED : Formula.Target.EXACT,
          scope(line));
    }

    private Scope scope(Line line) {
      return new Scope() {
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
          return found != null && found.kind() == Referent.Kind.DEFINITION ? found.formula() : null;
        }
      };
    }
  }
}
