package dev.ivory.generator;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.Referent;
import java.util.Arrays;
import java.util.List;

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
    if (type.item() != null) {
      return ParameterizedTypeName.get(ClassName.get(List.class), of(type.item()));
    }
    if (type.made() != null && type.isSupported()) {
      return of(new Referent.Source(type.made().packageName, type.name(), true));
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

  /** The type of an array's innermost items. */
  static TypeName element(TypeName type) {
    return type instanceof ArrayTypeName array ? element(array.componentType()) : type;
  }

  /**
   * The creation of an array, up to any braces. Java creates none of a generic type, so that takes
   * a cast.
   */
  static CodeBlock newArray(TypeName type, String length) {
    StringBuilder brackets = new StringBuilder();
    for (TypeName rest = type; rest instanceof ArrayTypeName array; rest = array.componentType()) {
      brackets.append(brackets.isEmpty() ? "[" + length + "]" : "[]");
    }
    return element(type) instanceof ParameterizedTypeName generic
        ? CodeBlock.of("($T) new $T<?>$L", type, generic.rawType(), brackets)
        : CodeBlock.of("new $T$L", element(type), brackets);
  }

  /** With "all" among them, ecj does not warn of a name that it does not know or need. */
  static AnnotationSpec suppressing(String... warnings) {
    CodeBlock.Builder names = CodeBlock.builder().add("{$S", "all");
    for (String warning : warnings) {
      names.add(", $S", warning);
    }
    return AnnotationSpec.builder(SuppressWarnings.class)
        .addMember("value", names.add("}").build())
        .build();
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
