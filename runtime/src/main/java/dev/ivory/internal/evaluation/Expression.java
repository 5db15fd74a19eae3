package dev.ivory.internal.evaluation;

import static java.util.Objects.requireNonNull;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Integers;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.polynomials.Symbols;
import dev.ivory.internal.syntax.Node;
import dev.ivory.internal.syntax.Parser;
import dev.ivory.internal.syntax.Vocabulary;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads text into a plan, with every name known and every call given its due arguments. */
public final class Expression {
  private final Names names;
  private final Budget budget;
  private final Deque<Visit> pending = new ArrayDeque<>();
  private final Map<Operation, Span> operations = new LinkedHashMap<>();

  /** A bound variable's name, and those around it. */
  private record Bound(String name, @Nullable Bound outer, int depth) {
    static Bound of(String name, @Nullable Bound outer) {
      return new Bound(name, outer, outer == null ? 1 : outer.depth + 1);
    }
  }

  private record Visit(Node node, Plan plan, @Nullable Bound bound) {}

  private final Plan plan;
  private final SortedSet<String> indeterminates = new TreeSet<>();

  private Expression(Span text, List<String> parameters, Names names, Budget budget) {
    this.names = names;
    this.budget = budget;
    Bound bound = null;
    for (String parameter : parameters) {
      bound = Bound.of(parameter, bound);
    }
    this.plan = schedule(Parser.parse(text, names, budget), null, bound);
    resolve(parameters.size());
  }

  /** Reads text in which these parameters are bound, the first outermost. */
  public static Expression read(String text, List<String> parameters, Names names, Budget budget) {
    return read(Span.all(text), parameters, names, budget);
  }

  /** Reads the end of a text. */
  public static Expression read(Span text, List<String> parameters, Names names, Budget budget) {
    return new Expression(text, parameters, names, budget);
  }

  /** The value of text that may use neither fields, nor lists, nor real functions. */
  public static Value evaluateExact(String text, Budget budget) {
    Expression expression = read(text, List.of(), new Names(Reserved.LANGUAGE), budget);
    for (Map.Entry<Operation, Span> use : expression.operations.entrySet()) {
      if (use.getKey().meaning == null) {
        throw new Failure(
            Tag.SYNTAX, "lists and real functions work only in @Ivory", use.getValue());
      }
    }
    return new Evaluator(Reserved.LANGUAGE, new ExactNumbers(budget)).evaluate(expression.plan);
  }

  public Plan plan() {
    return plan;
  }

  /** The operations that it uses, the user's names among them, each with its first place. */
  public Map<Operation, Span> operations() {
    return Collections.unmodifiableMap(operations);
  }

  /** The names in it that stand for indeterminates or units. */
  public Set<String> letters() {
    return Collections.unmodifiableSet(indeterminates);
  }

  private Plan schedule(Node node, @Nullable Plan parent, @Nullable Bound bound) {
    String name =
        node instanceof Node.Call call
            ? call.operation()
            : node instanceof Node.Name word ? word.name() : "";
    Plan next = new Plan(node.span(), name, parent, bound == null ? 0 : bound.depth);
    pending.push(new Visit(node, next, bound));
    return next;
  }

  private void resolve(int parameters) {
    List<Plan> parentsFirst = new ArrayList<>();
    while (!pending.isEmpty()) {
      Visit visit = pending.pop();
      parentsFirst.add(visit.plan);
      try {
        budget.keep(100);
        if (visit.node instanceof Node.Digits digits) {
          visit.plan.value = Value.Exact.of(Integers.read(digits.digits(), digits.radix(), budget));
        } else if (visit.node instanceof Node.Quoted quoted) {
          visit.plan.value = Text.of(quoted.text());
        } else if (visit.node instanceof Node.Call call) {
          resolveCall(call, visit.plan, visit.bound);
        } else {
          resolveName(visit.plan, visit.bound);
        }
      } catch (Failure failure) {
        throw failure.at(visit.node.span());
      }
      if (visit.plan.operation != null) {
        operations.putIfAbsent(visit.plan.operation, visit.plan.span);
      }
    }
    for (int k = parentsFirst.size() - 1; k > 0; k--) {
      Plan child = parentsFirst.get(k);
      Plan parent = requireNonNull(child.parent);
      parent.uses |=
          parent.depth >= Plan.DEEPEST_TOLD_APART - 1
              ? child.uses
              : child.uses & ((1L << parent.depth) - 1);
    }
    for (Plan next : parentsFirst) {
      // Every call of a definition binds its parameters anew, so there only constants recur.
      next.recurs =
          next.parent != null
              && next.needs() < next.depth
              && (next.needs() == 0 || next.depth > parameters)
              && (next.depth > next.parent.depth || next.needs() < next.parent.needs());
    }
  }

