package dev.ivory.internal.evaluation;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.polynomials.Symbols;
import dev.ivory.internal.syntax.Node;
import dev.ivory.internal.syntax.Parser;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Text that has been read, with every name known and every call given its due arguments. */
public final class Expression {
  private final Node tree;
  private final Names names;
  private final Map<String, Span> references = new LinkedHashMap<>();
  private @Nullable Span beyondParse;

  /** A node, and the indices of the tables around it. */
  private record Visit(Node node, @Nullable Binding indices) {}

  private Expression(Node tree, Names names) {
    this.tree = tree;
    this.names = names;
  }

  /** Reads text that may refer to the given fields. */
  public static Expression read(String text, Set<String> fields, Budget budget) {
    Names names = new Names(fields);
    Expression expression = new Expression(Parser.parse(text, names, budget), names);
    expression.resolve(budget);
    return expression;
  }

  /** Reads text that may use neither fields, nor lists, nor real functions. */
  public static Expression readExact(String text, Budget budget) {
    Expression expression = read(text, Set.of(), budget);
    if (expression.beyondParse != null) {
      throw new Failure(
          Tag.SYNTAX, "lists and real functions work only in @Ivory", expression.beyondParse);
    }
    return expression;
  }

  /** Whether a name stands for a number where no field hides it. */
  public static boolean isBuiltIn(String name) {
    return Symbols.parse(name) >= 0 || new Names(Set.of()).isConstant(name);
  }

  /** The fields that it uses, each with the place of its first use. */
  public Map<String, Span> references() {
    return Collections.unmodifiableMap(references);
  }

  /** Its value, given one for each of its references. */
  public Value evaluate(Map<String, Value> fields, Numbers numbers) {
    return new Evaluator(fields, numbers).evaluate(tree);
  }

  private void resolve(Budget budget) {
    Deque<Visit> pending = new ArrayDeque<>();
    pending.push(new Visit(tree, null));
    while (!pending.isEmpty()) {
      Visit visit = pending.pop();
      try {
        budget.spend(200);
        if (visit.node() instanceof Node.Call call) {
          resolveCall(call, visit.indices(), pending);
        } else if (visit.node() instanceof Node.Name name
            && Binding.find(visit.indices(), name.name(), budget) == null) {
          resolveName(name);
        }
      } catch (Failure failure) {
        throw failure.at(visit.node().span());
      }
    }
  }

  private void resolveName(Node.Name node) {
    String name = node.name();
    if (names.isField(name)) {
      references.putIfAbsent(name, node.span());
    } else if (names.isConstant(name)) {
      beyondParse = beyondParse == null ? node.span() : beyondParse;
    } else if (names.isFunction(name)) {
      throw new Failure(Tag.SYNTAX, name + " is a function; give it arguments in parentheses");
    } else if (Symbols.parse(name) < 0) {
      throw names.unknown(name);
    }
  }

  private void resolveCall(Node.Call call, @Nullable Binding indices, Deque<Visit> pending) {
    Operation operation = Operation.named(call.operation());
    if (operation == null) {
      Span span = call.span();
      int open = Math.max(1, span.text().indexOf('('));
      throw names
          .unknown(call.operation())
          .at(new Span(span.source(), span.start(), span.start() + open));
    }
    operation.checkArity(call);
    beyondParse = beyondParse == null && operation.needsProcessor() ? call.span() : beyondParse;
    List<Node> arguments = call.arguments();
    if (operation == Operation.TABLE) {
      if (!(arguments.get(0) instanceof Node.Name index)) {
        throw new Failure(
            Tag.SYNTAX, "a table starts with the name of its index", arguments.get(0).span());
      }
      pending.push(
          new Visit(arguments.get(3), new Binding(index.name(), Value.Missing.VALUE, indices)));
      arguments = arguments.subList(1, 3);
    }
    for (int k = arguments.size() - 1; k >= 0; k--) {
      pending.push(new Visit(arguments.get(k), indices));
    }
  }
}
