package dev.ivory.internal.evaluation;

import dev.ivory.internal.failure.Span;
import dev.ivory.internal.syntax.Node;
import org.jspecify.annotations.Nullable;

/** A node whose name is resolved: a value, a bound variable, or an operation on arguments. */
public final class Plan {
  /** Variables from this depth on share one bit of {@link #uses}. */
  static final int DEEPEST_TOLD_APART = 63;

  final Span span;
  final String name;
  final @Nullable Plan parent;

  /** How many variables are bound around it. */
  final int depth;

  @Nullable Operation operation;
  Plan[] arguments = {};
  @Nullable Value value;

  /** For a variable, the depth of its binding. */
  int variable;

  /** Bit n - 1 is set if it uses the variable bound at depth n. */
  long uses;

  /** Whether it can come up again with the same variables, so that its value is worth keeping. */
  boolean recurs;

  Plan(Span span, String name, @Nullable Plan parent, int depth) {
    this.span = span;
    this.name = name;
    this.parent = parent;
    this.depth = depth;
  }

  /** The depth of the innermost variable that it uses. */
  int needs() {
    int deepest = Long.SIZE - Long.numberOfLeadingZeros(uses);
    return deepest >= DEEPEST_TOLD_APART ? depth : deepest;
  }

  public Span span() {
    return span;
  }

  /** The operation or the name, as it is written. */
  public String name() {
    return name;
  }

  /** Whether it is a call of the built-in operation whose first spelling is this. */
  public boolean calls(String builtIn) {
    return operation != null && operation.spellings().get(0).equals(builtIn);
  }

  /** Whether all its text is one name. */
  public boolean isName() {
    return !name.isEmpty() && span.text().equals(name);
  }

  public int size() {
    return arguments.length;
  }

  public Plan argument(int position) {
    return arguments[position];
  }

  /** The call of which it is an argument, past any parentheses. */
  public @Nullable Plan outer() {
    Plan outer = parent;
    while (outer != null && outer.name.equals(Node.GROUP)) {
      outer = outer.parent;
    }
    return outer;
  }

  /** What it holds inside any parentheses. */
  public Plan ungrouped() {
    Plan inner = this;
    while (inner.name.equals(Node.GROUP)) {
      inner = inner.arguments[0];
    }
    return inner;
  }
}
