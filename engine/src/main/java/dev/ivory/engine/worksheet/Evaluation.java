package dev.ivory.engine.worksheet;

import dev.ivory.engine.Check;
import dev.ivory.engine.Comparison;
import dev.ivory.engine.Field;
import dev.ivory.engine.Formula;
import dev.ivory.engine.Referent;
import dev.ivory.engine.Result;
import dev.ivory.engine.Settings;
import dev.ivory.engine.Site;
import dev.ivory.engine.Worksheet;
import dev.ivory.engine.functions.FullLanguage;
import dev.ivory.engine.measures.Quantities;
import dev.ivory.engine.proofs.Proofs;
import dev.ivory.engine.reals.Atoms;
import dev.ivory.engine.series.FullNumbers;
import dev.ivory.engine.types.EntryComparison;
import dev.ivory.engine.types.Fitter;
import dev.ivory.engine.types.ValueType;
import dev.ivory.internal.evaluation.Evaluator;
import dev.ivory.internal.evaluation.Operation;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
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
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The order in which a worksheet's formulas are worked out, and the memory that they hold. */
public final class Evaluation implements Worksheet {
  private static final int LONGEST_CYCLE_SHOWN = 8;

  /** Past this much memory, values that the next formula does not use are given back. */
  private static final long KEPT_BYTES = 24L << 20;

  /** What the values that one formula uses may take together, for each standard budget. */
  private static final long USED_BYTES = 200L << 20;

  private final Settings settings;
  private final Map<String, Cell> cells = new HashMap<>();
  private final Map<Cell, Field> fields = new HashMap<>();
  private final Map<Cell, Result> results = new HashMap<>();
  private final Set<Cell> underWay = new HashSet<>();
  private final List<Cell> holding = new ArrayList<>();

  private Atoms atoms = new Atoms(new Proofs());
  private long kept;

  /** A cell, its budget, and the fields that it uses and are still to be looked at. */
  private record Visit(Cell cell, Budget budget, List<Cell> references, Iterator<Cell> unvisited) {}

  public Evaluation(Settings settings) {
    this.settings = settings;
  }

  @Override
  public void declare(List<Field> declared) {
    for (Field field : declared) {
      fields.put(cell(field.formula()), field);
    }
  }

  @Override
  public Result result(Field field) {
    Cell cell = cell(field.formula());
    if (!results.containsKey(cell)) {
      resolve(cell, null);
    }
    Result result = results.get(cell);
    return result == null ? Result.failed(field) : result;
  }

  @Override
  public void assertTrue(Formula formula, String message) {
    Cell cell = cell(formula);
    resolve(cell, (value, evaluator) -> Assertions.check(value, message, cell.plan(), evaluator));
  }

  @Override
  public Map<String, Referent> uses(Formula formula) {
    tryToRead(cell(formula));
    return cell(formula).used();
  }

