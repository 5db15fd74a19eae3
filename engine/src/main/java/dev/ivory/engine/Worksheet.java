package dev.ivory.engine;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.functions.FullLanguage;
import dev.ivory.engine.proofs.Proofs;
import dev.ivory.engine.reals.Atoms;
import dev.ivory.engine.series.CurveNumbers;
import dev.ivory.engine.worksheet.Assertions;
import dev.ivory.engine.worksheet.Cell;
import dev.ivory.engine.worksheet.EntryComparison;
import dev.ivory.engine.worksheet.Fitter;
import dev.ivory.engine.worksheet.Hints;
import dev.ivory.engine.worksheet.UserNames;
import dev.ivory.internal.evaluation.Evaluator;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Works out the formulas of one top-level type, each after those that it refers to. It works out
 * those of other types again, so no result depends on what else is compiled.
 */
public final class Worksheet implements Judge {
  private static final int LONGEST_CYCLE_SHOWN = 8;

  /** Past this much memory, values that the next formula does not use are given back. */
  private static final long KEPT_BYTES = 24L << 20;

  /** What the values that one formula uses may take together, for each standard budget. */
  private static final long USED_BYTES = 200L << 20;

  private final Settings settings;
  private final Map<String, Cell> cells = new HashMap<>();
  private final List<Cell> holding = new ArrayList<>();
  private Atoms atoms = new Atoms(new Proofs());
  private long kept;

  /** A cell, its budget, and the fields that it uses and are still to be looked at. */
  private record Visit(Cell cell, Budget budget, List<Cell> references, Iterator<Cell> unvisited) {}

  public Worksheet(Settings settings) {
    this.settings = settings;
  }

  /** Works out the fields, assertions and definitions of owners, and gives their classes. */
  public List<GeneratedContent> generate(List<Owner> owners) {
    for (Owner owner : owners) {
      for (Field field : owner.fields()) {
        cell(field.formula()).field = field;
      }
      define(owner.definitions());
    }
    List<GeneratedContent> classes = new ArrayList<>();
    for (Owner owner : owners) {
      List<Result> results = new ArrayList<>();
      SortedSet<String> others = new TreeSet<>();
      for (Field field : owner.fields()) {
        Cell cell = cell(field.formula());
        if (cell.result == null) {
          resolve(cell, null);
        }
        results.add(cell.result == null ? Result.failed(field) : cell.result);
        for (Referent.Source source : sources(cell)) {
          if (source.isAccessible()) {
            others.add(source.name());
          }
        }
      }
      for (Owner.Assertion assertion : owner.assertions()) {
        resolve(
            cell(assertion.formula()),
            (value, evaluator) ->
                Assertions.check(
                    assertion,
                    value,
                    requireNonNull(cell(assertion.formula()).expression).plan(),
                    evaluator));
      }
      if (!results.isEmpty()) {
        classes.add(
            new GeneratedContent(
                owner,
                results,
                StoredFormulas.write(owner, formula -> cell(formula).used()),
                others));
      }
    }
    return classes;
  }

  @Override
  public void define(List<Formula> definitions) {
    Set<String> names = new HashSet<>();
    for (Formula definition : definitions) {
      Referent nearest =
          definition.name().isEmpty() ? null : definition.scope().find(definition.name());
      boolean isField = nearest != null && nearest.kind() != Referent.Kind.DEFINITION;
      if (nearest != null && (isField || !names.add(definition.name()))) {
        cell(definition).isRead = true;
        fail(
            cell(definition),
            new Failure(
                Tag.NAME_CLASH,
                definition.name()
                    + " is already "
                    + (isField ? "a field of this type" : "defined")
                    + "; choose another name"));
      }
    }
    for (Formula definition : definitions) {
      readDefinition(cell(definition));
    }
  }

  @Override
  public @Nullable Finding check(Check check, @Nullable Written written) {
    EntryComparison comparison = compare(check, written);
    return comparison == null ? null : comparison.finding();
  }

