package dev.ivory.inspector;

import com.sun.source.util.TreePath;
import dev.ivory.engine.FieldType;
import dev.ivory.inspector.initializers.LayoutReader;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The constructors of a class, and the members in which they store their parameters unchanged. */
public record Layout(List<Constructor> constructors) {
  /**
   * Stands for a type variable and for any type above the numbers, whose argument may be numeric or
   * not.
   */
  public static final FieldType OPEN_TYPE = FieldType.of("java.lang.Object", 0);

  private static final Set<String> ABOVE_NUMBERS =
      Set.of(
          "Object",
          "Number",
          "Comparable",
          "Serializable",
          "Cloneable",
          "Constable",
          "ConstantDesc");

  /** One constructor. */
  public record Constructor(List<Parameter> parameters, boolean isVariadic) {
    public boolean takes(int count) {
      return isVariadic ? count >= parameters.size() - 1 : count == parameters.size();
    }

    /** Null unless the type of each parameter tells whether its argument is a number. */
    public @Nullable List<FieldType> types() {
      List<FieldType> types = parameters.stream().map(Parameter::type).toList();
      return isVariadic || types.stream().anyMatch(Layout::isAboveNumbers) ? null : types;
    }
  }

  /**
   * One parameter.
   *
   * @param isOnlyStored whether the constructor does nothing else with it, and so leaves the items
   *     of an array or a list alone
   */
  public record Parameter(FieldType type, boolean isOnlyStored, List<Member> members) {}

  /** A final field, or a method with its parentheses. */
  public record Member(String name, FieldType type, boolean isPrivate) {}

  public static boolean isAboveNumbers(FieldType type) {
    return ABOVE_NUMBERS.contains(FieldType.of(type.name(), 0).simpleName());
  }

  /** The layout that a class's source shows. */
  public static Layout of(TreePath type, InitializerNames names) {
    return new LayoutReader(type, names).read();
  }

  /** The same constructors, with only some of the members. */
  public Layout keeping(Predicate<Member> isKept) {
    return new Layout(
        constructors.stream()
            .map(
                constructor ->
                    new Constructor(
                        constructor.parameters.stream()
                            .map(
                                parameter ->
                                    new Parameter(
                                        parameter.type,
                                        parameter.isOnlyStored,
                                        parameter.members.stream().filter(isKept).toList()))
                            .toList(),
                        constructor.isVariadic))
            .toList());
  }
}
