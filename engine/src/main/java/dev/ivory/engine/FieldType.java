package dev.ivory.engine;

import dev.ivory.engine.types.ValueType;
import dev.ivory.internal.normal.Kind;
import java.util.Map;

/**
 * A Java type as it is declared.
 *
 * @param name the canonical name of the type without its dimensions
 */
public record FieldType(String name, int dimensions) {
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
    return new FieldType(name, dimensions);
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
    return integerBits() > 0 || unboxedName().equals("double") || unboxedName().equals("float");
  }

  /** Whether {@code digits} has a meaning for it. */
  public boolean takesDigits() {
    ValueType type = ValueType.of(this);
    return type != null && type.takesDigits();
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

  /** The type of an array's items. */
  public FieldType component() {
    return of(name, dimensions - 1);
  }

  /** Whether Java has compile-time constants of this type. */
  public boolean allowsConstants() {
    return dimensions == 0 && (isPrimitive() || name.equals("java.lang.String"));
  }

  /** The type as users write it. */
  public String simpleName() {
    return name.substring(name.lastIndexOf('.') + 1) + "[]".repeat(dimensions);
  }
}
