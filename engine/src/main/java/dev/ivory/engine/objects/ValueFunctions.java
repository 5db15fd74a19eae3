package dev.ivory.engine.objects;

import static java.util.Objects.requireNonNullElse;

import dev.ivory.internal.evaluation.Arguments;
import dev.ivory.internal.evaluation.Operation;
import dev.ivory.internal.evaluation.Text;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The functions that only the formulas of {@link ValueText} call. Stored formulas hold their names,
 * which therefore never change.
 */
public final class ValueFunctions {
  static final String VALUE = "Ivory$value";

  /**
   * Of a name, the qualified name if it is an enum constant, and the name and the value of each
   * member.
   */
  static final String OBJECT = "Ivory$object";

  static final String NON_FINITE = "Ivory$nonFinite";
  static final String SHAPED = "Ivory$shaped";

  private ValueFunctions() {}

  public static @Nullable Operation named(String name) {
    Operation.Meaning meaning =
        switch (name) {
          case VALUE -> in -> in.get(0);
          case OBJECT -> in -> object(in.values());
          case NON_FINITE -> in -> new NonFinite(Double.parseDouble(text(in.get(0))));
          case SHAPED -> in -> shaped(in.get(0), in.get(1), in.budget());
          default -> null;
        };
    return meaning == null
        ? null
        : Operation.of(name, 1, Operation.MANY, in -> undamaged(meaning, in))
            .with(Operation.Dimensions.KEPT);
  }

  private static Value undamaged(Operation.Meaning meaning, Arguments in) {
    try {
      return meaning.apply(in);
    } catch (IndexOutOfBoundsException | NumberFormatException | ClassCastException damaged) {
      throw new Failure(Tag.UNKNOWN_NAME, "its stored value is damaged; build its class again");
    }
  }

  private static String text(Value value) {
    return requireNonNullElse(Text.in(value), "");
  }

  private static List<Value> items(Value list) {
    return ((Value.Items) list).values();
  }

  private static Value object(List<Value> parts) {
    Map<String, Value> members = new HashMap<>();
    for (int k = 2; k < parts.size(); k += 2) {
      members.put(text(parts.get(k)), parts.get(k + 1));
    }
    return new Instance(
        text(parts.get(0)), text(parts.get(1)).isEmpty() ? null : text(parts.get(1)), members);
  }

  /**
   * The value has been fitted to the type of this shape, so it has an item for each parameter of
   * some constructor, or is one item alone.
   */
  private static Value shaped(Value value, Value shape, Budget budget) {
    if (!(shape instanceof Value.Items)) {
      return value;
    }
    budget.keep(200);
    List<Value> parts = items(shape);
    if (Text.in(parts.get(0)) == null) {
      return value instanceof Value.Items list
          ? Value.Items.of(
              list.values().stream().map(item -> shaped(item, parts.get(0), budget)).toList())
          : value;
    }
    List<Value> constructors = parts.subList(1, parts.size());
    List<Value> arguments =
        arguments(
            value,
            count ->
                constructors.stream().anyMatch(parameters -> items(parameters).size() == count));
    for (Value parameters : constructors) {
      if (items(parameters).size() == arguments.size()) {
        return components(arguments, items(parameters), budget);
      }
    }
    return value;
  }

  /**
   * The arguments that a value gives a constructor: its items if a constructor has so many
   * parameters, and else itself alone.
   */
  public static List<Value> arguments(Value value, IntPredicate hasConstructor) {
    return value instanceof Value.Items list
            && Text.in(list) == null
            && hasConstructor.test(list.values().size())
        ? list.values()
        : List.of(value);
  }

  private static Value components(List<Value> arguments, List<Value> parameters, Budget budget) {
    List<Value> items = new ArrayList<>();
    Map<String, Value> members = new HashMap<>();
    for (Value parameter : parameters) {
      Value item = shaped(arguments.get(items.size()), items(parameter).get(1), budget);
      items.add(item);
      for (String name : text(items(parameter).get(0)).split(" ", -1)) {
        members.put(name, item);
      }
    }
    members.remove("");
    return Value.Items.of(new Components(items, members));
  }
}