  /** Null if the formula has an error, or nothing is written. */
  public @Nullable EntryComparison compare(Check check, @Nullable Written written) {
    Cell cell = cell(check.formula());
    if (check.ulps() < 0 || !(check.within() >= 0) || Double.isInfinite(check.within())) {
      fail(cell, new Failure(Tag.RANGE, "ulps and within must be finite, and 0 or more"));
      return null;
    }
    List<EntryComparison> made = new ArrayList<>();
    resolve(
        cell,
        (value, evaluator) -> {
          if (written != null) {
            made.add(
                new EntryComparison(
                    check,
                    value,
                    written,
                    (CurveNumbers) evaluator.numbers(),
                    Hints.onPlainConstants(withDefinitions(cell))));
          }
        });
    return made.isEmpty() ? null : made.get(0);
  }

  /** Hands a formula's value to a use, unless it has an error. A failure of the use is one too. */
  public void evaluate(Formula formula, BiConsumer<Value, CurveNumbers> use) {
    resolve(
        cell(formula), (value, evaluator) -> use.accept(value, (CurveNumbers) evaluator.numbers()));
  }

  private Cell cell(Formula formula) {
    Cell cell = cells.get(formula.id());
    if (cell == null) {
      cell = new Cell(formula);
      cells.put(formula.id(), cell);
    }
    return cell;
  }

  private void readDefinition(Cell definition) {
    try {
      if (!definition.isRead) {
        definition.read(formula -> cell(formula).operation, settings.budgets().get());
      }
    } catch (Failure failure) {
      fail(definition, failure);
    }
  }

  /** A cell, and the definitions that it uses, at any remove. */
  private List<Cell> withDefinitions(Cell cell) {
    if (cell.used().isEmpty()) {
      return List.of(cell);
    }
    List<Cell> all = new ArrayList<>(List.of(cell));
    Set<Cell> seen = new HashSet<>(all);
    for (int k = 0; k < all.size(); k++) {
      for (Referent referent : all.get(k).used().values()) {
        Formula formula = referent.formula();
        if (formula != null && formula.isDefinition() && seen.add(cell(formula))) {
          all.add(cell(formula));
          readDefinition(cell(formula));
        }
      }
    }
    return all;
  }

  private List<Referent.Source> sources(Cell cell) {
    List<Referent.Source> sources = new ArrayList<>();
    for (Cell user : withDefinitions(cell)) {
      for (Referent referent : user.used().values()) {
        sources.addAll(referent.classes());
      }
    }
    return sources;
  }

  /**
   * A depth-first search on a stack of its own, so that a chain of references can be any length.
   */
  private void resolve(Cell first, @Nullable BiConsumer<Value, Evaluator> use) {
    Deque<Visit> path = new ArrayDeque<>();
    enter(first, path);
    if (!path.isEmpty()) {
      giveBack(path.element().references);
    }
    while (!path.isEmpty()) {
      Visit visit = path.element();
      try {
        if (!visit.unvisited.hasNext()) {
          finish(visit, path.size() == 1 ? use : null);
          path.pop().cell.isUnderWay = false;
          continue;
        }
        Cell next = visit.unvisited.next();
        if (next.isUnderWay) {
          throw cycle(next, path);
        }
        if (next.value == null) {
          if (kept > USED_BYTES * visit.budget.multiplier()) {
            throw Failure.overBudget("the fields that this uses take more memory");
          }
          enter(next, path);
        }
      } catch (Failure failure) {
        fail(path.pop().cell, failure);
      }
    }
  }

