package dev.ivory.engine;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.functions.FullLanguage;
import dev.ivory.engine.reals.Atoms;
import dev.ivory.engine.series.AllNumbers;
import dev.ivory.engine.worksheet.Assertions;
import dev.ivory.engine.worksheet.Comparison;
import dev.ivory.engine.worksheet.Entry;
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
  private final Map<String, Entry> entries = new HashMap<>();
  private final List<Entry> holding = new ArrayList<>();
  private Atoms atoms = new Atoms();
  private long kept;

  /** An entry, its budget, and the fields that it uses and are still to be looked at. */
  private record Visit(
      Entry entry, Budget budget, List<Entry> references, Iterator<Entry> unvisited) {}

  public Worksheet(Settings settings) {
    this.settings = settings;
  }

  /** Works out the fields, assertions and definitions of owners, and gives their classes. */
  public List<Generated> generate(List<Owner> owners) {
    for (Owner owner : owners) {
      for (Field field : owner.fields()) {
        entry(field.formula()).field = field;
      }
      define(owner.definitions());
    }
    List<Generated> classes = new ArrayList<>();
    for (Owner owner : owners) {
      List<Result> results = new ArrayList<>();
      SortedSet<String> others = new TreeSet<>();
      for (Field field : owner.fields()) {
        Entry entry = entry(field.formula());
        if (entry.result == null) {
          resolve(entry, null);
        }
        results.add(entry.result == null ? Result.failed(field) : entry.result);
        for (Referent.Source source : sources(entry)) {
          if (source.isAccessible()) {
            others.add(source.name());
          }
        }
      }
      for (Owner.Assertion assertion : owner.assertions()) {
        resolve(
            entry(assertion.formula()),
            (value, evaluator) ->
                Assertions.check(
                    assertion,
                    value,
                    requireNonNull(entry(assertion.formula()).expression).plan(),
                    evaluator));
      }
      if (!results.isEmpty()) {
        classes.add(
            new Generated(
                owner,
                results,
                StoredFormulas.write(owner, formula -> entry(formula).used()),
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
        entry(definition).isRead = true;
        fail(
            entry(definition),
            new Failure(
                Tag.NAME_CLASH,
                definition.name()
                    + " is already "
                    + (isField ? "a field of this type" : "defined")
                    + "; choose another name"));
      }
    }
    for (Formula definition : definitions) {
      readDefinition(entry(definition));
    }
  }

  @Override
  public @Nullable Finding check(Check check, @Nullable Written written) {
    Comparison comparison = compare(check, written);
    return comparison == null ? null : comparison.finding();
  }

  /** Null if the formula has an error, or nothing is written. */
  public @Nullable Comparison compare(Check check, @Nullable Written written) {
    Entry entry = entry(check.formula());
    if (check.ulps() < 0 || !(check.within() >= 0) || Double.isInfinite(check.within())) {
      fail(entry, new Failure(Tag.RANGE, "ulps and within must be finite, and 0 or more"));
      return null;
    }
    List<Comparison> made = new ArrayList<>();
    resolve(
        entry,
        (value, evaluator) -> {
          if (written != null) {
            made.add(
                new Comparison(
                    check,
                    value,
                    written,
                    (AllNumbers) evaluator.numbers(),
                    Hints.onPlainConstants(withDefinitions(entry))));
          }
        });
    return made.isEmpty() ? null : made.get(0);
  }

  /** Hands a formula's value to a use, unless it has an error. A failure of the use is one too. */
  public void evaluate(Formula formula, BiConsumer<Value, AllNumbers> use) {
    resolve(
        entry(formula), (value, evaluator) -> use.accept(value, (AllNumbers) evaluator.numbers()));
  }

  private Entry entry(Formula formula) {
    Entry entry = entries.get(formula.id());
    if (entry == null) {
      entry = new Entry(formula);
      entries.put(formula.id(), entry);
    }
    return entry;
  }

  private void readDefinition(Entry definition) {
    try {
      if (!definition.isRead) {
        definition.read(formula -> entry(formula).operation, settings.budgets().get());
      }
    } catch (Failure failure) {
      fail(definition, failure);
    }
  }

  /** An entry, and the definitions that it uses, at any remove. */
  private List<Entry> withDefinitions(Entry entry) {
    if (entry.used().isEmpty()) {
      return List.of(entry);
    }
    List<Entry> all = new ArrayList<>(List.of(entry));
    Set<Entry> seen = new HashSet<>(all);
    for (int k = 0; k < all.size(); k++) {
      for (Referent referent : all.get(k).used().values()) {
        Formula formula = referent.formula();
        if (formula != null && formula.isDefinition() && seen.add(entry(formula))) {
          all.add(entry(formula));
          readDefinition(entry(formula));
        }
      }
    }
    return all;
  }

  private List<Referent.Source> sources(Entry entry) {
    List<Referent.Source> sources = new ArrayList<>();
    for (Entry user : withDefinitions(entry)) {
      for (Referent referent : user.used().values()) {
        sources.addAll(referent.classes());
      }
    }
    return sources;
  }

  /**
   * A depth-first search on a stack of its own, so that a chain of references can be any length.
   */
  private void resolve(Entry first, @Nullable BiConsumer<Value, Evaluator> use) {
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
          path.pop().entry.isUnderWay = false;
          continue;
        }
        Entry next = visit.unvisited.next();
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
        fail(path.pop().entry, failure);
      }
    }
  }

  private void enter(Entry entry, Deque<Visit> path) {
    if (entry.value == Value.Missing.VALUE || settings.failed().contains(entry.formula.id())) {
      entry.value = Value.Missing.VALUE;
      return;
    }
    try {
      Budget budget = settings.budgets().get();
      if (entry.field != null) {
        Fitter.checkDeclaration(entry.field);
      }
      if (!entry.isRead) {
        entry.read(formula -> entry(formula).operation, budget);
      }
      if (entry.field != null && settings.isolated() && !sources(entry).isEmpty()) {
        throw new Failure(
            Tag.INCREMENTAL,
            "this uses "
                + sources(entry).get(0).name()
                + ", whose changes Gradle's incremental processing would miss; add"
                + " tasks.withType<JavaCompile> { options.compilerArgs.add(\"-Aivory.incremental=false\") }");
      }
      List<Entry> references = new ArrayList<>();
      for (Entry user : withDefinitions(entry)) {
        if (user.unreported != null) {
          throw Hints.ofOther(user, entry);
        }
        for (Referent referent : user.used().values()) {
          if (referent.formula() != null && !referent.formula().isDefinition()) {
            references.add(entry(referent.formula()));
          }
        }
      }
      entry.isUnderWay = true;
      path.push(new Visit(entry, budget, references, references.iterator()));
    } catch (Failure failure) {
      fail(entry, failure);
    }
  }

  /**
   * Opaque symbols belong to one table, so all inexact values go together, and come again on
   * demand.
   */
  private void giveBack(List<Entry> needed) {
    long spare = kept;
    for (Entry entry : needed) {
      spare -= entry.value == null ? 0 : entry.weight;
    }
    if (spare > KEPT_BYTES) {
      for (Entry entry : holding) {
        entry.value = entry.value == Value.Missing.VALUE ? entry.value : null;
      }
      holding.clear();
      atoms = new Atoms();
      kept = 0;
    }
  }

  private void finish(Visit visit, @Nullable BiConsumer<Value, Evaluator> use) {
    Entry entry = visit.entry;
    entry.weight = 0;
    for (Entry reference : visit.references) {
      if (reference.unreported != null) {
        throw Hints.ofOther(reference, entry);
      }
      entry.weight = Math.max(entry.weight, reference.weight);
    }
    AllNumbers numbers = new AllNumbers(atoms, visit.budget, entry.formula.forRounding());
    Evaluator evaluator = new Evaluator(FullLanguage.INSTANCE, numbers);
    int atomsBefore = atoms.size();
    Value value = Value.Missing.VALUE;
    try {
      value = evaluator.evaluate(requireNonNull(entry.expression).plan());
      if (value != Value.Missing.VALUE && entry.field != null && entry.result == null) {
        entry.result = Fitter.fit(entry.field, value, numbers);
      }
      if (value != Value.Missing.VALUE && use != null) {
        use.accept(value, evaluator);
      }
    } finally {
      boolean light = value instanceof Value.Exact && atoms.size() == atomsBefore;
      long bytes = light ? value.bytes() : visit.budget.kept();
      kept += bytes;
      entry.weight += bytes;
    }
    entry.value = value;
    holding.add(entry);
  }

  private static Failure cycle(Entry target, Deque<Visit> path) {
    Deque<String> names = new ArrayDeque<>();
    for (Visit visit : path) {
      names.push(visit.entry.formula.name());
      if (visit.entry.equals(target)) {
        break;
      }
    }
    Entry last = path.element().entry;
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

  private void fail(Entry entry, Failure failure) {
    entry.value = Value.Missing.VALUE;
    entry.isUnderWay = false;
    Site site = entry.formula.site();
    boolean unseen = failure.tag() == Tag.UNCHECKED;
    // What a compiler does not show is no error of a definition, but a matter for its users.
    if (site == null || (unseen && entry.formula.isDefinition())) {
      entry.unreported = failure;
    } else if (settings.failed().add(entry.formula.id())) {
      settings.errors().accept(site, Hints.explained(failure, entry, site, withDefinitions(entry)));
      entry.unreported = unseen && site.kind() == Site.Kind.CHECK ? failure : null;
    }
  }
}
