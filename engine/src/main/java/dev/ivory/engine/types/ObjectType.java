package dev.ivory.engine.types;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.FieldType;
import dev.ivory.engine.Result;
import dev.ivory.engine.objects.ValueFunctions;
import dev.ivory.internal.evaluation.Text;
import dev.ivory.internal.evaluation.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A record or another class, which takes a list with an item for each parameter of a constructor.
 */
final class ObjectType extends ValueType {
  private final FieldType.Construction made;

  ObjectType(FieldType declared) {
    super(declared);
    this.made = requireNonNull(declared.made());
  }

  private List<List<FieldType>> constructors(int count) {
    return made.usable.stream().filter(parameters -> parameters.size() == count).toList();
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A list is never among its own items.
  Object fit(Value value, Fitter fitter) {
    List<Value> arguments =
        ValueFunctions.arguments(value, count -> !constructors(count).isEmpty());
    List<List<FieldType>> candidates = constructors(arguments.size());
    boolean isAlone = arguments.size() == 1 && arguments.get(0) == value;
    if (candidates.size() != 1
        || (isAlone && !takesAlone(candidates.get(0).get(0), value, new HashSet<>(Set.of(made))))) {
      String found =
          value instanceof Value.Items list && Text.in(list) == null
              ? "a list of " + list.values().size()
              : value.noun();
      throw misfit(
          found
              + (candidates.size() > 1 ? ", since several constructors fit" : "")
              + (made.signatures.isEmpty()
                  ? ", since it has no accessible constructor"
                  : "; it takes a list with an item for each parameter of just one of "
                      + String.join(", ", made.signatures)));
    }
    List<FieldType> parameters = candidates.get(0);
    List<Object> constants = new ArrayList<>();
    for (Value argument : arguments) {
      ValueType type = ValueType.of(parameters.get(constants.size()));
      if (type == null) {
        throw misfit(
            "anything, since Ivory cannot give its "
                + parameters.get(constants.size()).simpleName());
      }
      constants.add(
          isAlone ? type.fit(argument, fitter) : fitter.fitItem(constants.size(), argument, type));
    }
    return new Result.NewObject(parameters, constants);
  }

  /** Classes that only wrap each other would pass one value round without end. */
  private static boolean takesAlone(
      FieldType parameter, Value value, Set<FieldType.Construction> around) {
    FieldType.Construction inner = parameter.made();
    if (parameter.hasItems() || parameter.name().equals("java.lang.String")) {
      return false;
    }
    if (inner == null) {
      return !(value instanceof Value.Items);
    }
    if (value instanceof Value.Items list
        && inner.usable.stream()
            .anyMatch(parameters -> parameters.size() == list.values().size())) {
      return true;
    }
    return around.add(inner)
        && inner.usable.stream()
            .anyMatch(
                parameters ->
                    parameters.size() == 1 && takesAlone(parameters.get(0), value, around));
  }

  @Override
  public boolean holdsOnlyNumbers() {
    return false;
  }
}
