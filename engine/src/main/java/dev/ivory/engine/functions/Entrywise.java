package dev.ivory.engine.functions;

import dev.ivory.engine.measures.Quantities;
import dev.ivory.engine.reals.Elementary;
import dev.ivory.engine.series.FullNumbers;
import dev.ivory.internal.evaluation.Arguments;
import dev.ivory.internal.evaluation.Operation;
import dev.ivory.internal.evaluation.Text;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.syntax.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Applies a function of numbers to the entries of lists. */
final class Entrywise {
  /** A list after a division sign. Whether that divides each entry depends on the dividend. */
  private record Divisor(Value.Items list) implements Value {}

  private Entrywise() {}

  static Value apply(Operation operation, Arguments in) {
    boolean anyList = false;
    for (int k = 0; k < in.size(); k++) {
      anyList |= in.get(k) instanceof Value.Items || in.get(k) instanceof Divisor;
    }
    if (!anyList || !operation.is(Operation.Trait.ENTRYWISE)) {
      return once(operation, in);
    }
    if (in.size() > 1 || !operation.is(Operation.Trait.SPREADS)) {
      refuseTexts(in);
    }
    if (in.size() == 1 && in.get(0) instanceof Value.Items list) {
      if (in.name().equals(Node.DIVISOR)) {
        return new Divisor(list);
      }
      if (operation.is(Operation.Trait.SPREADS)) {
        Elementary.require(!list.values().isEmpty(), in.name() + " needs at least one number");
        return once(operation, in.with(list.values()));
      }
    }
    String sign = operation.spellings().get(0);
    checkOneReading(sign, in);
    List<Value> operands = new ArrayList<>(in.values());
    for (int k = 0; k < in.size(); k++) {
      if (in.get(k) instanceof Divisor divisor) {
        try {
          operands.set(k, each(Entrywise::reciprocal, in.with(List.of(divisor.list)), true));
        } catch (Failure failure) {
          throw failure.at(in.place(k));
        }
      }
    }
    return each(entries -> once(operation, entries), in.with(operands), true);
  }

  private static void refuseTexts(Arguments in) {
    for (int k = 0; k < in.size(); k++) {
      if (Text.in(in.get(k)) != null) {
        boolean adds =
            in.name().equals("+")
                && IntStream.range(0, in.size()).noneMatch(term -> in.name(term).equals("-"));
        throw adds
            ? new Failure(
                Tag.AMBIGUOUS,
                "+ with a text can mean joining (write join(a, b), with decimal(n, 0) for a number) or adding to each code (write a table)")
            : new Failure(
                Tag.TYPE,
                "a whole text takes no arithmetic; for each of its codes, write table(c, text, …)",
                in.place(k));
      }
    }
  }

  private static Value once(Operation operation, Arguments in) {
    return FullNumbers.of(in).hasQuantities()
        ? Quantities.apply(operation, in)
        : operation.apply(in);
  }

  private static Value reciprocal(Arguments in) {
    return FullNumbers.of(in).hasQuantities()
        ? Quantities.divisor(in)
        : in.numbers().reciprocal(in.number(0));
  }

  private static void checkOneReading(String sign, Arguments in) {
    List<Integer> depths =
        in.values().stream()
            .map(value -> value instanceof Divisor divisor ? divisor.list : value)
            .map(value -> value instanceof Value.Items list ? list.depth() : 0)
            .toList();
    boolean nested = Collections.max(depths) > 1;
    boolean several = depths.stream().filter(depth -> depth > 0).count() > 1;
    boolean product = several && (sign.equals("×") || sign.equals("/"));
    boolean inverse = in.size() == 1 && sign.equals("/");
    if ((nested && (product || inverse)) || (sign.equals("^") && depths.get(0) > 1)) {
      throw new Failure(
          Tag.AMBIGUOUS,
          "this can mean each entry by itself (write a table) or matrices (write dot(A, B) and inverse(A))");
    }
  }

  private static Value each(Operation.Meaning meaning, Arguments in, boolean outermost) {
    int length = -1;
    for (int k = 0; k < in.size(); k++) {
      if (in.get(k) instanceof Value.Items list) {
        if (length >= 0 && list.values().size() != length) {
          throw new Failure(
              Tag.TYPE,
              "the lists differ in shape: one has "
                  + length
                  + " items where another has "
                  + list.values().size());
        }
        length = list.values().size();
      }
    }
    if (length < 0) {
      return meaning.apply(in);
    }
    refuseTexts(in);
    List<Value> results = new ArrayList<>();
    for (int index = 0; index < length; index++) {
      List<Value> entries = new ArrayList<>();
      Set<Boolean> nested = new HashSet<>();
      for (Value operand : in.values()) {
        entries.add(operand instanceof Value.Items list ? list.values().get(index) : operand);
        if (operand instanceof Value.Items) {
          nested.add(entries.get(entries.size() - 1) instanceof Value.Items);
        }
      }
      try {
        if (nested.size() > 1) {
          throw new Failure(
              Tag.TYPE, "the lists differ in shape: one has a list where another has a number");
        }
        results.add(each(meaning, in.with(entries), false));
        in.budget().keep(100 + results.get(index).bytes());
      } catch (Failure failure) {
        if (outermost) {
          failure.ledBy("  at entry [" + index + "]");
        }
        throw failure;
      }
    }
    return Value.Items.of(results);
  }
}
