package dev.ivory.processor;

import static java.util.Objects.requireNonNull;

import dev.ivory.internal.evaluation.Expression;
import dev.ivory.internal.evaluation.Numbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Works out the fields and assertions of one top-level type, each after those it refers to. */
final class Evaluation {
  private static final int LONGEST_CYCLE_SHOWN = 8;

  private final Supplier<Budget> budgets;
  private final BiConsumer<Site, Failure> errors;
  private final Atoms atoms = new Atoms();

  /** Each owner so far, with the fields that its expressions see. */
  private final IdentityHashMap<Owner, Map<String, Entry>> scopes = new IdentityHashMap<>();

  private final List<Owner> owners = new ArrayList<>();

  /** One field on its way to a result. */
  private final class Entry {
    final Owner owner;
    final Field field;
    final Budget budget = budgets.get();
    Result result;
    @Nullable Expression expression;
    Iterator<String> unvisited = Collections.emptyIterator();
    boolean started;

    /** Null until the field is done. */
    @Nullable Value value;

    Entry(Owner owner, Field field) {
      this.owner = owner;
      this.field = field;
      this.result = Result.failed(field);
    }
  }

  /** Each field and each assertion gets a budget of its own. */
  Evaluation(Supplier<Budget> budgets, BiConsumer<Site, Failure> errors) {
    this.budgets = budgets;
    this.errors = errors;
  }

  /** The results of an owner's fields. The owners around it must have come first. */
  List<Result> evaluate(Owner owner) {
    Map<String, Entry> scope = new HashMap<>();
    for (Owner outer : owners) {
      if (outer.encloses(owner)) {
        scope.putAll(requireNonNull(scopes.get(outer)));
      }
    }
    List<Entry> entries = new ArrayList<>();
    for (Field field : owner.fields()) {
      entries.add(new Entry(owner, field));
      scope.put(field.name(), entries.get(entries.size() - 1));
    }
    owners.add(owner);
    scopes.put(owner, scope);
    List<Result> results = new ArrayList<>();
    for (Entry entry : entries) {
      resolve(entry, scope);
      results.add(entry.result);
    }
    for (int k = 0; k < owner.assertions().size(); k++) {
      try {
        check(owner.assertions().get(k), scope);
      } catch (Failure failure) {
        report(new Site(owner, null, k), failure, owner.assertions().get(k).expression(), false);
      }
    }
    return results;
  }

  /**
   * A depth-first search on a stack of its own, so that a chain of references can be any length.
   */
  private void resolve(Entry first, Map<String, Entry> scope) {
    Deque<Entry> path = new ArrayDeque<>();
    if (!first.started) {
      path.push(first);
    }
    while (!path.isEmpty()) {
      Entry entry = path.element();
      try {
        if (!entry.started) {
          start(entry, scope);
        } else if (entry.unvisited.hasNext()) {
          Entry next = requireNonNull(scope.get(entry.unvisited.next()));
          if (!next.started) {
            path.push(next);
          } else if (next.value == null) {
            throw cycle(next, path);
          }
        } else {
          finish(entry, scope);
          path.pop();
        }
      } catch (Failure failure) {
        FieldType.Scalar element = entry.field.type().element();
        boolean exact = element == FieldType.Scalar.EXACT || element == FieldType.Scalar.STRING;
        report(Site.of(entry.owner, entry.field), failure, entry.field.expression(), exact);
        entry.value = Value.Missing.VALUE;
        path.pop();
      }
    }
  }

  private void start(Entry entry, Map<String, Entry> scope) {
    entry.started = true;
    Field field = entry.field;
    Fitter.checkDeclaration(field);
    // A field that is just its built-in namesake, as in x = "x", does not refer to itself.
    boolean namesake =
        field.expression().strip().equals(field.name()) && Expression.isBuiltIn(field.name());
    entry.expression =
        Expression.read(field.expression(), namesake ? Set.of() : scope.keySet(), entry.budget);
    entry.unvisited = entry.expression.references().keySet().iterator();
  }

  private void finish(Entry entry, Map<String, Entry> scope) {
    RealNumbers numbers = new RealNumbers(atoms, entry.budget);
    Value value = valueOf(requireNonNull(entry.expression), scope, numbers);
    if (value != Value.Missing.VALUE) {
      entry.result = new Fitter(entry.field, numbers).fit(value);
    }
    entry.value =
        value instanceof Real real && real.isExact() ? new Value.Exact(real.form()) : value;
    entry.expression = null;
  }

  private void check(Owner.Assertion assertion, Map<String, Entry> scope) {
    Budget budget = budgets.get();
    Expression expression = Expression.read(assertion.expression(), scope.keySet(), budget);
    Value value = valueOf(expression, scope, new RealNumbers(atoms, budget));
    if (value == Value.Truth.FALSE) {
      throw new Failure(
          Tag.ASSERTION,
          assertion.message().isBlank() ? "this comparison is false" : assertion.message());
    }
    if (value != Value.Truth.TRUE && value != Value.Missing.VALUE) {
      throw new Failure(Tag.TYPE, "an assertion must be a comparison");
    }
  }

  private static Value valueOf(Expression expression, Map<String, Entry> scope, Numbers numbers) {
    Map<String, Value> values = new HashMap<>();
    for (String name : expression.references().keySet()) {
      values.put(name, requireNonNull(requireNonNull(scope.get(name)).value));
    }
    return expression.evaluate(values, numbers);
  }

  private static Failure cycle(Entry target, Deque<Entry> path) {
    Deque<String> names = new ArrayDeque<>();
    for (Entry entry : path) {
      names.push(entry.field.name());
      if (entry.field.name().equals(target.field.name())) {
        break;
      }
    }
    Entry last = path.element();
    String chain = names.stream().limit(LONGEST_CYCLE_SHOWN).collect(Collectors.joining(" -> "));
    String rest = names.size() > LONGEST_CYCLE_SHOWN ? " -> ... -> " + last.field.name() : "";
    String hint =
        Expression.isBuiltIn(target.field.name())
            ? "; the field hides the built-in " + target.field.name() + ", so rename it"
            : "";
    return new Failure(
        Tag.CYCLE,
        "the field is defined by itself: " + last.field.name() + " -> " + chain + rest + hint,
        requireNonNull(requireNonNull(last.expression).references().get(target.field.name())));
  }

  private void report(Site site, Failure failure, String expression, boolean wantsNormalForm) {
    Span place = requireNonNull(failure.at(Span.all(expression)).place());
    if (failure.tag() == Tag.INEXACT && !wantsNormalForm) {
      failure =
          new Failure(
              Tag.TYPE, failure.getMessage() + ", and only real numbers can do without one", place);
    } else if (failure.tag() == Tag.LIMIT
        && String.valueOf(failure.getMessage()).endsWith("budget allows")) {
      failure =
          new Failure(Tag.LIMIT, failure.getMessage() + "; -Aivory.budget=N multiplies it", place);
    }
    errors.accept(site, failure);
  }
}
