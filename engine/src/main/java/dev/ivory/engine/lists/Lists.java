package dev.ivory.engine.lists;

import static dev.ivory.internal.evaluation.Operation.Dimensions.ALIKE;
import static dev.ivory.internal.evaluation.Operation.Dimensions.FIRST_KEPT;
import static dev.ivory.internal.evaluation.Operation.Dimensions.KEPT;
import static dev.ivory.internal.evaluation.Operation.Dimensions.PRODUCT;
import static dev.ivory.internal.evaluation.Operation.MANY;
import static java.util.Objects.requireNonNull;

import dev.ivory.engine.measures.Quantities;
import dev.ivory.engine.objects.MemberAccess;
import dev.ivory.engine.series.FullNumbers;
import dev.ivory.internal.evaluation.Arguments;
import dev.ivory.internal.evaluation.Family;
import dev.ivory.internal.evaluation.Operation;
import dev.ivory.internal.evaluation.Text;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.syntax.Node;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Making lists, and taking them apart. */
public final class Lists implements Family {
  @Override
  public List<Operation> operations() {
    return List.of(
        Operation.of("list []", 0, MANY, in -> Value.Items.of(in.values())).with(KEPT),
        Operation.form("table", 3, 4, new Iteration(Iteration.Kind.TABLE), Operation.Trait.BINDS),
        Operation.of("at [k]", 2, 2, Lists::item).with(FIRST_KEPT),
        Operation.of("length .length", 1, 1, Lists::length).with(KEPT),
        alsoOfATable(Operation.of("sum", 1, 1, in -> in.numbers().sum(numbers(in, 0))).with(ALIKE)),
        alsoOfATable(
            Operation.of("product", 1, 1, in -> in.numbers().product(numbers(in, 0)))
                .with(PRODUCT)),
        Operation.of("join", 1, MANY, Lists::join).with(KEPT),
        Operation.of(
                "flatten",
                1,
                1,
                in -> Value.Items.of(flatten(items(in, 0), new ArrayList<>(), in.budget())))
            .with(KEPT),
        Operation.of("reverse", 1, 1, Lists::reverse).with(KEPT));
  }

  private static Operation alsoOfATable(Operation ofList) {
    return ofList.or(
        Operation.form(
            ofList.spellings().get(0),
            3,
            4,
            new Iteration(Iteration.Kind.TABLE, in -> total(ofList, in)),
            Operation.Trait.BINDS));
  }

  private static Value total(Operation ofList, Arguments in) {
    for (Value entry : items(in, 0)) {
      in.checkNumber(entry, 3);
    }
    return FullNumbers.of(in).hasQuantities() ? Quantities.apply(ofList, in) : ofList.apply(in);
  }

  static Value.Items list(Arguments in, int position) {
    if (in.get(position) instanceof Value.Items list) {
      return list;
    }
    throw new Failure(Tag.TYPE, "a list is needed here", in.place(position));
  }

  public static List<Value> items(Arguments in, int position) {
    return list(in, position).values();
  }

  public static List<Value> numbers(Arguments in, int position) {
    List<Value> items = items(in, position);
    in.budget().spend(5L * items.size());
    for (Value item : items) {
      in.checkNumber(item, position);
    }
    return items;
  }

  /** Some items of a list, which are a text if that is one. */
  static Value like(Value source, List<Value> items) {
    if (Text.in(source) == null) {
      return Value.Items.of(items);
    }
    StringBuilder text = new StringBuilder();
    for (Value unit : items) {
      text.append((char) requireNonNull(Value.Exact.rational(unit)).numerator().intValue());
    }
    return Text.of(text.toString());
  }

  private static Value length(Arguments in) {
    Value member = in.name().equals(Node.LENGTH) ? MemberAccess.length(in.get(0)) : null;
    return member != null ? member : Value.Exact.of(items(in, 0).size(), 1);
  }

  private static Value item(Arguments in) {
    List<Value> items = items(in, 0);
    BigInteger index = in.integer(1);
    if (index.signum() < 0 || index.compareTo(BigInteger.valueOf(items.size())) >= 0) {
      throw new Failure(
          Tag.DOMAIN,
          "the index is outside a list of length " + items.size() + "; the first index is 0",
          in.place(1));
    }
    return items.get(index.intValue());
  }

  private static Value join(Arguments in) {
    List<Value> joined = new ArrayList<>();
    boolean isText = true;
    for (int position = 0; position < in.size(); position++) {
      isText &= Text.in(in.get(position)) != null;
    }
    StringBuilder text = new StringBuilder();
    for (int position = 0; position < in.size(); position++) {
      if (isText) {
        in.budget().keep(2L * items(in, position).size());
        text.append(Text.in(in.get(position)));
      } else {
        payForCopy(list(in, position), in.budget());
        joined.addAll(items(in, position));
      }
    }
    return isText ? Text.of(text.toString()) : Value.Items.of(joined);
  }

  /** The items of a text come into being as they are read. */
  static void payForCopy(Value.Items list, Budget budget) {
    budget.keep((Text.in(list) == null ? 8L : 64L) * list.values().size());
  }

  private static List<Value> flatten(List<Value> items, List<Value> flat, Budget budget) {
    budget.keep(16 + (items instanceof Text ? 64L : 16L) * items.size());
    for (Value item : items) {
      if (item instanceof Value.Items inner) {
        flatten(inner.values(), flat, budget);
      } else {
        flat.add(item);
      }
    }
    return flat;
  }

  private static Value reverse(Arguments in) {
    payForCopy(list(in, 0), in.budget());
    List<Value> reversed = new ArrayList<>(items(in, 0));
    Collections.reverse(reversed);
    return like(in.get(0), reversed);
  }
}
