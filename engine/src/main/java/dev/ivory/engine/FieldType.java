package dev.ivory.engine;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.types.ValueType;
import dev.ivory.internal.normal.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A Java type as it is declared.
 *
 * @param name the canonical name of the type without its dimensions
 * @param item for a {@code List}, the type of its items; null if that is raw or a wildcard
 * @param made for any other class of an {@code @Ivory} field or of its constructors' parameters,
 *     how it is made
 */
public record FieldType(
    String name, int dimensions, @Nullable FieldType item, @Nullable Construction made) {
  public static final String LIST = "java.util.List";
  public static final String DURATION = "java.time.Duration";

  /**
   * How objects of a class are made. It may be among its own parameters' types, so its lists are
   * filled after it is created.
   */
  public static final class Construction {
    public final String packageName;

    /** Why Ivory makes none, as it reads after "it is"; or nothing. */
    public final String obstacle;

    /** The parameters of each constructor that Ivory could call. */
    public final List<List<FieldType>> usable = new ArrayList<>();

    /** All its accessible constructors, for messages. */
    public final List<String> signatures = new ArrayList<>();

    public Construction(String packageName, String obstacle) {
      this.packageName = packageName;
      this.obstacle = obstacle;
    }
  }

  private static final Map<String, String> PRIMITIVE_OF_BOX =
      Map.of(
          "java.lang.Double",
          "double",
          "java.lang.Float",
          "float",
          "java.lang.Byte",
          "byte",
          "java.lang.Short",
          "short",
          "java.lang.Integer",
          "int",
          "java.lang.Long",
          "long",
          "java.lang.Character",
          "char",
          "java.lang.Boolean",
          "boolean");

  public static FieldType of(String name, int dimensions) {
    return new FieldType(name, dimensions, null, null);
  }

  public static FieldType listOf(FieldType item) {
    return new FieldType(LIST, 0, item, null);
  }

  public FieldType withDimensions(int count) {
    return new FieldType(name, count, item, made);
  }

  /** Whether it is an array or a list. */
  public boolean hasItems() {
    return dimensions > 0 || item != null;
  }

  /** The type of the innermost items, or this. */
  public FieldType element() {
    return hasItems() ? component().element() : this;
  }

  public boolean holdsObjects() {
    return element().made != null;
  }

  /** The types of all the single values in it, down through lists and constructors. */
  public List<FieldType> leaves() {
    List<FieldType> all = new ArrayList<>(List.of(element()));
    Set<Construction> seen = new HashSet<>();
    for (int k = 0; k < all.size(); k++) {
      Construction construction = all.get(k).made;
      if (construction != null && seen.add(construction)) {
        construction.usable.forEach(
            parameters -> parameters.forEach(parameter -> all.add(parameter.element())));
      }
    }
    return all;
  }

  /** What a field of this type asks of its formula. */
  public Formula.Target target() {
    if (element().isPrimitiveNumber()) {
      return Formula.Target.ROUNDED;
    }
    for (FieldType leaf : leaves()) {
      if (leaf.name.equals(DURATION)) {
        return Formula.Target.TIMED;
      }
    }
    return Formula.Target.EXACT;
  }

  /** The type of a boxed primitive, a big number or a string, with a primitive for a box. */
  public static FieldType ofValue(Object value) {
    return of(of(value.getClass().getName(), 0).unboxedName(), 0);
  }

  /** Its name, with a primitive for a box. */
  public String unboxedName() {
    return PRIMITIVE_OF_BOX.getOrDefault(name, name);
  }

  /** Whether Ivory can give a field of this type a value. */
  public boolean isSupported() {
    return ValueType.of(this) != null;
  }

  /** Whether its items are primitives, and not boxes. */
  public boolean isPrimitive() {
    return name.equals("boolean") || (name.indexOf('.') < 0 && isPrimitiveNumber());
  }

  /** Whether its items are primitive numbers, or their boxes. */
  public boolean isPrimitiveNumber() {
    return integerBits() > 0 || isFloating();
  }

  /** Whether {@code digits} and {@code scale} have a meaning for it. */
  public boolean takesDigits() {
    for (FieldType leaf : leaves()) {
      if (leaf.name.equals("java.math.BigDecimal")) {
        return true;
      }
    }
    return false;
  }

  public boolean isFloating() {
    return unboxedName().equals("double") || unboxedName().equals("float");
  }

  /** Whether all its values are numbers. */
  public boolean isNumber() {
    ValueType type = ValueType.of(this);
    return type != null && type.holdsOnlyNumbers();
  }

  /** The width of a primitive integer or its box, or 0. */
  public int integerBits() {
    return switch (unboxedName()) {
      case "byte" -> Byte.SIZE;
      case "short", "char" -> Short.SIZE;
      case "int" -> Integer.SIZE;
      case "long" -> Long.SIZE;
      default -> 0;
    };
  }

  /** This type, with {@code Object} replaced by the type of a kind. */
  public FieldType narrowedTo(Kind kind) {
    return name.equals("java.lang.Object") ? of("dev.ivory." + kind.typeName(), dimensions) : this;
  }

  /** The type of an array's or a list's items. */
  public FieldType component() {
    return dimensions > 0 ? withDimensions(dimensions - 1) : requireNonNull(item);
  }

  /** Whether Java has compile-time constants of this type. */
  public boolean allowsConstants() {
    return dimensions == 0 && (isPrimitive() || name.equals("java.lang.String"));
  }

  /** The type as users write it. */
  public String simpleName() {
    return name.substring(name.lastIndexOf('.') + 1)
        + (item == null ? "" : "<" + item.simpleName() + ">")
        + "[]".repeat(dimensions);
  }
}
