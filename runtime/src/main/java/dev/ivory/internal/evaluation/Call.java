package dev.ivory.internal.evaluation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An operation under way, and the values that it has asked for so far. */
public final class Call {
  final Plan plan;
  final @Nullable Binding bindings;
  final List<Value> values = new ArrayList<>(4);
  private final Evaluator evaluator;
  @Nullable Plan asked;
  @Nullable Binding askedBindings;

  /** For a control to keep its progress in. */
  public @Nullable Object state;

  Call(Plan plan, @Nullable Binding bindings, Evaluator evaluator) {
    this.plan = plan;
    this.bindings = bindings;
    this.evaluator = evaluator;
  }

  public Plan plan() {
    return plan;
  }

  public Evaluator evaluator() {
    return evaluator;
  }

  /** Whether no variable is bound around it. */
  public boolean isOutermost() {
    return bindings == null;
  }

  public List<Value> values() {
    return values;
  }

  /** The values so far, as the call's arguments in order. */
  public Arguments arguments() {
    return new Arguments(plan, values, evaluator.numbers());
  }

  /**
   * Asks for the value of an argument. Like the next two, it gives null for a control to return.
   */
  public @Nullable Value ask(int position) {
    return ask(plan.arguments[position], bindings);
  }

  public @Nullable Value ask(Plan wanted, @Nullable Binding variables) {
    asked = wanted;
    askedBindings = variables;
    return null;
  }

  /** Asks for the last argument, or a part of it, with a value for the call's variable. */
  public @Nullable Value askWith(Plan body, Value variable) {
    return ask(body, Binding.of(variable, bindings));
  }
}