  private void enter(Cell cell, Deque<Visit> path) {
    if (cell.value == Value.Missing.VALUE || settings.failed().contains(cell.formula.id())) {
      cell.value = Value.Missing.VALUE;
      return;
    }
    try {
      Budget budget = settings.budgets().get();
      if (cell.field != null) {
        Fitter.checkDeclaration(cell.field);
      }
      if (!cell.isRead) {
        cell.read(formula -> cell(formula).operation, budget);
      }
      if (cell.field != null && settings.isolated() && !sources(cell).isEmpty()) {
        throw new Failure(
            Tag.INCREMENTAL,
            "this uses "
                + sources(cell).get(0).name()
                + ", whose changes Gradle's incremental processing would miss; add"
                + " tasks.withType<JavaCompile> { options.compilerArgs.add(\"-Aivory.incremental=false\") }");
      }
      List<Cell> references = new ArrayList<>();
      for (Cell user : withDefinitions(cell)) {
        if (user.unreported != null) {
          throw Hints.ofOther(user, cell);
        }
        for (Referent referent : user.used().values()) {
          if (referent.formula() != null && !referent.formula().isDefinition()) {
            references.add(cell(referent.formula()));
          }
        }
      }
      cell.isUnderWay = true;
      path.push(new Visit(cell, budget, references, references.iterator()));
    } catch (Failure failure) {
      fail(cell, failure);
    }
  }

  /**
   * Opaque symbols belong to one table, so all inexact values go together, and come again on
   * demand.
   */
  private void giveBack(List<Cell> needed) {
    long spare = kept;
    for (Cell cell : needed) {
      spare -= cell.value == null ? 0 : cell.weight;
    }
    if (spare > KEPT_BYTES) {
      for (Cell cell : holding) {
        cell.value = cell.value == Value.Missing.VALUE ? cell.value : null;
      }
      holding.clear();
      atoms = new Atoms(new Proofs());
      kept = 0;
    }
  }

  private void finish(Visit visit, @Nullable BiConsumer<Value, Evaluator> use) {
    Cell cell = visit.cell;
    cell.weight = 0;
    for (Cell reference : visit.references) {
      if (reference.unreported != null) {
        throw Hints.ofOther(reference, cell);
      }
      cell.weight = Math.max(cell.weight, reference.weight);
    }
    CurveNumbers numbers = new CurveNumbers(atoms, visit.budget, cell.formula.forRounding());
    Evaluator evaluator = new Evaluator(FullLanguage.INSTANCE, numbers);
    int atomsBefore = atoms.size();
    Value value = Value.Missing.VALUE;
    try {
      value = evaluator.evaluate(requireNonNull(cell.expression).plan());
      if (value != Value.Missing.VALUE && cell.field != null && cell.result == null) {
        cell.result = Fitter.fit(cell.field, value, numbers);
      }
      if (value != Value.Missing.VALUE && use != null) {
        use.accept(value, evaluator);
      }
    } finally {
      boolean light = value instanceof Value.Exact && atoms.size() == atomsBefore;
      long bytes = light ? value.bytes() : visit.budget.kept();
      kept += bytes;
      cell.weight += bytes;
    }
    cell.value = value;
    holding.add(cell);
  }

  private static Failure cycle(Cell target, Deque<Visit> path) {
    Deque<String> names = new ArrayDeque<>();
    for (Visit visit : path) {
      names.push(visit.cell.formula.name());
      if (visit.cell.equals(target)) {
        break;
      }
    }
    Cell last = path.element().cell;
    String chain = names.stream().limit(LONGEST_CYCLE_SHOWN).collect(Collectors.joining(" -> "));
    String rest = names.size() > LONGEST_CYCLE_SHOWN ? " -> ... -> " + last.formula.name() : "";
    String name = target.formula.name();
    String hint =
        UserNames.isBuiltIn(name)
            ? "; the field hides the built-in " + name + ", so rename it"
            : "";
    return new Failure(
        Tag.CYCLE,
        "the field is defined by itself: " + last.formula.name() + " -> " + chain + rest + hint,
        last.placeOf(target));
  }

  private void fail(Cell cell, Failure failure) {
    cell.value = Value.Missing.VALUE;
    cell.isUnderWay = false;
    Site site = cell.formula.site();
    boolean unseen = failure.tag() == Tag.UNCHECKED;
    // What a compiler does not show is no error of a definition, but a matter for its users.
    if (site == null || (unseen && cell.formula.isDefinition())) {
      cell.unreported = failure;
    } else if (settings.failed().add(cell.formula.id())) {
      settings.errors().accept(site, Hints.explained(failure, cell, site, withDefinitions(cell)));
      cell.unreported = unseen && site.kind() == Site.Kind.CHECK ? failure : null;
    }
  }
}
