package dev.ivory.processor;

import dev.ivory.internal.normal.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A field's declared type.
 *
 * @param name the qualified name of the type without its dimensions
 * @param element what that type holds, or null if Ivory cannot give it a value
 */
record FieldType(String name, @Nullable Scalar element, int dimensions) {
  /** What a field that is no array can hold. */
  enum Scalar {
    DOUBLE("double", "java.lang.Double"),
    FLOAT("float", "java.lang.Float"),
    BYTE("byte", "java.lang.Byte"),
    SHORT("short", "java.lang.Short"),
    INT("int", "java.lang.Integer"),
    LONG("long", "java.lang.Long"),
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
  }

  private static final String OBJECT = "java.lang.Object";
  private static final String RUNTIME = "dev.ivory.";

  static FieldType of(String name, int dimensions) {
    for (Scalar scalar : Scalar.values()) {
      if (name.equals(scalar.primitive) || name.equals(scalar.reference)) {
        return new FieldType(name, scalar, dimensions);
      }
    }
    return new FieldType(name, kindNamed(name) == null ? null : Scalar.EXACT, dimensions);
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
  Kind widestKind() {
    Kind kind = kindNamed(name);
    return kind == null ? Kind.RATIO : kind;
  }

  /** This type, with {@code Object} replaced by the type of a kind. */
  FieldType narrowedTo(Kind kind) {
    return name.equals(OBJECT) ? of(RUNTIME.concat(kind.typeName()), dimensions) : this;
  }

  /** The type of an array's items. */
  FieldType component() {
    return new FieldType(name, element, dimensions - 1);
  }

  /** Whether Java has compile-time constants of this type. */
  boolean allowsConstants() {
    return dimensions == 0
        && element != null
        && (element == Scalar.STRING || name.equals(element.primitive));
  }

  /** The type as users write it. */
  String simpleName() {
    return name.substring(name.lastIndexOf('.') + 1) + "[]".repeat(dimensions);
  }
}
