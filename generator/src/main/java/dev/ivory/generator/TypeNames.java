package dev.ivory.generator;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.Referent;
import java.util.Arrays;

/** JavaPoet's names for the types that generated code uses. */
final class TypeNames {
  static final ClassName STRING = ClassName.get("java.lang", "String");
  static final ClassName OBJECT = ClassName.get("java.lang", "Object");
  static final ClassName GENERATED = runtime("IvoryGenerated");

  private TypeNames() {}

  static ClassName runtime(String simpleName) {
    return ClassName.get("dev.ivory", simpleName);
  }

  /** The generated class may not be able to name a type of the user's that Ivory does not give. */
  static TypeName of(FieldType type) {
    if (type.dimensions() > 0) {
      return ArrayTypeName.of(of(type.component()));
    }
    return switch (type.name()) {
      case "double" -> TypeName.DOUBLE;
      case "float" -> TypeName.FLOAT;
      case "byte" -> TypeName.BYTE;
      case "short" -> TypeName.SHORT;
      case "char" -> TypeName.CHAR;
      case "int" -> TypeName.INT;
      case "long" -> TypeName.LONG;
      case "boolean" -> TypeName.BOOLEAN;
      default ->
          type.isSupported() || type.name().startsWith("java.")
              ? ClassName.bestGuess(type.name())
              : OBJECT;
    };
  }

  static ClassName of(Referent.Source source) {
    String[] names =
        source
            .name()
            .substring(source.packageName().isEmpty() ? 0 : source.packageName().length() + 1)
            .split("\\.", -1);
    return ClassName.get(
        source.packageName(), names[0], Arrays.copyOfRange(names, 1, names.length));
  }
}