  private void resolveName(Plan leaf, @Nullable Bound innermost) {
    String name = leaf.name;
    Bound bound = find(name, innermost);
    if (bound != null) {
      leaf.variable = bound.depth;
      leaf.uses = 1L << (Math.min(bound.depth, Plan.DEEPEST_TOLD_APART) - 1);
      return;
    }
    leaf.operation =
        name.equals(Node.MEASURE)
            ? names.measure(leaf)
            : names.variable(name, leaf.parent != null && leaf.parent.calls(Node.MEMBER));
    if (leaf.operation != null || resolveMember(leaf, innermost)) {
      return;
    }
    if (name.endsWith("()")) {
      throw names.unknownCall(name.substring(0, name.length() - 2));
    }
    if (names.isConstant(name)) {
      leaf.operation = names.function(name);
    } else if (names.isFunction(name)) {
      throw names.uncalled(name);
    } else if (Symbols.parse(name) < 0) {
      throw names.unknown(name);
    } else {
      indeterminates.add(name);
      leaf.value = Value.Exact.of(Form.ofSymbol(Symbols.parse(name)));
    }
  }

  private @Nullable Bound find(String name, @Nullable Bound innermost) {
    Bound bound = innermost;
    for (; bound != null && !bound.name.equals(name); bound = bound.outer) {
      budget.spend(10 + name.length());
    }
    return bound;
  }

  /** Takes a qualified name for a member, if some start of it is a value. */
  private boolean resolveMember(Plan leaf, @Nullable Bound bound) {
    String name = leaf.name;
    int last = name.lastIndexOf('.');
    for (int dot = last; dot > 0; dot = name.lastIndexOf('.', dot - 1)) {
      budget.spend(100L * name.length());
      if (find(name.substring(0, dot), bound) != null || names.isVariable(name.substring(0, dot))) {
        leaf.operation = names.member(name.substring(last + 1));
        Span owner =
            new Span(
                leaf.span.source(),
                leaf.span.start(),
                Math.min(leaf.span.end(), leaf.span.start() + last));
        leaf.arguments =
            new Plan[] {schedule(new Node.Name(owner, name.substring(0, last)), leaf, bound)};
        return true;
      }
    }
    return false;
  }

  private void resolveCall(Node.Call call, Plan branch, @Nullable Bound bound) {
    String spelling = call.operation();
    Operation operation =
        spelling.startsWith(Node.AFTER_HIDDEN)
            ? names.afterHidden(spelling.substring(Node.AFTER_HIDDEN.length()), call.span())
            : spelling.startsWith(Node.MEMBER) && !spelling.equals(Node.LENGTH)
                ? names.member(spelling.substring(1))
                : call.arguments().size() > 1
                    ? names.functionOfSeveral(spelling)
                    : names.function(spelling);
    if (operation == null) {
      Span span = call.span();
      Span name =
          new Span(
              span.source(), span.start(), span.start() + Math.max(1, span.text().indexOf('(')));
      throw names.unknownCall(spelling).at(name);
    }
    operation = operation.withArguments(call.arguments().size());
    operation.checkArity(call);
    List<Node> arguments = call.arguments();
    branch.operation = operation;
    branch.arguments = new Plan[arguments.size()];
    int first = 0;
    int last = arguments.size() - 1;
    if (operation.is(Operation.Trait.BINDS)) {
      if (!(arguments.get(0) instanceof Node.Name variable)) {
        throw new Failure(
            Tag.SYNTAX,
            call.operation() + " starts with the name of its variable",
            arguments.get(0).span());
      }
      branch.arguments[first++] = new Plan(variable.span(), variable.name(), branch, branch.depth);
      for (Bound inner = Bound.of(variable.name(), bound);
          Vocabulary.seesVariable(last, arguments.size());
          last--) {
        branch.arguments[last] = schedule(arguments.get(last), branch, inner);
      }
    }
    for (int k = last; k >= first; k--) {
      branch.arguments[k] = schedule(arguments.get(k), branch, bound);
    }
  }
}