  @Override
  public void define(List<Formula> definitions) {
    Set<String> names = new HashSet<>();
    for (Formula definition : definitions) {
      Referent nearest =
          definition.name().isEmpty() ? null : definition.scope().find(definition.name());
      boolean isField = nearest != null && nearest.kind() != Referent.Kind.DEFINITION;
      if (nearest != null && (isField || !names.add(definition.name()))) {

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
      tryToRead(cell(definition));
    }
  }

  @Override
  public void check(Check check, Consumer<Comparison> use) {
    Cell cell = cell(check.formula());
    if (check.ulps() < 0 || !(check.within() >= 0) || Double.isInfinite(check.within())) {
      fail(cell, new Failure(Tag.RANGE, "ulps and within must be finite, and 0 or more"));
      return;
    }
    Supplier<String> hint = () -> Hints.onPlainConstants(withDefinitions(cell));
    evaluate(
        check.formula(),
        (value, numbers) ->
            use.accept(written -> new EntryComparison(check, numbers).find(value, written, hint)));
  }

  /** Hands a formula's value to a use, unless it has an error. A failure of the use is one too. */
  public void evaluate(Formula formula, BiConsumer<Value, FullNumbers> use) {
    resolve(
        cell(formula), (value, evaluator) -> use.accept(value, (FullNumbers) evaluator.numbers()));
  }

  private Cell cell(Formula formula) {
    Cell cell = cells.get(formula.id());
    if (cell == null) {
      cell = new Cell(formula);
      cells.put(formula.id(), cell);
    }
    return cell;
  }

  private Operation operation(Formula formula) {
    return cell(formula).operation;
  }

  /** Reads a cell's text, and gives false if that has an error. */
  private boolean tryToRead(Cell cell) {
    try {
      cell.read(this::operation, settings::warn, settings.budget());
    } catch (Failure failure) {
      fail(cell, failure);
    }
    return !cell.hasFailed();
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
          tryToRead(cell(formula));
        }
      }
    }
    return all;
  }

  @Override
  public List<Referent.Source> sources(Formula formula) {
    List<Referent.Source> sources = new ArrayList<>();
    for (Cell user : withDefinitions(cell(formula))) {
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
          underWay.remove(path.pop().cell);
          continue;
        }
        Cell next = visit.unvisited.next();
        if (underWay.contains(next)) {
          throw cycle(next, path);
        }
        Value shared =
            next.isSettled() || fields.containsKey(next) ? null : settings.shared(next.formula);
        if (shared != null) {
          next.settle(shared, 0);
        } else if (!next.isSettled()) {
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
    if (cell.hasFailed() || settings.hasFailed(cell.formula)) {
      cell.fail(null);
      return;
    }
    try {
      Budget budget = settings.budget();
      Field field = fields.get(cell);
      if (field != null) {
        Fitter.checkDeclaration(field);
      }
      cell.read(this::operation, settings::warn, budget);
      List<Cell> references = new ArrayList<>();
      for (Cell user : withDefinitions(cell)) {
        user.passFailureTo(cell);
        for (Referent referent : user.used().values()) {
          if (referent.formula() != null && !referent.formula().isDefinition()) {
            references.add(cell(referent.formula()));
          }
        }
      }
      underWay.add(cell);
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
      spare -= cell.weight();
    }
    if (spare > KEPT_BYTES) {
      holding.forEach(Cell::forget);
      holding.clear();
      atoms = new Atoms(new Proofs());
      kept = 0;
    }
  }

  private void finish(Visit visit, @Nullable BiConsumer<Value, Evaluator> use) {
    Cell cell = visit.cell;
    long inherited = 0;
    for (Cell reference : visit.references) {
      reference.passFailureTo(cell);
      inherited = Math.max(inherited, reference.weight());
    }
    FullNumbers numbers =
        new FullNumbers(atoms, visit.budget, cell.formula.target() == Formula.Target.ROUNDED);
    Evaluator evaluator = new Evaluator(FullLanguage.INSTANCE, numbers);
    int atomsBefore = atoms.size();
    Value value = Value.Missing.VALUE;
    long bytes;
    try {
      value = evaluator.evaluate(cell.plan());
      if (numbers.hasQuantities() && cell.formula.isForVariable()) {
        value =
            cell.formula.target() == Formula.Target.TIMED
                ? Quantities.withoutEmptyUnits(value, visit.budget)
                : ValueType.pure(value, visit.budget);
      }
      Field field = fields.get(cell);
      if (value != Value.Missing.VALUE && field != null && !results.containsKey(cell)) {
        results.put(cell, Fitter.fit(field, value, numbers));
      }
      if (value != Value.Missing.VALUE && use != null) {
        use.accept(value, evaluator);
      }
    } finally {
      boolean light = value instanceof Value.Exact && atoms.size() == atomsBefore;
      bytes = light ? value.bytes() : visit.budget.kept() + numbers.shedding().shedBytes();
      kept += bytes;
    }
    cell.settle(value, inherited + bytes);
    holding.add(cell);
    if (cell.formula.site() != null && cell.formula.site().kind() == Site.Kind.FIELD) {
      settings.share(cell.formula, value);
    }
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
    underWay.remove(cell);
    Site site = cell.formula.site();
    boolean unseen = failure.tag() == Tag.UNCHECKED;
    // What a compiler does not show is no error of a definition, but a matter for its users.
    if (site == null || (unseen && cell.formula.isDefinition())) {
      cell.fail(failure);
      return;
    }
    boolean isNew = !settings.hasFailed(cell.formula);
    cell.fail(isNew && unseen && site.kind() == Site.Kind.CHECK ? failure : null);
    if (isNew) {
      failure.at(Span.all(cell.formula.text()));
      settings.fail(
          cell.formula, site, Hints.explained(failure, fields.get(cell), withDefinitions(cell)));
    }
  }
}
