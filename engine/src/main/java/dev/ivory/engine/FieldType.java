package dev.ivory.engine;

import dev.ivory.internal.normal.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A field's declared type.
 *
 * @param name the qualified name of the type without its dimensions
 * @param element what that type holds, or null if Ivory cannot give it a value
 */
public record FieldType(String name, @Nullable Scalar element, int dimensions) {
  /** What a field that is no array can hold. */
  public enum Scalar {
    DOUBLE("double", "java.lang.Double"),
    FLOAT("float", "java.lang.Float"),
    BYTE("byte", "java.lang.Byte"),
    SHORT("short", "java.lang.Short"),
    INT("int", "java.lang.Integer"),
    LONG("long", "java.lang.Long"),
    CHAR("char", "java.lang.Character"),
    BOOLEAN("boolean", "java.lang.Boolean"),
    BIG_INTEGER("", "java.math.BigInteger"),
    BIG_DECIMAL("", "java.math.BigDecimal"),
    STRING("", "java.lang.String"),
    /** One of the six types, or {@code Object}. */
    EXACT("", OBJECT);

    private final String primitive;
    private final String reference;

    Scalar(String primitive, String reference) {
      this.primitive = primitive;
      this.reference = reference;
    }

    /** The width of a primitive integer, or 0. */
    public int bits() {
      return switch (this) {
        case BYTE -> Byte.SIZE;
        case SHORT, CHAR -> Short.SIZE;
        case INT -> Integer.SIZE;
        case LONG -> Long.SIZE;
        default -> 0;
      };
    }

    public boolean isFloating() {
      return this == DOUBLE || this == FLOAT;
    }

    /** Whether it is a primitive number, or the box of one. */
    public boolean isPrimitiveNumber() {
      return isFloating() || bits() > 0;
    }
  }

  private static final String OBJECT = "java.lang.Object";
  private static final String RUNTIME = "dev.ivory.";

  public static FieldType of(String name, int dimensions) {
    for (Scalar scalar : Scalar.values()) {
      if (name.equals(scalar.primitive) || name.equals(scalar.reference)) {
        return new FieldType(name, scalar, dimensions);
      }
    }
    return new FieldType(name, kindNamed(name) == null ? null : Scalar.EXACT, dimensions);
  }

  /** The type of a boxed primitive, a big number or a string, with a primitive for a box. */
  public static FieldType ofValue(Object value) {
    FieldType type = of(value.getClass().getName(), 0);
    return type.element == null || type.element.primitive.isEmpty()
        ? type
        : new FieldType(type.element.primitive, type.element, 0);
  }

  /** Whether its items are primitives, and not boxes. */
  public boolean isPrimitive() {
    return element != null && name.equals(element.primitive);
  }

  public boolean isPrimitiveNumber() {
    return element != null && element.isPrimitiveNumber();
  }

  private static @Nullable Kind kindNamed(String name) {
    for (Kind kind : Kind.values()) {
      if (name.startsWith(RUNTIME) && name.substring(RUNTIME.length()).equals(kind.typeName())) {
        return kind;
      }
    }
    return null;
  }

  /** The widest kind of exact value that it takes. */
  public Kind widestKind() {
    Kind kind = kindNamed(name);
    return kind == null ? Kind.RATIO : kind;
  }

  /** This type, with {@code Object} replaced by the type of a kind. */
  public FieldType narrowedTo(Kind kind) {
    return name.equals(OBJECT) ? of(RUNTIME.concat(kind.typeName()), dimensions) : this;
  }

  /** The type of an array's items. */
  public FieldType component() {
    return new FieldType(name, element, dimensions - 1);
  }

  /** Whether Java has compile-time constants of this type. */
  public boolean allowsConstants() {
    return dimensions == 0
        && element != null
        && (element == Scalar.STRING || name.equals(element.primitive));
  }

  /** The type as users write it. */
  public String simpleName() {
    return name.substring(name.lastIndexOf('.') + 1) + "[]".repeat(dimensions);
  }
}
